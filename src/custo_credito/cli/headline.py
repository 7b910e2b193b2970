"""`custo headline`."""

from argparse import ArgumentParser, Namespace

from custo_credito.language.words import Words

HELP = "print the monthly note and the latest figures"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--month", metavar="YYYY-MM", help="print only the note, of this month")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.headline import headline, note_of

    if options.month is None:
        print(headline(say.language))
    else:
        from custo_credito.readers.dates import month_of_flag

        print(note_of(month_of_flag(options.month), say.language))
    return 0
