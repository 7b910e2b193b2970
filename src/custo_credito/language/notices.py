"""The catalogue of notices, for the outputs that put a figure's flags and quality into words."""

from collections.abc import Iterable
from functools import cache

from custo_credito.engine.seeds import seed_rows
from custo_credito.language.messages import Message, _, joined

QUALITIES = {"good": _("good"), "caution": _("caution"), "unreliable": _("unreliable")}
"""From the best to the worst."""
SEVERITIES = {"resolved": _("resolved"), "note": _("note"), "warning": _("warning"), "error": _("error")}


@cache
def _catalogue() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in seed_rows("notice_catalogue")}


def _text(code: str, column: str) -> Message:
    """A code that an edited catalogue lacks stands for itself."""
    row = _catalogue().get(code, {"message": code, "message_pt": code})
    return Message(lambda language: row.get(f"{column}_pt" if language == "pt" else column, ""))


def message(code: str) -> Message:
    return _text(code, "message")


def advice(code: str) -> Message:
    return _text(code, "advice")


def is_note(code: str) -> bool:
    return _catalogue().get(code, {}).get("severity") == "note"


def codes_in(cells: Iterable[object]) -> list[str]:
    """The codes in some rows' flags, each once."""
    return list(dict.fromkeys(code for cell in cells if isinstance(cell, str) and cell for code in cell.split(", ")))


def worst(qualities: Iterable[object]) -> str:
    """Empty for the rows of an edition that has no qualities."""
    return max((str(one) for one in qualities if one in QUALITIES), key=list(QUALITIES).index, default="")


def quality_lines(quality: str | None, flags: str | None) -> list[Message]:
    """For a terminal: one figure's quality, and then what each of its warnings means and what to do."""
    lines = [_("Quality: {quality}.", quality=QUALITIES[quality])] if quality else []
    return lines + [caution(code) for code in codes_in([flags]) if not is_note(code)]


def caution(code: str) -> Message:
    return joined(" ", [_("Caution:"), message(code), advice(code), f"[{code}]"])
