"""`custo site`."""

from argparse import ArgumentParser, Namespace

from custo_credito import settings
from custo_credito.cli import output
from custo_credito.language.messages import _
from custo_credito.language.words import Words

HELP = "write a public edition as a folder for the web"
FOLDER = "site"


def add_flags(command: ArgumentParser) -> None:
    output.add_flag(command, FOLDER)


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.site import write_site

    write_site(folder := options.output or settings.out_dir() / FOLDER)
    print(say(_("Wrote {path}", path=folder)))
    return 0
