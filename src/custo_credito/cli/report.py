"""`custo report`."""

from argparse import ArgumentParser, Namespace

from custo_credito.cli import output
from custo_credito.language.words import Words

HELP = "write the charts as one HTML page"
FILE = "report.html"


def add_flags(command: ArgumentParser) -> None:
    output.add_flag(command, FILE)


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.report import write_report

    return output.write(output.path_of(options.output, FILE), lambda path: write_report(path, say.language), say)
