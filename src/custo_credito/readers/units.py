"""The unit that a column's title gives, as the `R$ mil` of `Saldo (R$ mil)`."""

import re
from functools import lru_cache
from typing import NamedTuple

from custo_credito.readers.text import slug

SIGNS = {"%": "pct", "‰": "permille", r"(us|u)\s?\$|[€£¥]": "usd", r"r?\$": "brl"}
"""What `slug` would lose."""
SPELLINGS = {
    "percent": "pct|percent|percentual|por_cento|porcentagem|pp|p_p",
    "permille": "permille",
    "basis_points": "bps?|pb|p_b|pontos_base|basis_points",
    "reais": "brl|r|reais",
    "foreign": "usd|eur|dolares|dollars|euros",
    "cents": "centavos|cents",
    "thousands": "(x_)?(1_?)?000|mil|milhares|thousands?|k",
    "millions": "mi|mm|milhao|milhoes|millions?",
    "billions": "bi|bn|bilhao|bilhoes|billions?",
    "yearly": "a_?a|p_?a|(ao_|por_)?ano|anual|(a|per)_year|yearly|annual",
    "monthly": "a_?m|(ao_|por_)?mes|mensal|(a|per)_month|monthly",
    "daily": "a_?d|(ao_|por_)?dia|diari[ao]|(a|per)_day|daily",
    "years": "anos|years",
    "months": "meses|months",
    "days": "dias|days",
    "": "em|in|de|of",
}
LAST_WORD = re.compile(
    "(?P<rest>.+?)_(" + "|".join(f"(?P<{unit or 'filler'}>{words})" for unit, words in SPELLINGS.items()) + ")"
)


class Title(NamedTuple):
    stems: tuple[str, ...]
    """The title as a slug, each time with one word of its unit fewer."""
    units: frozenset[str]


@lru_cache(maxsize=4096)
def split_title(title: str) -> Title:
    """'Saldo (R$ mil)' has the stems saldo_brl and saldo, and the units reais and thousands."""
    text = re.sub(r"^\W*?((?:us|r)?\$(?:\s*mil\b)?|[%‰€])(.+)", r"\2 \1", title.lower(), flags=re.DOTALL)
    for sign, word in SIGNS.items():
        text = re.sub(sign, f" {word} ", text)
    stems, units = [slug(text)], set[str]()
    while found := LAST_WORD.fullmatch(stems[-1]):
        stems.append(found["rest"])
        units |= {unit for unit in SPELLINGS if unit and found[unit]}
    return Title(tuple(stems[1:]), frozenset(units))
