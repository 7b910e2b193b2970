"""`custo`: conveniences around `dbt build`."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from custo_credito import disk, sample, settings
from custo_credito.errors import CustoError
from custo_credito.flags import EPILOG, language_of, parser
from custo_credito.words import Words

__all__ = ["EPILOG", "main", "parser"]
USUAL_DATA = Path("data")
WINDOW_YEARS = 5
"""The decomposition's margins cover five years, so the last whole year needs the four before it."""


def main(arguments: Sequence[str] | None = None) -> int:
    options, for_dbt = parser().parse_known_args(arguments)
    if for_dbt and options.command != "build":
        parser().error("unrecognized arguments: " + re.sub(r"://\S+", "://...", " ".join(for_dbt)))
    if getattr(options, "use_sample", False):
        os.environ["CUSTO_SAMPLE"] = "1"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows writes a redirected stream in a code page
            stream.reconfigure(errors="replace")
    try:
        options.language = options.language or (
            language_of(chosen) if (chosen := os.environ.get("CUSTO_LANGUAGE")) else None
        )
        return _run(options, for_dbt)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (CustoError, OSError, argparse.ArgumentTypeError) as error:
        print(f"custo: {Words(options.language or 'en').translated(str(error))}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _run(options: argparse.Namespace, for_dbt: list[str]) -> int:
    """Each command imports only what it needs, so that --help is quick."""
    say = Words(options.language or "en")
    if options.command in ("fetch", "public"):
        return _fetch(options, say)
    if options.command == "sample":
        sample.write_sample(options.folder, options.size, options.seed)
    elif options.command == "explain":
        print(_explain(options))
    elif options.command == "quote":
        from custo_credito.quote import describe, quote

        row = quote(vars(options))
        print(describe(row, say))
        return int(row["rate_pct_am"] is None)
    elif options.command in ("build", "headline"):
        from custo_credito.headline import headline

        before = settings.published_dir().resolve()
        if options.command == "build" and (status := _build(options, for_dbt, say)):
            return status
        if not for_dbt or settings.published_dir().resolve() != before:
            print(headline(say.language))
    elif getattr(options, "to", None):
        from custo_credito.postgres import load

        if options.marts or options.output or options.contracts:
            raise CustoError("--to loads a whole edition, and takes no marts, --output or --contracts")
        print(say("loaded", count=load(options.to, options.schema), schema=options.schema))
    else:
        print(say("wrote", path=_write_file(options, say)))
    return 0


def _explain(options: argparse.Namespace) -> str:
    from custo_credito.explain import Question, explain
    from custo_credito.readers.dates import parse_date
    from custo_credito.readers.identifiers import cnpj_root

    day = parse_date(options.month or "")
    if options.month and not day:
        raise CustoError(f"--month is {options.month}, but must be a month, as 2025-06")
    lender = "all" if options.lender.lower() == "all" else cnpj_root(options.lender) or options.lender
    bank = options.bank and (cnpj_root(options.bank) or options.bank)
    choices = (options.method, lender, options.segment, options.modality, bank, options.product)
    return explain(Question(day and day.replace(day=1), *choices), options.language or "en")


def _fetch(options: argparse.Namespace, say: Words) -> int:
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
    request = replace(request, refresh=options.refresh, strict=options.strict, language=say.language)
    if options.command == "fetch":
        return fetch(folder, request, options.mirror)

    def build() -> int:
        os.environ["CUSTO_DATA"] = str(folder)
        language = ["--language", say.language]
        status = _run(parser().parse_args(["build", *language, *["--verbose"] * options.verbose]), [])
        return status or _run(parser().parse_args(["report", *language]), [])

    def national() -> None:
        if not build():
            print(say("national_figures_ready"), flush=True)

    summary = fetch_all(folder, replace(request, has_filings=has_filings), Client(options.mirror), national)
    if any(path.is_file() for path in folder.rglob("[!.]*")):
        status = build() or int(options.strict and bool(summary.failures or summary.overdue))
    else:
        status = 1
        print(say("nothing_arrived"))
    print(summary.gaps("custo public", say) or say("everything_arrived"))
    return status


def _build(options: argparse.Namespace, for_dbt: Sequence[str], say: Words) -> int:
    private = ("scr3040", "ratings", "portfolios", "histories")
    if (
        disk.is_synced(settings.out_dir())
        and not settings.uses_sample()
        and any(
            folder.name.lower() in private and settings.has_files(folder) for folder in settings.data_dir().glob("*")
        )
    ):
        print(say("synced", folder=settings.out_dir().resolve(), how="CUSTO_OUT"), file=sys.stderr)
    if options.target == "spark":
        from custo_credito.spark.build import build

        return build(for_dbt)
    from custo_credito import rebuild

    return rebuild.build(for_dbt, None if options.verbose else say)


def _write_file(options: argparse.Namespace, say: Words) -> Path:
    names = {
        "report": "report.html",
        "export": "marts.xlsx",
        "docs": "docs.html",
        "dashboard": "superset.zip",
        "site": "site",
    }
    if options.command != "site" and not settings.out_dir().exists():
        raise CustoError(f"nothing is published in {settings.out_dir()}; run a whole build first")
    has_contracts = getattr(options, "contracts", False)
    path = options.output or settings.out_dir() / ("contracts.csv" if has_contracts else names[options.command])
    if has_contracts:
        from custo_credito.contracts import export_contracts

        if disk.is_synced(path):
            print(say("synced", folder=path.resolve().parent, how="--output"), file=sys.stderr)
        with disk.replacing(path) as scratch:
            export_contracts(scratch)
    elif options.command == "report":
        from custo_credito.report import write_report

        with disk.replacing(path) as scratch:
            write_report(scratch, say.language)
    elif options.command == "site":
        from custo_credito.site import write_site

        write_site(path)
    elif options.command == "dashboard":
        from custo_credito.dashboard import write_dashboard

        with disk.replacing(path) as scratch:
            write_dashboard(scratch)
    elif options.command == "export":
        from custo_credito.export import export

        if left_out := export(path, options.marts, options.language, options.keys):
            print(say("too_large", marts=", ".join(left_out)))
    else:
        from custo_credito.runner import write_docs

        with disk.replacing(path) as scratch:
            write_docs(scratch)
    return path
