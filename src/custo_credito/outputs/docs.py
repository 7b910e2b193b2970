"""The site of `dbt docs generate` as one page, which opens offline and on a phone."""

import json
from pathlib import Path

from custo_credito import settings
from custo_credito.engine.runner import dbt_environment, run_dbt
from custo_credito.errors import CustoError
from custo_credito.language.messages import _

PHONE_STYLE = """<style>.model-markdown table { display: block; overflow-x: auto; }
.model-markdown th, .model-markdown td { padding: 2px 12px 2px 0; vertical-align: top; }
@media (max-width: 760px) {
  html, body, .app, .layout { min-width: 0 !important; }
  .app-row { flex-direction: column !important; }
  .app-menu { width: 100% !important; max-width: none !important; min-width: 0 !important; flex: 0 0 30vh !important; }
  .app-content, .app-frame { min-width: 0 !important; }
  .app-content { min-height: 0; }
  .app-pad { padding: 12px !important; }
  pre, pre code { white-space: pre !important; overflow-x: auto; font-size: 10px !important; }
  .panel-body table { display: block; overflow-x: auto; }
}</style>"""
SITE = ("index.html", "manifest.json", "catalog.json")
PATCHES = {
    # As dbt ships it, the page asks for these two templates as if they were files.
    "${require('./assets/favicons/favicon.ico')}": "data:,",
    'xlink:href="{{ getIcon': 'xlink:href="" ng-attr-xlink:href="{{ getIcon',
    "<title>dbt Docs": PHONE_STYLE + "<title>custo-credito",
}


def write_docs(page: Path) -> None:
    if not settings.warehouse_path().exists():
        raise CustoError(_("there is no warehouse in {out_dir}; build it first", out_dir=settings.out_dir()))
    if run_dbt(["--quiet", "docs", "generate", "--write-json"]):
        raise CustoError(_("dbt could not generate the docs"))
    write_page(Path(dbt_environment()["DBT_TARGET_PATH"]), page)


def write_page(target: Path, page: Path) -> None:
    """From the files that `dbt docs generate` left in `target`."""
    html, manifest, catalog = ((target / name).read_text(encoding="utf-8") for name in SITE)
    manifest = _without_fixtures(manifest)
    for placeholder, content in (("MANIFEST", manifest), ("CATALOG", catalog)):
        if (slot := f'"{placeholder}.JSON INLINE DATA"') not in html:
            raise CustoError(_("this version of dbt writes its docs in a way that we do not know"))
        html = html.replace(slot, content.replace("</", r"<\/"))
    for shipped, patched in PATCHES.items():
        html = html.replace(shipped, patched)
    page.write_text(html, encoding="utf-8")


def _without_fixtures(manifest: str) -> str:
    """The page shows a unit test's rows from its description, so it need not carry them twice."""
    parsed = json.loads(manifest)
    for test in parsed["unit_tests"].values():
        test |= {"given": [], "expect": {}}
    return json.dumps(parsed, separators=(",", ":"))
