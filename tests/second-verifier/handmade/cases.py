"""A file, and whether it must be accepted. A forgery makes a false claim, or breaks a rule that a proof needs."""

import json
from collections.abc import Callable
from typing import Any, NamedTuple

from verifier.claims.digests import digest_of

Json = dict[str, Any]
# The certificate that the engine writes for a formula.
Certify = Callable[[str], Json]

# It is 1 modulo 2,520.
PRIME = 1_053_361
# θ is 1. The polynomial's other root gives a forger a second curve to hide behind.
REDUCIBLE = {"polynomial": "theta^2 - theta", "interval": ["0.5", "1.5"]}


class Case(NamedTuple):
    name: str
    content: bytes
    is_true: bool


def certificate(kind: str, group: str | None, claim: Json) -> Json:
    """With the right digest, and the order of its plane group, so that only the mathematics can reject it."""
    order = None if group in (None, "infinite") else int(str(group)[1:]) * (2 if "D" in str(group) else 1)
    sealed: Json = {kind: claim}
    return {"name": "c", "group": group, "order": order, "digest": digest_of(sealed), "claim": sealed}


def content(*certificates: Json, **others: object) -> bytes:
    file = {"format": "curvesym-certificate", "version": 2, "certificates": certificates}
    return json.dumps(file | others).encode()


def comparison(
    name: str, pair: list[Json], relation: str, count: int | None, claim: Json, is_true: bool
) -> Case:
    first, second = (entry | {"name": name} for entry, name in zip(pair, "ab"))
    stated = {"first": "a", "second": "b", "relation": relation, "count": count, "claim": claim}
    return Case(f"{next(iter(claim))}: {name}", content(first, second, comparisons=[stated]), is_true)


class Kind(NamedTuple):
    kind: str

    def true(self, name: str, group: str | None, claim: Json) -> Case:
        return Case(f"{self.kind}: {name}", content(certificate(self.kind, group, claim)), True)

    def false(self, name: str, group: str | None, claim: Json) -> Case:
        return self.true(name, group, claim)._replace(is_true=False)
