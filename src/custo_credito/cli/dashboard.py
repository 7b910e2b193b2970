"""`custo dashboard`."""

from argparse import ArgumentParser, Namespace

from custo_credito.cli import output
from custo_credito.language.words import Words

HELP = "write a dashboard for Superset to import"
FILE = "superset.zip"


def add_flags(command: ArgumentParser) -> None:
    output.add_flag(command, FILE)


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.dashboard import write_dashboard

    return output.write(output.path_of(options.output, FILE), write_dashboard, say)
