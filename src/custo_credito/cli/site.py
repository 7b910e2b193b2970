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
    command.add_argument("--whole-csv", action="store_true", help="keep every period in the largest CSVs too")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.site import write_site

    write_site(folder := options.output or settings.out_dir() / FOLDER, options.include_private, options.whole_csv)
    print(say(_("Wrote {path}", path=folder)))
    if (folder / "marts/swap_curve.csv").read_bytes().count(b"\n") > 1:
        print(say(_("The site has B3's swap curves. B3's terms require its consent before you publish them.")))
    return 0
