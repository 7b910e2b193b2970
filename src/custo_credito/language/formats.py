"""Numbers and dates as each language writes them, by Babel's locale data. It is loaded only when it is needed."""

import re
from datetime import date
from functools import cache

LOCALES = {"en": "en_US", "pt": "pt_BR"}


@cache
def separators(language: str) -> str:
    """The decimal mark, then the mark between thousands."""
    if language == "en":  # Python's own
        return ".,"
    from babel import numbers

    return numbers.get_decimal_symbol(LOCALES[language]) + numbers.get_group_symbol(LOCALES[language])


def with_separators(number: str, language: str) -> str:
    """A number that Python has formatted, with the language's marks. One that rounds to zero has no minus."""
    number = re.sub(r"^-(?=[0.,]+%?$)", "", number)
    return number.translate(str.maketrans(".,", separators(language)))


def month(when: date, language: str) -> str:
    from babel import dates

    return dates.format_skeleton("yMMMM", when, locale=LOCALES[language])


def day(when: date, language: str) -> str:
    """English keeps yyyy-mm-dd, since its readers disagree on which comes first."""
    if language == "en":
        return f"{when:%Y-%m-%d}"
    from babel import dates

    return dates.format_date(when, "short", locale=LOCALES[language])
