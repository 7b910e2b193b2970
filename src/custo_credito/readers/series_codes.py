"""Finds an SGS code in a column's title or a file's name. A number that could be a year or a term is not one."""

import re

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.text import slug

AS_SGS_WRITES = re.compile(r"(\d{1,6}) [-–] .*", re.DOTALL)
LABELLED = re.compile(r"(?:^|_)(?:sgs|series?)_?(\d{1,6})(?=_|$)")
LEADING = re.compile(r"(\d{1,6})(?:_(.*))?")
COULD_BE_A_DATE = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])?")
MEASURE = re.compile(r"(d|dc|du|dias?|days?|m|mes|meses|months?|a|anos?|y|years?|mil|pct|\d+)(_|$)")
SHORTEST_BESIDE_A_WORD = 3
"""'433 IPCA' is a code; '12 acumulado' could be anything."""


def code_in_title(title: str, *, is_strict: bool = False) -> int | None:
    """`is_strict` is for a table whose series is already known, where another number is likelier a label."""
    if found := AS_SGS_WRITES.fullmatch(title):
        return None if MEASURE.fullmatch(slug(title.partition(" ")[2])) else int(found[1])
    if found := LABELLED.search(slug(title)):
        return _unless_in_doubt(found[1], slug(title)[found.end() + 1 :])
    found = LEADING.fullmatch(slug(title)) if title[:1].isdigit() and not is_strict else None
    if not found or (found[1] != title and (len(found[1]) < SHORTEST_BESIDE_A_WORD or not found[2])):
        return None
    return _unless_in_doubt(found[1], found[2] or "")


def code_in_name(name: str) -> int:
    base = re.split(r"[/!\\]", name)[-1].lower()
    if found := re.search(r"bcdata\.sgs\.(\d{1,6})(?!\d)", base):
        return int(found[1])
    stem = slug(re.sub(r" ?\(\d+\)|(\.[a-z]\w*)+$", "", base))
    stem = re.sub(r"(?<=\d)_(19|20)\d\d(_?[01]\d(_?[0-3]\d)?)?(?=_|$)", "", stem)  # a date after the code
    found = LABELLED.search(stem) or re.fullmatch(r"(\d{1,6})", stem)
    if not found or (code := _unless_in_doubt(found[1], stem[found.end() + 1 :])) is None:
        cause = _("the file holds no series code, and its name has none for certain; name it like bcdata.sgs.433.csv")
        raise InputError(cause, 1)
    return code


def _unless_in_doubt(number: str, following: str) -> int | None:
    return None if COULD_BE_A_DATE.fullmatch(number) or MEASURE.match(following) else int(number)
