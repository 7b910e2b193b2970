"""Messages are worded in English where they are raised, and keep their values until they are shown.

`_("the file {name} is empty", name=name)` is that English text, and can also give itself in Portuguese, from the
gettext catalogue in pt_BR.po. `make messages` adds new ones to that file.
"""

import gettext
import io
import os
import string
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import cache, partial
from pathlib import Path
from typing import Any

from custo_credito.language import formats

CATALOGUE = Path(__file__).with_name("pt_BR.po")


class Message(str):
    """English text that also knows how to word itself in a language. Adding to it gives plain text: use `joined`."""

    inside: Callable[[str], str]

    def __new__(cls, inside: Callable[[str], str]) -> "Message":
        message = super().__new__(cls, inside("en"))
        message.inside = inside
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, ({language: self.inside(language) for language in formats.LOCALES}.__getitem__,)

    def __deepcopy__(self, memo: object) -> "Message":
        return self


def _(text: str, /, **values: object) -> Message:
    return Message(partial(_fill, text, None, values))


def ngettext(one: str, many: str, count: int, /, **values: object) -> Message:
    """The text that suits `count`, which it may name as {count}."""
    return Message(partial(_fill, one, many, values | {"count": count}))


def joined(separator: str, parts: Iterable[object]) -> Message:
    """Like str.join, leaving out the empty parts."""
    kept = [part for part in parts if part]
    return Message(lambda language: worded(separator, language).join(worded(part, language) for part in kept))


def either(names: Iterable[str]) -> Message:
    return joined(_(" or "), names)


def all_of(names: Iterable[str]) -> Message:
    return joined(_(" and "), names)


def worded(text: object, language: str) -> str:
    """A message, or an error of ours, in a language. Anything else, such as a library's own words, stays as it is."""
    message = getattr(text, "message", None) if isinstance(text, Exception) else text
    return message.inside(language) if isinstance(message, Message) else str(text)


def chosen_language() -> str:
    """That of CUSTO_LANGUAGE, which is how a command tells the dbt that it starts."""
    return "pt" if os.environ.get("CUSTO_LANGUAGE", "").strip().lower().startswith("pt") else "en"


@cache
def translations(language: str) -> gettext.NullTranslations:
    """The catalogue is compiled in memory, so an edit to it needs no other step."""
    if language != "pt":
        return gettext.NullTranslations()
    from babel.messages import mofile, pofile

    compiled = io.BytesIO()
    mofile.write_mo(compiled, pofile.read_po(io.BytesIO(CATALOGUE.read_bytes())))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


def _fill(text: str, plural: str | None, values: Mapping[str, Any], language: str) -> str:
    catalogue = translations(language)
    template = catalogue.gettext(text) if plural is None else catalogue.ngettext(text, plural, values["count"])
    return _Formatter(language).vformat(template, (), values) if values else template


class _Formatter(string.Formatter):
    """Writes numbers and dates as the language does. {day:month} is the month's name and year."""

    def __init__(self, language: str) -> None:
        self.language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, date) and format_spec in ("", "month"):
            return (formats.month if format_spec else formats.day)(value, self.language)
        if isinstance(value, int | float):
            return formats.with_separators(format(value, format_spec), self.language)
        return format(value, format_spec) if format_spec else worded(value, self.language)
