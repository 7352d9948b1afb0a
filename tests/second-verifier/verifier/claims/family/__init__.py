"""The claim `family`, from docs/claims/family.md."""

import unicodedata

from ...rejection import Rejection, require
from ...values import items, record, string, typed
from ..polynomials import CONSTANTS, Ring
from ..reals import read_theta
from ..results import Claim
from .complete import check_complete
from .curves import check_curves
from .equations import check_equations
from .instances import Figure, Instance


def check(value: object) -> Claim:
    entries = record(value, "field? constants figure sample proof special complete")
    names = items(entries["constants"], string)
    require(1 <= len(names) <= len(CONSTANTS), "there are not 1 to 16 constants")
    require(all(unicodedata.category(c) != "Cc" for c in "".join(names)), "a name has a control character")
    figure = Figure(Ring(read_theta(entries)), CONSTANTS[: len(names)], entries["figure"])
    sample = Instance(figure, record(entries["sample"], "values denominator result"))
    if sample.group is None:
        raise Rejection("the sample is no curve")
    special = items(entries["special"], lambda instance: Instance(figure, instance))

    proof = (check_curves if figure.is_curve else check_equations)(figure, sample, entries["proof"])
    if typed(entries["complete"], bool):
        if proof is None:
            raise Rejection("only a curve with a frame has a complete list")
        check_complete(proof, sample, special)
    return Claim(sample.group)
