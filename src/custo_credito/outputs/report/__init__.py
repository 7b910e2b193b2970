"""The published marts as one HTML page that needs no network."""

from datetime import date
from pathlib import Path
from typing import Any

import duckdb

from custo_credito.language.messages import ngettext
from custo_credito.language.notices import is_note
from custo_credito.language.words import Words
from custo_credito.outputs.report.charts import NATIONAL, SECTIONS
from custo_credito.outputs.report.edition import Edition
from custo_credito.outputs.report.figures import digits
from custo_credito.storage.publish import count_rows, open_published

WARNINGS = "select source, problem, count(*) from input_problems where severity = 'warning' group by all order by all"
LATEST = """
    select method, reference_month, icc_pct_aa, spread_pp, quality from icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method) order by method desc
"""
LENDERS = """
    select name_en, max(reference_month) from icc join dim_institution using (institution) where institution != 'all'
    group by all
"""
ADJUSTED = """
    select year, adjusted_icc_pct_aa, quality from icc_decomposition
    where institution = 'all' and segment = 'total' and not is_part_year
        and component = 'margin' and value_pp is not null
    order by year desc, method desc limit 1
"""


def write_report(path: Path, language: str = "en") -> None:
    with open_published() as published:
        path.write_text(report_page(published, Words(language)), encoding="utf-8")


def report_page(published: duckdb.DuckDBPyConnection, words: Words) -> str:
    edition = Edition(published, words)
    return edition.render("report.html", SECTIONS, **report_content(edition))


def report_content(edition: Edition) -> dict[str, Any]:
    published, words = edition.published, edition.say
    books = count_rows(published, "portfolio_history")
    lenders = published.execute(LENDERS.replace("icc", "portfolio_history") if books else LENDERS).fetchall()
    drawn = {section: set(edition.drawn(charts)) for section, charts in SECTIONS.items()}
    return {
        "folded": [section for section, charts in drawn.items() if not charts - {"prices"}],
        "national": next((section for section in NATIONAL if drawn[section]), None),
        "opens_on_nation": not any(charts for section, charts in drawn.items() if section not in NATIONAL),
        "title": _title(lenders, words),
        "latest": published.execute(LATEST).fetchall(),
        "adjusted": published.execute(ADJUSTED).fetchall(),
        "warnings": _input_warnings(published, words),
        "digits": digits,
    }


def _title(lenders: list[tuple[str, date]], say: Words) -> str:
    return say("lender_title", lender=lenders[0][0], month=lenders[0][1]) if len(lenders) == 1 else say("title")


def _input_warnings(published: duckdb.DuckDBPyConnection, say: Words) -> str:
    count = sum(count for _source, code, count in published.execute(WARNINGS).fetchall() if not is_note(code))
    told = ngettext(
        "The build gave {count:,} warning about the input files, which is in the table input_problems.",
        "The build gave {count:,} warnings about the input files; the table input_problems has each one.",
        count,
    )
    return say(told) if count else ""
