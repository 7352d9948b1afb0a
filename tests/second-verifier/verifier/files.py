"""A file of either version: its names, and each certificate and comparison by its kind."""

from .certificates import check_certificate
from .claims import Accepted, Parametric, check_claim, check_claimed_comparison
from .claims.drawing import Leaning
from .comparisons import check_comparison
from .reading import read_certificate, read_comparison
from .rejection import require, within
from .values import count, decode, items, record, string, typed


def check_file(content: bytes, leaning: Leaning) -> None:
    value = typed(decode(content), dict)
    require(value.get("format") == "curvesym-certificate", "not a curvesym certificate")
    version = count(value.get("version"))
    require(version <= 2, f"version {version} is newer than this verifier")
    require(version > 0, "there is no version 0")
    entries = record(value, "format version certificates comparisons?")
    certificates = items(entries["certificates"], lambda entry: typed(entry, dict))
    comparisons = items(entries.get("comparisons", []), lambda entry: typed(entry, dict))
    require(certificates and (comparisons or "comparisons" not in entries), "a list of claims is empty")
    named = {string(certificate.get("name")): certificate for certificate in certificates}
    require(len(named) == len(certificates), "two certificates have the same name")

    def has_claim(entry: dict[str, object]) -> bool:
        return version == 2 and "claim" in entry

    parametric = {name: read_certificate(entry) for name, entry in named.items() if not has_claim(entry)}
    pairs = [read_comparison(entry, parametric) for entry in comparisons if not has_claim(entry)]
    accepted: dict[str, Accepted] = {}
    for name, entry in named.items():
        with within(f"certificate {name!r}"):
            accepted[name] = check_claim(entry, leaning) if has_claim(entry) else Parametric.check(entry)
    for pair in pairs:
        with within(f"comparison of {pair.first!r} and {pair.second!r}"):
            check_comparison(
                pair, *(check_certificate(parametric[name]) for name in (pair.first, pair.second))
            )
    for entry in filter(has_claim, comparisons):
        with within(f"comparison of {entry.get('first')!r} and {entry.get('second')!r}"):
            check_claimed_comparison(entry, accepted)
