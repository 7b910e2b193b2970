"""Looks a whole English text up in the catalogues. New code has no need to: a message knows its own Portuguese."""

import io
from functools import cache

from custo_credito.engine.seeds import seed_rows
from custo_credito.language.messages import CATALOGUE, Message

SEEDED = {"notice_catalogue": ("message", "advice"), "notice_wordings": ("detail",), "mart_inputs": ("purpose",)}
"""The seeds' English columns. Each has its Portuguese in a column of the same name and _pt."""


@cache
def catalogue() -> dict[str, str]:
    """Each English text of the gettext catalogue and of the notices, with its Portuguese."""
    from babel.messages import pofile

    texts = {
        row[name]: row[f"{name}_pt"] for seed, names in SEEDED.items() for row in seed_rows(seed) for name in names
    }
    for entry in pofile.read_po(io.BytesIO(CATALOGUE.read_bytes())):
        if entry.pluralizable:
            texts |= dict(zip(entry.id, entry.string or (), strict=True))
        elif entry.id:
            texts[str(entry.id)] = str(entry.string)
    return {english.removesuffix("."): portuguese.removesuffix(".") for english, portuguese in texts.items()}


def to_portuguese(text: str) -> str:
    """What the catalogue lacks stays as it is."""
    if isinstance(text, Message):
        return text.inside("pt")
    sentence = text.removesuffix(".")
    return catalogue().get(sentence, sentence) + text[len(sentence) :]
