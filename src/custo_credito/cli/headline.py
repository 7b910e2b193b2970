"""`custo headline`."""

from argparse import ArgumentParser, Namespace

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.language.words import Words

HELP = "print the monthly note and the latest figures"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--month", metavar="YYYY-MM", help="print only the note, of this month")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.headline import headline, note_of
    from custo_credito.readers.dates import parse_date

    if options.month is None:
        print(headline(say.language))
    elif day := parse_date(options.month):
        print(note_of(day.replace(day=1), say.language))
    else:
        raise CustoError(_("--month is {month}, but must be a month, as 2025-06", month=options.month))
    return 0
