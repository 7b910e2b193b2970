"""`custo`: conveniences around `dbt build`."""

import argparse
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from custo_credito import sample, settings
from custo_credito.errors import CustoError

USUAL_DATA = Path("data")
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
WINDOW_YEARS = 5
"""The decomposition's margins cover five years, so the last whole year needs the four before it."""


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="custo",
        description="The cost of credit in Brazil, from BCB's and B3's files.",
        epilog=EPILOG.format(folders=" ".join(f"{name}/" for name in settings.FOLDERS)),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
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
    report.add_argument("--language", "--lang", choices=("en", "pt"), default="en")
    report.add_argument("-o", "--output", type=Path, help="default: report.html in CUSTO_OUT")

    explain = commands.add_parser("explain", help="print one ICC's way down to its input files")
    explain.add_argument("--month", metavar="YYYY-MM", help="default: the latest")
    explain.add_argument(
        "--method",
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

    export = commands.add_parser("export", help="write the marts to xlsx")
    export.add_argument("marts", nargs="*", help="default: every mart of up to 100,000 rows")
    export.add_argument("-o", "--output", type=Path, help="default: marts.xlsx in CUSTO_OUT")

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
    simulate.add_argument("--size", type=float, default=1.0, help="multiplies the number of loans (default 1)")
    simulate.add_argument("--seed", type=int, default=sample.SEED)
    return main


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


def main(arguments: Sequence[str] | None = None) -> int:
    options, for_dbt = parser().parse_known_args(arguments)
    if for_dbt and options.command != "build":
        parser().error(f"unrecognized arguments: {' '.join(for_dbt)}")
    if getattr(options, "use_sample", False):
        os.environ["CUSTO_SAMPLE"] = "1"
    try:
        return _run(options, for_dbt)
    except (CustoError, OSError) as error:
        print(f"custo: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _run(options: argparse.Namespace, for_dbt: list[str]) -> int:
    """Each command imports only what it needs, so that --help is quick."""
    if options.command in ("fetch", "public"):
        return _fetch(options)
    if options.command == "sample":
        sample.write_sample(options.folder, options.size, options.seed)
    elif options.command == "explain":
        print(_explain(options))
    elif options.command == "quote":
        from custo_credito.quote import describe, quote
        from custo_credito.words import Words

        row = quote(vars(options))
        print(describe(row, Words("en")))
        return int(row["rate_pct_am"] is None)
    elif options.command in ("build", "headline"):
        from custo_credito.headline import headline

        before = settings.published_dir().resolve()
        if options.command == "build" and (status := _build(options.target, for_dbt)):
            return status
        if not for_dbt or settings.published_dir().resolve() != before:
            print(headline())
    else:
        print(f"Wrote {_write_file(options)}")
    return 0


def _explain(options: argparse.Namespace) -> str:
    from custo_credito.explain import Question, explain
    from custo_credito.readers.dates import parse_date
    from custo_credito.readers.identifiers import cnpj_root

    day = parse_date(options.month or "")
    if options.month and not day:
        raise CustoError(f"--month is {options.month}, but must be a month, as 2025-06")
    lender = "all" if options.lender == "all" else cnpj_root(options.lender) or options.lender
    bank = options.bank and (cnpj_root(options.bank) or options.bank)
    choices = (options.method, lender, options.segment, options.modality, bank, options.product)
    return explain(Question(day and day.replace(day=1), *choices))


def _fetch(options: argparse.Namespace) -> int:
    from custo_credito.fetch import Request, fetch, fetch_all
    from custo_credito.fetch.client import Client

    folder = settings.usual_data_dir() if settings.uses_sample() else settings.data_dir()
    has_filings = any(path.is_file() for path in folder.glob("[sS][cC][rR]30[45]0/**/[!.]*"))
    # B3's daily curves take hours, and serve only lenders' filings.
    services = [name for name in settings.SERVICES if name != "b3" or has_filings or options.command == "fetch"]
    first = options.first or options.last - WINDOW_YEARS
    curves = None if options.first or has_filings else options.last - 1
    request = Request(
        first, options.last, options.only or services, options.api, options.all_months, first_curves=curves
    )
    request = replace(request, refresh=options.refresh, strict=options.strict)
    if options.command == "fetch":
        return fetch(folder, request, options.mirror)

    def build() -> int:
        os.environ["CUSTO_DATA"] = str(folder)
        return _run(parser().parse_args(["build"]), []) or _run(parser().parse_args(["report"]), [])

    def national() -> None:
        if not build():
            print("The national figures are ready. The rest is for costs and banks; Ctrl+C loses nothing.", flush=True)

    summary = fetch_all(folder, replace(request, has_filings=has_filings), Client(options.mirror), national)
    if any(path.is_file() for path in folder.rglob("[!.]*")):
        status = build() or int(options.strict and bool(summary.failures or summary.overdue))
    else:
        status = 1
        print("Nothing arrived, so nothing was built.")
    print(summary.gaps("custo public") or "Everything that was asked for arrived.")
    return status


def _build(target: str, for_dbt: Sequence[str]) -> int:
    if target == "spark":
        from custo_credito.spark.build import build

        return build(for_dbt)
    from custo_credito import rebuild

    return rebuild.build(for_dbt)


def _write_file(options: argparse.Namespace) -> Path:
    names = {
        "report": "report.html",
        "export": "marts.xlsx",
        "docs": "docs.html",
        "dashboard": "superset.zip",
        "site": "site",
    }
    has_contracts = getattr(options, "contracts", False)
    path = options.output or settings.out_dir() / ("contracts.csv" if has_contracts else names[options.command])
    if has_contracts:
        from custo_credito.contracts import export_contracts

        export_contracts(path)
    elif options.command == "report":
        from custo_credito.report import write_report

        write_report(path, options.language)
    elif options.command == "site":
        from custo_credito.site import write_site

        write_site(path)
    elif options.command == "dashboard":
        from custo_credito.dashboard import write_dashboard

        write_dashboard(path)
    elif options.command == "export":
        from custo_credito.export import export

        if left_out := export(path, options.marts):
            print(f"Left out for their size, unless named: {', '.join(left_out)}")
    else:
        from custo_credito.runner import write_docs

        write_docs(path)
    return path
