"""The commands and flags of `custo`."""

import argparse
import re
from datetime import date
from pathlib import Path

from custo_credito import __version__, sample, settings

EPILOG = """\
Inputs come from CUSTO_DATA, else from ./data, else from a synthetic sample. They go in its folders
  {folders}
Everything is written under CUSTO_OUT (default ./warehouse). BI tools read its published/ folder.

To start with real figures:  custo public && custo report
"""
QUOTE_FLAGS = {
    "amount": "in reais",
    "months": "the term, grace included",
    "pd": "the yearly chance of default, as 3%% or 0.03",
    "rating": "instead of --pd",
    "lgd": "the share lost on default; default: the rating's, or all",
    "amortisation": "price (default), sac or bullet",
    "grace": "months in which nothing is paid",
    "borrower": "pf (default) or pj",
    "portfolio": "whose capital the loan shares; default: Basel's capital",
    "sector": "the loan's sector in that portfolio",
    "modality": "shows the market's rate, as aquVeiculos",
    "date": "whose curve and taxes apply; default: the latest",
    "funding": "in percent a year",
    "target": "the return on capital, in percent a year; default: Selic",
    "upfront-cost": "in reais",
    "running-cost": "in percent of the balance a year",
    "fee": "in reais, paid by the borrower at the start",
}


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="custo",
        description="The cost of credit in Brazil, from BCB's and B3's files.",
        epilog=EPILOG.format(folders=" ".join(f"{name}/" for name in settings.FOLDERS)),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    main.add_argument("--version", action="version", version=f"custo-credito {__version__}")
    commands = main.add_subparsers(dest="command", required=True, metavar="command")

    fetch = commands.add_parser("fetch", help="download the public inputs into CUSTO_DATA or ./data")
    public = commands.add_parser("public", help="fetch, build with whatever arrived, and say what is missing")
    for command in (fetch, public):
        _add_fetch_flags(command)

    build = commands.add_parser(
        "build", help="rebuild what changed, and publish; other flags go to dbt build", allow_abbrev=False
    )
    build.add_argument(
        "-t", "--target", choices=("duckdb", "spark"), default="duckdb", help="where the 3040s are read and reduced"
    )
    build.add_argument("--use-sample", action="store_true", help="build the sample, even over a real edition")
    commands.add_parser("headline", help="print the latest figures")

    report = commands.add_parser("report", help="write the charts as one HTML page")
    report.add_argument("-o", "--output", type=Path, help="default: report.html in CUSTO_OUT")

    explain = commands.add_parser("explain", help="print one ICC's way down to its input files")
    explain.add_argument("--month", metavar="YYYY-MM", help="default: the latest")
    explain.add_argument(
        "--method",
        type=str.lower,
        choices=("public", "official", "contract", "published"),
        default="",
        help="default: the first of these that there is",
    )
    explain.add_argument("--lender", "--institution", default="all", metavar="CNPJ", help="default: all")
    explain.add_argument("--segment", default="total")
    explain.add_argument("--modality", help="whose safras to list, or all; default: the largest")
    explain.add_argument("--bank", help="a bank's name, code or CNPJ, for its ICC by product")
    explain.add_argument("--product", help="with --bank, such as payroll; default: all")

    quote = commands.add_parser("quote", help="price one new loan on the last build")
    for flag, text in QUOTE_FLAGS.items():
        quote.add_argument(f"--{flag}", required=flag in ("amount", "months"), help=text)

    dashboard = commands.add_parser("dashboard", help="write a dashboard for Superset to import")
    dashboard.add_argument("-o", "--output", type=Path, help="default: superset.zip in CUSTO_OUT")

    export = commands.add_parser("export", help="write the marts to Excel, CSV or PostgreSQL")
    export.add_argument("marts", nargs="*", help="default: every mart with from 1 to 100,000 rows")
    export.add_argument("-o", "--output", type=Path, help="an .xlsx or a .csv; default: marts.xlsx in CUSTO_OUT")
    export.add_argument("--keys", action="store_true", help="keep columns' names and keys, not labels")
    export.add_argument("--to", metavar="URL", help="load every mart into postgresql://user@host/database")
    export.add_argument("--schema", default="custo_credito", help="with --to (default custo_credito)")

    export.add_argument(
        "--contracts",
        action="store_true",
        help="write each 3040 contract's price to CSV or Parquet; it names borrowers",
    )

    docs = commands.add_parser("docs", help="write the audit site (dbt docs) as one HTML page")
    docs.add_argument("-o", "--output", type=Path, help="default: docs.html in CUSTO_OUT")

    site = commands.add_parser("site", help="write a public edition as a folder for the web")
    site.add_argument("-o", "--output", type=Path, help="default: site in CUSTO_OUT")

    simulate = commands.add_parser("sample", help="write a synthetic input folder")
    simulate.add_argument("folder", type=Path)
    simulate.add_argument("--size", type=_size, default=1.0, help="multiplies the number of loans (default 1)")
    simulate.add_argument("--seed", type=_seed, default=sample.SEED)
    for command in (build, public):
        command.add_argument("--verbose", action="store_true", help="show dbt's own output")
    for command in (main, *commands.choices.values()):
        default = None if command is main else argparse.SUPPRESS
        command.add_argument(
            "--language", "--lang", type=language_of, default=default, help="en or pt; or CUSTO_LANGUAGE"
        )
    return main


def language_of(text: str) -> str:
    if (language := text.strip().lower().replace("_", "-").partition("-")[0]) not in ("en", "pt"):
        raise argparse.ArgumentTypeError(f"the language must be en or pt, not {text}")
    return language


def _size(text: str) -> float:
    if not re.fullmatch(r"\d*[.,]?\d+", text) or not 0 < (size := float(text.replace(",", "."))) <= 10_000:
        raise argparse.ArgumentTypeError(f"it must be a number above 0 and up to 10,000, not {text}")
    return size


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"it must be a whole number from 0, not {text}")
    return int(text)


def _add_fetch_flags(fetch: argparse.ArgumentParser) -> None:
    fetch.add_argument("--from", dest="first", type=int, metavar="YEAR", help="default: five years ago")
    fetch.add_argument(
        "--to", dest="last", type=int, default=date.today().year, metavar="YEAR", help="default: this year"
    )
    fetch.add_argument("--only", nargs="+", choices=settings.SERVICES)
    fetch.add_argument("--api", action="store_true", help="take every series from SGS's API, not the press workbook")
    fetch.add_argument("--all-months", action="store_true", help="every month's balancetes, not June's and December's")
    fetch.add_argument("--refresh", action="store_true", help="ask again for the files that are here")
    fetch.add_argument("--strict", action="store_true", help="fail if any file does, or the newest month is overdue")
    fetch.add_argument("--mirror", metavar="URL", help="ask this server instead, with the same paths")
