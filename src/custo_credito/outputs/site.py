"""`custo site`: a public edition as one folder that any web server can serve."""

import html
import json
import os
import shutil
from pathlib import Path

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.outputs.docs import write_docs
from custo_credito.outputs.report import write_report
from custo_credito.storage import disk
from custo_credito.storage.publish import open_published

PRIVATE = """
    select distinct source from input_files where layout = 'filed_xml'
        or source in ('scr3040', 'scr3050', 'portfolios', 'pricing', 'ratings', 'histories', 'quotes') order by 1
"""
MARKER = ".nojekyll"
PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>The cost of credit in Brazil</title>
<style>body {{ font-family: system-ui; max-width: 60em; margin: 2em auto; padding: 0 1em }}
td {{ padding: .3em }}</style>
<h1>The cost of credit in Brazil</h1>
<p><a href="report.html">Report</a> · <a href="relatorio.html">Relatório em português</a> ·
<a href="docs.html">How each figure is computed</a></p>
<p>Built on {day}. Each table keeps its address from one edition to the next.
CSV is UTF-8, with commas and decimal points.</p>
<table>{rows}</table></html>
"""
ROW = '<tr><td>{0}<td><a href="marts/{0}.csv">CSV</a><td><a href="marts/{0}.parquet">Parquet</a><td>{1}'


def write_site(folder: Path) -> None:
    """What the user keeps beside an earlier site, such as .git or CNAME, stays."""
    has_files = folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir())
    if has_files and not (folder / "marts/edition.csv").exists():
        raise CustoError(
            _("{folder} holds other files, which the site could replace; name a new folder", folder=folder)
        )
    scratch = folder.resolve().with_name(f".{folder.resolve().name}.part")
    try:
        shutil.rmtree(scratch, ignore_errors=True)
        _write_marts(scratch)
        write_report(scratch / "report.html", "en")
        write_report(scratch / "relatorio.html", "pt")
        write_docs(scratch / "docs.html")
        _remove_local_paths(scratch / "docs.html")
        (scratch / MARKER).touch()
        (folder / "marts").mkdir(parents=True, exist_ok=True)
        for file in [*sorted(scratch.glob("marts/*")), *filter(Path.is_file, sorted(scratch.iterdir()))]:
            disk.rename(file, folder / file.relative_to(scratch))
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _write_marts(folder: Path) -> None:
    with open_published() as published:
        if private := [f"{source}/" for (source,) in published.execute(PRIVATE).fetchall()]:
            raise CustoError(
                _("this edition holds a lender's own files ({names}); build one without them", names=", ".join(private))
            )
        (folder / "marts").mkdir(parents=True)
        rows = []
        for mart, comment in published.execute("select table_name, comment from duckdb_tables() order by 1").fetchall():
            table = published.sql(f"from {mart} order by all")
            table.write_csv(str(folder / f"marts/{mart}.csv"))
            table.write_parquet(str(folder / f"marts/{mart}.parquet"))
            if published.execute(f"select count(*) from {mart}").fetchall()[0][0]:
                rows.append(ROW.format(mart, html.escape(comment or "")))
        ((built_at,),) = published.execute("select value from edition where name = 'built_at'").fetchall()
    (folder / "index.html").write_text(PAGE.format(day=built_at[:10], rows="\n".join(rows)), encoding="utf-8")


def _remove_local_paths(page: Path) -> None:
    """dbt's manifest names the folders of the project and of the warehouse."""
    text, folders = page.read_text(encoding="utf-8"), (settings.out_dir(), settings.data_dir(), settings.project_dir())
    paths = {str(path) for folder in folders for path in (folder.absolute(), folder.resolve())}
    paths |= {os.environ.get("DBT_TARGET_PATH", "")}
    for path in sorted((path for path in paths if Path(path).is_absolute()), key=len, reverse=True):
        for spelling in (json.dumps(path)[1:-1], path, Path(path).as_posix()):
            text = text.replace(spelling, ".")
    page.write_text(text, encoding="utf-8")
