"""The report's words are those of the whole program."""

from custo_credito.words import TEXTS, Words

__all__ = ["TEXTS", "Words"]
