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
    command.add_argument(
        "--include-private",
        action="store_true",
        help="publish an edition made with your assumptions/ or institutions/, their names and scenarios included",
    )


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.site import write_site

    write_site(folder := options.output or settings.out_dir() / FOLDER, options.include_private)
    print(say(_("Wrote {path}", path=folder)))
    return 0
