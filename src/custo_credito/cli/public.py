"""`custo public`."""

import os
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from custo_credito import settings
from custo_credito.cli import build, fetch, report
from custo_credito.language.messages import _
from custo_credito.language.words import Words

HELP = "fetch, build with whatever arrived, and say what is missing"


def add_flags(command: ArgumentParser) -> None:
    fetch.add_flags(command)
    command.add_argument("--verbose", action="store_true", help="show dbt's own output")
    command.set_defaults(target="duckdb", use_sample=False, output=None)  # for the build and the report


def run(options: Namespace, say: Words) -> int:
    from custo_credito.fetch import fetch_all
    from custo_credito.fetch.client import Client

    folder, has_filings = fetch.folder(), fetch.has_filings()
    # B3's daily curves take hours, and serve only lenders' filings.
    services = tuple(name for name in settings.SERVICES if name != "b3" or has_filings)
    request = replace(fetch.request_of(options, say, services), has_filings=has_filings)

    def build_and_report() -> int:
        os.environ["CUSTO_DATA"] = str(folder)
        return build.run(options, say) or report.run(options, say)

    def national() -> None:
        if not build_and_report():
            ready = _("The national figures are ready. The rest is for costs and banks; Ctrl+C loses nothing.")
            print(say(ready), flush=True)

    summary = fetch_all(folder, request, Client(options.mirror), national)
    if any(path.is_file() for path in folder.rglob("[!.]*")):
        status = build_and_report() or int(options.strict and bool(summary.failures or summary.overdue))
    else:
        status = 1
        print(say(_("Nothing arrived, so nothing was built.")))
    print(summary.gaps("custo public", say) or say(_("Everything that was asked for arrived.")))
    return status
