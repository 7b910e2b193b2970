"""What people read in place of the marts' column names and keys."""

import re
from collections.abc import Callable
from functools import cache

from duckdb import DuckDBPyConnection

from custo_credito.language import notices
from custo_credito.language.messages import ngettext
from custo_credito.language.packaged import read_yaml
from custo_credito.language.words import TEXTS, Words

UNITS = {"brl": "reais", "pct_aa": "unit_a_year", "pct_am": "a_month", "pp": "points", "pct": "%"}
ACRONYMS = re.compile(r"\b(icc|tpb|iof|ipoc|cet|pd|lgd|fgc|jcp|irb|sgs|raroc|bndes|pis|hhi|cbs|ibs|cdi|gdp|sd|var)\b")
FRACTIONS = re.compile(
    r"(.*_)?(share|coverage|weight|confidence|percentile|lgd|cure_rate)(_of_.*|_low|_high)?|(observed_)?pd(_low|_high|_sd)?"
)
ENGLISH = {"pis_cofins": "PIS and Cofins", "cbs_ibs": "CBS and IBS", "life_months": "expected life in months"}
WORDED = ("method", "component", "scenario", "what_if", "credit_line", "product", "step", "stress", "cause")
"""Columns whose values the report has words for."""


@cache
def _portuguese() -> dict[str, str]:
    return read_yaml("columns.yml")


def split_unit(column: str) -> tuple[str, str]:
    unit = next((unit for unit in UNITS if column.endswith(f"_{unit}")), "")
    return column.removesuffix(f"_{unit}") if unit else column, unit


def column_label(column: str, say: Words) -> str:
    stem, unit = split_unit(column)
    if found := re.fullmatch(r"(.*)_change_(\d+)m", stem):
        months = ngettext("change over {count} month", "change over {count} months", int(found[2]))
        return f"{column_label(found[1], say)}, {say(months)} ({say(UNITS[unit])})"
    if say.language == "pt":
        if stem not in _portuguese() and stem.endswith("_basis"):
            stem = stem.removesuffix("_basis")
            stem = f"base: {_portuguese().get(stem, stem)}"
        stem = _portuguese().get(stem, stem).replace("rises_with", "sobe com")
    else:
        stem = ENGLISH.get(stem, stem).removeprefix("is_")
        stem = stem.replace("modality_key", "modality").replace("reference_month", "month")
    text = ACRONYMS.sub(lambda found: found[0].upper(), stem.replace("_", " "))
    return text[0].upper() + text[1:] + (f" ({say(UNITS[unit])})" if unit else "")


def value_labels(marts: DuckDBPyConnection, say: Words) -> dict[str, dict[str, str]]:
    """For each column of keys, their labels."""
    name = f"name_{say.language}"
    modalities = marts.execute(f"select modality_key, {name}, segment from dim_modality").fetchall()
    labels = {
        "modality_key": {key: say.modality(text, segment) for key, text, segment in modalities}
        | {key: say(key) for key in ("guarantees", "securities", "undrawn_limits")},
        "segment": dict(marts.execute(f"select segment, {name} from dim_segment").fetchall()),
        "institution": dict(marts.execute(f"select institution, {name} from dim_institution").fetchall()),
        "bank": dict(marts.execute("select bank, name from dim_bank").fetchall()),
    }
    labels["subject"] = labels["segment"] | labels["modality_key"]
    for column in ("institution", "bank"):  # names repeat, and codes do not
        labels[column] = {k: text if k in ("all", text) else f"{text} ({k})" for k, text in labels[column].items()}
    plain = {key: texts[say.language == "pt"] for key, texts in TEXTS.items()}
    for column in WORDED:
        prefixed = {key.removeprefix(f"{column}_"): text for key, text in plain.items() if key.startswith(f"{column}_")}
        labels[column] = prefixed if column in ("product", "step", "stress", "cause") else plain | prefixed
    return labels


def cell_labels(marts: DuckDBPyConnection, say: Words) -> dict[str, Callable[[str], str]]:
    """For each column of keys or flags, what words its cells."""

    def lookup(words: dict[str, str]) -> Callable[[str], str]:
        return lambda key: words.get(key, key)

    def flags(cell: str) -> str:
        return " ".join(say(notices.message(code)) for code in cell.split(", "))

    keys = {column: lookup(words) for column, words in value_labels(marts, say).items()}
    for column, words in (("quality", notices.QUALITIES), ("severity", notices.SEVERITIES)):
        keys[column] = lookup({key: say(word) for key, word in words.items()})
    return keys | {"flags": flags, "price_flag": flags}


def trace_labels(say: Words) -> dict[str, Callable[[str], str]]:
    """What words the keys of `quote_traces`."""

    def origin(key: str) -> str:
        return say(next((name for kind in ("origin", "basis", "capital") if (name := f"{kind}_{key}") in TEXTS), key))

    return {"part": lambda key: say(f"part_{key}"), "item": lambda key: column_label(key, say), "origin": origin}
