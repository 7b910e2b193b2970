"""The published marts as one HTML page that needs no network."""

from datetime import date
from pathlib import Path

import duckdb
import jinja2
import pandas as pd
from plotly.offline import get_plotlyjs

from custo_credito.language.messages import _, ngettext
from custo_credito.language.notices import QUALITIES, is_note
from custo_credito.language.words import Words
from custo_credito.outputs.note import monthly_note
from custo_credito.outputs.report.charts import CHARTS, NATIONAL, SECTIONS, Source
from custo_credito.outputs.report.figures import Figure, digits
from custo_credito.storage.older import bring_up_to_date
from custo_credito.storage.publish import count_rows, mart_names, open_published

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
    bring_up_to_date(published)
    source, has_edition = Source(published, words), "edition" in _marts(published)
    books = "portfolio_history" in _marts(published) and count_rows(published, "portfolio_history")
    lenders = published.execute(LENDERS.replace("icc", "portfolio_history") if books else LENDERS).fetchall()
    sections = {
        section: {chart.__name__: figures for chart in charts if (figures := _figures(chart.__name__, source))}
        for section, charts in SECTIONS.items()
    }
    content = {
        "sections": {section: charts for section, charts in sections.items() if charts},
        "folded": [section for section, charts in sections.items() if not charts.keys() - {"prices"}],
        "national": next((section for section in NATIONAL if sections[section]), None),
        "opens_on_nation": not any(charts for section, charts in sections.items() if section not in NATIONAL),
        "title": _title(lenders, words),
        "latest": published.execute(LATEST).fetchall(),
        "note": [
            (topic, text, source.judged(pd.DataFrame(quoted, columns=["flags", "quality"])))
            for topic, text, quoted in monthly_note(published, words)
        ],
        "adjusted": published.execute(ADJUSTED).fetchall(),
        "warnings": _input_warnings(published, words),
        "qualities": {name: words(_("Quality: {quality}", quality=word)) for name, word in QUALITIES.items()},
        "edition": dict(published.execute("select name, value from edition").fetchall()) if has_edition else {},
        "is_older": _is_older(published),
        "is_synthetic": published.execute("select bool_or(is_synthetic) from input_coverage").fetchall()[0][0],
    }
    templates = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return templates.get_template("page.html").render(content, say=words, digits=digits, plotly=get_plotlyjs())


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


def _marts(published: duckdb.DuckDBPyConnection) -> set[str]:
    return {name for (name,) in published.execute("select table_name from duckdb_tables()").fetchall()}


def _is_older(published: duckdb.DuckDBPyConnection) -> bool:
    return not mart_names() <= _marts(published)


def _figures(chart: str, source: Source) -> list[Figure]:
    """A copy that an earlier release published lacks some marts and columns. The page then says to build again."""
    try:
        return list(CHARTS[chart](source))
    except (duckdb.CatalogException, duckdb.BinderException, KeyError):
        if not _is_older(source.published):
            raise
        return []
