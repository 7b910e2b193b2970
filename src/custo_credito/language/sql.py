"""Lets a model refuse in the user's language. The macro `gettext` reads the variable that this sets."""

from functools import cache

from duckdb import DuckDBPyConnection

from custo_credito.language.messages import chosen_language
from custo_credito.language.translation import catalogue
from custo_credito.storage.sql import literal


@cache
def _statement() -> str:
    pairs = ", ".join(f"{literal(english)}: {literal(portuguese)}" for english, portuguese in catalogue().items())
    return f"set variable custo_messages = map {{{pairs}}}"


def give_translations(session: DuckDBPyConnection) -> None:
    if chosen_language() == "pt":
        session.execute(_statement())
