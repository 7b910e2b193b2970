"""`custo build`."""

import os
from argparse import ArgumentParser, Namespace

from custo_credito import settings
from custo_credito.cli import output
from custo_credito.language.words import Words
from custo_credito.storage import disk

HELP = "rebuild what changed, and publish; other flags go to dbt build"
PRIVATE_FOLDERS = ("scr3040", "ratings", "portfolios", "histories")


def add_flags(command: ArgumentParser) -> None:
    command.allow_abbrev = False  # or dbt's --v... and --t... would pass for ours
    command.add_argument(
        "-t", "--target", choices=("duckdb", "spark"), default="duckdb", help="where the 3040s are read and reduced"
    )
    command.add_argument("--use-sample", action="store_true", help="build the sample, even over a real edition")
    command.add_argument("--verbose", action="store_true", help="show dbt's own output")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.engine import rebuild
    from custo_credito.outputs.headline import headline

    if options.use_sample:
        os.environ["CUSTO_SAMPLE"] = "1"
    if _would_sync_borrowers():
        output.warn_of_syncing(settings.out_dir().resolve(), "CUSTO_OUT", say)
    edition = settings.published_dir().resolve()
    if options.target == "spark":
        from custo_credito.engine.spark.build import build

        status = build(options.for_dbt)
    else:
        status = rebuild.build(options.for_dbt, None if options.verbose else say)
    if status or (options.for_dbt and settings.published_dir().resolve() == edition):
        return status
    print(headline(say.language, with_note=False))
    return 0


def _would_sync_borrowers() -> bool:
    private = (folder for folder in settings.data_dir().glob("*") if folder.name.lower() in PRIVATE_FOLDERS)
    return disk.is_synced(settings.out_dir()) and not settings.uses_sample() and any(map(settings.has_files, private))
