"""The site's pages in both languages, with the scripts that they share and a file for each view."""

import hashlib
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import plotly
from duckdb import DuckDBPyConnection
from jinja2.utils import htmlsafe_json_dumps

from custo_credito.language import labels
from custo_credito.language.words import Words
from custo_credito.outputs.export import MAIN
from custo_credito.outputs.report import report_content
from custo_credito.outputs.report.charts import CHARTS, SECTIONS
from custo_credito.outputs.report.edition import SCRIPTS, TEMPLATES, Edition
from custo_credito.outputs.report.views import Menu
from custo_credito.outputs.site.downloads import Download


class Page(NamedTuple):
    pt: str
    en: str
    template: str = "topic.html"


PAGES = {
    "home": Page("index.html", "en/index.html", "home.html"),
    "note": Page("nota.html", "en/note.html"),
    "components": Page("componentes.html", "en/components.html"),
    "products": Page("produtos.html", "en/products.html"),
    "banks": Page("bancos.html", "en/banks.html"),
    "scenarios": Page("cenarios.html", "en/scenarios.html"),
    "downloads": Page("dados.html", "en/downloads.html", "downloads.html"),
    "method": Page("metodo.html", "en/method.html", "method.html"),
    "report": Page("relatorio.html", "report.html", "report.html"),
}
SHOWN = {
    "home": {"cost": "icc"},
    "note": {"cost": "moves new_loans icc safras"},
    "components": {"components": "decomposition comparison"},
    "products": {"by_product": "modalities", "one_product": "modality", "components": "products"},
    "banks": {
        "banks": "bank_icc bank_book bank_rates bank_costs bank_profit bank_spread",
        "all_banks": "bank_ranking prices",
    },
    "scenarios": {"outlook": "projection outcomes record", "what_ifs": "what_if"},
    "report": {section: " ".join(chart.__name__ for chart in charts) for section, charts in SECTIONS.items()},
}
"""Each page's sections, and their charts."""
ACCURACY = """
    select avg(abs(icc_gap_pp)) as error, count(*) as months from icc_comparison
    where method = 'public' and segment = 'total' and icc_gap_pp is not null
"""
NOTICES = """
    select distinct severity, message, message_pt from notices where mart != 'input_problems'
    order by list_position(['error', 'warning', 'note'], severity), message
"""
A_COMMAND = re.compile(r"[^.]*`(custo|dbt) [^`]*`[^.]*\.")
"""A sentence of a column's description that is for whoever builds the warehouse."""


def write_pages(published: DuckDBPyConnection, folder: Path, downloads: list[Download]) -> None:
    def source(name: str) -> str:
        return TEMPLATES.get_template(name).render()

    assets = {"style.css": source("style.css"), "page.js": "\n".join(map(source, SCRIPTS))}
    stamp = _digest("".join(assets.values()))
    for name, text in (assets | {"plotly.js": plotly.offline.get_plotlyjs()}).items():
        _write(folder / "assets" / name, text)
    for language in ("pt", "en"):
        edition = Edition(published, Words(language))
        for name, page in PAGES.items():
            root = "../" * getattr(page, language).count("/")
            site = {"page": name, "pages": PAGES, "root": root, "stamp": stamp, "plotly": plotly.__version__}
            sections = {
                key: tuple(map(CHARTS.__getitem__, charts.split())) for key, charts in SHOWN.get(name, {}).items()
            }
            store = partial(_store, folder, root, language)
            content = _content(name, edition, downloads)
            text = edition.render(page.template, sections, store, site=site, **content)
            _write(folder / getattr(page, language), text)
    _write(folder / "marts/README.txt", TEMPLATES.get_template("readme.txt").render(downloads=downloads, words=Words))


def audit_links() -> str:
    return TEMPLATES.get_template("audit.html").render(pages=PAGES, pt=Words("pt"), en=Words("en"))


def _content(page: str, edition: Edition, downloads: list[Download]) -> dict[str, Any]:
    say = edition.say
    if page == "report":
        return report_content(edition)
    content: dict[str, Any] = {"title": say("title") if page == "home" else f"{say(f'page_{page}')} · {say('title')}"}
    if page == "downloads":
        listed = [download for download in downloads if download.rows]
        content["downloads"] = sorted(listed, key=lambda one: ((*MAIN, one.mart).index(one.mart), one.mart))
        content |= {"main": MAIN, "columns_of": partial(_described, say)}
    if page == "method":
        content["accuracy"] = edition.source(ACCURACY).to_dict("records")[0]
        content["notices"] = edition.source(NOTICES).to_dict("records")
    return content


def _described(say: Words, download: Download) -> Iterator[tuple[str, str, str]]:
    for name, description in download.columns:
        yield name, labels.column_label(name, say), A_COMMAND.sub("", description).replace("`", "")


def _store(folder: Path, root: str, language: str, menu: Menu) -> Menu:
    """A view's file is named by its content, so pages share it and no cache serves an old one."""
    choices = []
    for choice in menu["choices"]:
        text = f"loaded({htmlsafe_json_dumps(choice['figures'], **TEMPLATES.policies['json.dumps_kwargs'])});"
        _write(folder / (path := f"views/{language}/{menu['id']}/{_digest(text)}.js"), text)
        choices.append({name: value for name, value in choice.items() if name != "figures"} | {"file": root + path})
    return menu | {"choices": choices}


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
