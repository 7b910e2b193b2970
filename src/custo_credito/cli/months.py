"""The flag `--month`, which several commands have."""

from datetime import date

from custo_credito.errors import CustoError
from custo_credito.language.messages import _


def chosen(text: str) -> date:
    """The month's first day."""
    from custo_credito.readers.dates import parse_date

    if day := parse_date(text):
        return day.replace(day=1)
    raise CustoError(_("--month is {month}, but must be a month, as 2025-06", month=text))
