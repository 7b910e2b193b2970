"""One edition in one language, as the templates of the report and of the site see it."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import Any

import duckdb
import jinja2
import pandas as pd
from plotly.offline import get_plotlyjs

from custo_credito.language import formats
from custo_credito.language.messages import _
from custo_credito.language.notices import QUALITIES
from custo_credito.language.words import Words
from custo_credito.outputs.note import Paragraph, lead, monthly_note
from custo_credito.outputs.report.charts import Chart
from custo_credito.outputs.report.figures import Figure, Source
from custo_credito.outputs.report.views import Menu, menus_of
from custo_credito.storage.older import bring_up_to_date
from custo_credito.storage.publish import mart_names

OUTPUTS = Path(__file__).parents[1]
TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader([OUTPUTS / "report/templates", OUTPUTS / "site/templates"]),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
SCRIPTS = ("draw.js", "data.js", "views.js")
WORDS = (
    *("basis", "caution", "low", "high", "credit", "loading", "not_loaded", "no_such_view", "no_match", "download"),
    *("one_row", "many_rows"),
)
COLUMNS = (
    *("statistic", "selection", "series", "item", "value", "low", "high", "unit", "basis", "notices", "source"),
    "edition",
)


class Edition:
    def __init__(self, published: duckdb.DuckDBPyConnection, say: Words) -> None:
        bring_up_to_date(published)
        self.published, self.say, self.source = published, say, Source(published, say)
        marts = {name for (name,) in published.execute("select table_name from duckdb_tables()").fetchall()}
        self.is_older = not mart_names() <= marts
        self.settings = (
            dict(published.execute("select name, value from edition").fetchall()) if "edition" in marts else {}
        )
        self._figures: dict[Chart, list[Figure]] = {}

    def drawn(self, charts: Iterable[Chart]) -> dict[str, list[Figure]]:
        """The figures of those charts that have any. An earlier release's copy lacks some marts and columns."""
        for chart in set(charts) - self._figures.keys():
            try:
                self._figures[chart] = list(chart(self.source))
            except (duckdb.CatalogException, duckdb.BinderException, KeyError):
                if not self.is_older:
                    raise
                self._figures[chart] = []
        return {chart.__name__: list(map(dict, self._figures[chart])) for chart in charts if self._figures[chart]}

    def render(
        self,
        template: str,
        sections: Mapping[str, tuple[Chart, ...]],
        store: Callable[[Menu], Menu] | None = None,
        **content: Any,
    ) -> str:
        """A page holds its scripts and all its figures, unless `store` puts a menu's figures into files."""
        say, day = self.say, self.settings.get("built_at", "")[:10]
        drawn = {section: found for section, charts in sections.items() if (found := self.drawn(charts))}
        menus = {section: menus_of(section, charts, say) for section, charts in drawn.items()}
        words = {name: say(name) for name in WORDS} | {
            "separators": say.separators,
            "qualities": {name: say(_("Quality: {quality}", quality=word)) for name, word in QUALITIES.items()},
            "columns": {name: say(f"csv_{name}").split(": ", 1) for name in COLUMNS},
            "day": day,
            "edition": day and say("edition_of", day=formats.day(date.fromisoformat(day), say.language)),
        }
        return TEMPLATES.get_template(template).render(
            content,
            say=say,
            words=words,
            sections={section: list(charts) for section, charts in drawn.items()},
            menus=menus,
            views={section: list(map(store, found)) for section, found in menus.items()} if store else menus,
            plotly=None if store else get_plotlyjs(),
            scripts=SCRIPTS,
            lead=self._judged(lead(self.published, say)),
            note=self._judged(monthly_note(self.published, say)),
            edition=self.settings,
            is_older=self.is_older,
            is_synthetic=self.source("select bool_or(is_synthetic) is true from input_coverage").iloc[0, 0],
        )

    def _judged(self, paragraphs: list[Paragraph]) -> list[Figure]:
        return [
            {"topic": topic, "text": text, "quoted": quoted}
            | self.source.judged(pd.DataFrame(quoted, columns=["flags", "quality"]))
            for topic, text, quoted in paragraphs
        ]
