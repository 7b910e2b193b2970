"""Puts a refusal or a warning into Portuguese. It is worded in English first, since the marts keep it so."""

import re
from functools import cache, lru_cache

from custo_credito.language.packaged import read_yaml

SLOT = re.compile(r"\{[#*]?\}")
SLOTS = {
    "{}": r"((?:(?![:;] ).)+?)",
    "{#}": r"(-?\d[\d.,]*(?:e[-+]\d+)?)",
    "{*}": r"((?:(?![:;.] ).)+|(?<=\().+(?=\)))",
}
BREAK = re.compile(r"([:;,.] |\.$)")
JOINS = {" and no column ": " nem a coluna ", " and no ": " nem ", " and ": " e ", " or ": " ou "}
"""Between the names of a list, such as the columns that a table lacks."""


@cache
def catalogue() -> dict[str, str]:
    return read_yaml("portuguese.yml")


@cache
def _patterns() -> list[tuple[str, re.Pattern[str], str]]:
    """Each entry's longest fixed part, its pattern and its English. Those that say the most come first."""
    found = []
    for english in sorted(catalogue(), key=lambda text: -len(SLOT.sub("", text))):
        fixed, slots = SLOT.split(english), [SLOTS[slot] for slot in SLOT.findall(english)]
        pattern = "".join(re.escape(text) + slot for text, slot in zip(fixed, [*slots, ""], strict=True))
        found.append((max(fixed, key=len), re.compile(pattern), english))
    return found


@lru_cache(maxsize=4096)
def to_portuguese(text: str) -> str:
    """What the catalogue lacks, such as a file's name or a library's own words, stays as it is."""
    return "\n".join(map(_line, text.split("\n")))


def _line(line: str) -> str:
    """Clauses alternate with their punctuation. The longest run of clauses that is an entry is taken each time."""
    parts, done, start = BREAK.split(line), "", 0
    while start < len(parts):
        runs = ((end, _entry("".join(parts[start:end]))) for end in range(len(parts), start, -2))
        end, text = next((run for run in runs if run[1]), (start + 1, parts[start]))
        done, start = done + "".join([text, *parts[end : end + 1]]), end + 1
    return done


def _entry(text: str) -> str:
    if text.endswith("."):  # or a last slot would take the full stop
        return ""
    for fixed, pattern, english in _patterns():
        if fixed in text and (match := pattern.fullmatch(text)):
            values = [_filled(*pair) for pair in zip(SLOT.findall(english), match.groups(), strict=True)]
            return SLOT.sub("{}", catalogue()[english]).format(*values)
    return ""


def _filled(slot: str, value: str) -> str:
    if slot == "{#}":
        return value.translate(str.maketrans(".,", ",."))
    if slot == "{*}":
        return re.sub("|".join(JOINS), lambda join: JOINS[join[0]], _line(value))
    return value
