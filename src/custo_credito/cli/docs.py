"""`custo docs`."""

from argparse import ArgumentParser, Namespace

from custo_credito.cli import output
from custo_credito.language.words import Words

HELP = "write the audit site (dbt docs) as one HTML page"
FILE = "docs.html"


def add_flags(command: ArgumentParser) -> None:
    output.add_flag(command, FILE)


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.docs import write_docs

    return output.write(output.path_of(options.output, FILE), write_docs, say)
