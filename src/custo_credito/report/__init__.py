"""The published marts as one HTML page that needs no network."""

from pathlib import Path

import jinja2
from plotly.offline import get_plotlyjs

from custo_credito.publish import open_published
from custo_credito.report.charts import CHARTS, Source
from custo_credito.report.words import Words

MISSING = """
    select mart, purpose, input_name from input_coverage where not is_present order by is_required desc, 1, 2, 3
"""
WARNINGS = "select source, problem, count(*) from input_problems where severity = 'warning' group by all order by all"
LATEST = """
    select method, reference_month, icc_pct_aa, spread_pp from icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method) order by method desc
"""


def write_report(path: Path, language: str = "en") -> None:
    words = Words(language)
    with open_published() as published:
        source = Source(published, words)
        content = {
            "sections": {name: list(chart(source)) for name, chart in CHARTS.items()},
            "latest": published.execute(LATEST).fetchall(),
            "missing": published.execute(MISSING).fetchall(),
            "warnings": published.execute(WARNINGS).fetchall(),
            "is_synthetic": published.execute("select bool_or(is_synthetic) from input_coverage").fetchall()[0][0],
        }
    templates = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    page = templates.get_template("page.html").render(content, say=words, plotly=get_plotlyjs())
    path.write_text(page, encoding="utf-8")
