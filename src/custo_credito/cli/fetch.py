"""`custo fetch`."""

from argparse import ArgumentParser, Namespace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from custo_credito import settings
from custo_credito.language.words import Words

if TYPE_CHECKING:
    from custo_credito.fetch import Request

HELP = "download the public inputs into CUSTO_DATA or ./data"
WINDOW_YEARS = 5
"""The decomposition's margins cover five years, so the last whole year needs the four before it."""


def add_flags(command: ArgumentParser) -> None:
    command.add_argument(
        "--from",
        dest="first",
        type=int,
        metavar="YEAR",
        help="default: five years before --to, which makes six calendar years",
    )
    command.add_argument(
        "--to", dest="last", type=int, default=date.today().year, metavar="YEAR", help="default: this year"
    )
    command.add_argument("--only", nargs="+", choices=settings.SERVICES)
    command.add_argument("--api", action="store_true", help="take every series from SGS's API, not the press workbook")
    command.add_argument(
        "--all-months", action="store_true", help="every month's balancetes, not June's and December's"
    )
    command.add_argument("--refresh", action="store_true", help="ask again for the files that are here")
    command.add_argument("--strict", action="store_true", help="fail if any file does, or the newest month is overdue")
    command.add_argument("--mirror", metavar="URL", help="ask this server instead, with the same paths")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.fetch import fetch

    return fetch(folder(), request_of(options, say, settings.SERVICES), options.mirror)


def folder() -> Path:
    return settings.usual_data_dir() if settings.uses_sample() else settings.data_dir()


def has_filings() -> bool:
    return any(path.is_file() for path in folder().glob("[sS][cC][rR]30[45]0/**/[!.]*"))


def request_of(options: Namespace, say: Words, usual_services: tuple[str, ...]) -> "Request":
    from custo_credito.fetch import Request

    return Request(
        options.first or options.last - WINDOW_YEARS,
        options.last,
        options.only or list(usual_services),
        options.api,
        options.all_months,
        first_curves=None if options.first or has_filings() else options.last - 1,
        refresh=options.refresh,
        strict=options.strict,
        language=say.language,
    )
