"""`custo headline`."""

from argparse import ArgumentParser, Namespace

from custo_credito.language.words import Words

HELP = "print the latest figures"


def add_flags(command: ArgumentParser) -> None:
    """It has none of its own."""


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.headline import headline

    print(headline(say.language))
    return 0
