"""`custo site`: a public edition as one folder that any web server can serve."""

import html
import json
import shutil
from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.engine.runner import dbt_environment
from custo_credito.errors import CustoError
from custo_credito.language.messages import _, joined
from custo_credito.language.words import Words
from custo_credito.outputs.docs import write_docs
from custo_credito.outputs.report import report_page
from custo_credito.storage import disk
from custo_credito.storage.publish import open_published

PUBLIC_SOURCES = ("sgs", "cosif", "ifdata", "b3", "rates", "focus")
"""Only these may go out, so a folder that is added later is private until it is listed."""
PUBLIC_BALANCETES = ("public_csv",)
OWN_CHOICES = ("assumptions", "institutions")
"""These change public figures but hold no borrower, so a user may publish them on purpose."""
PRIVATE = f"""
    select distinct source from input_files
    where source not in {PUBLIC_SOURCES} or (source = 'cosif' and layout not in {(*PUBLIC_BALANCETES, "empty_archive")})
    order by 1
"""
WITHHELD = {"input_problems": "where problem != 'stray_files'"}
"""A stray file is no input, and its name could say anything."""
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


def write_site(folder: Path, include_private: bool = False) -> None:
    """What the user keeps beside an earlier site, such as .git or CNAME, stays."""
    has_files = folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir())
    if has_files and not (folder / "marts/edition.csv").exists():
        raise CustoError(
            _("{folder} holds other files, which the site could replace; name a new folder", folder=folder)
        )
    scratch = folder.resolve().with_name(f".{folder.resolve().name}.part")
    try:
        shutil.rmtree(scratch, ignore_errors=True)
        # One connection, so that a build cannot slip another edition in after the check.
        with open_published() as published:
            _refuse_private(published, OWN_CHOICES if include_private else ())
            _write_marts(published, scratch)
            for name, language in (("report.html", "en"), ("relatorio.html", "pt")):
                (scratch / name).write_text(report_page(published, Words(language)), encoding="utf-8")
        write_docs(scratch / "docs.html")
        _remove_local_paths(scratch / "docs.html")
        (scratch / MARKER).touch()
        (folder / "marts").mkdir(parents=True, exist_ok=True)
        for file in [*sorted(scratch.glob("marts/*")), *filter(Path.is_file, sorted(scratch.iterdir()))]:
            disk.rename(file, folder / file.relative_to(scratch))
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _refuse_private(published: DuckDBPyConnection, allowed: tuple[str, ...]) -> None:
    if private := [source for (source,) in published.execute(PRIVATE).fetchall() if source not in allowed]:
        refusal = _(
            "this edition holds your own files ({names}); to build one without them, move them out of the input "
            "folder and run `custo build`, or run `custo public` with a new CUSTO_DATA and CUSTO_OUT",
            names=", ".join(f"{source}/" for source in private),
        )
        on_purpose = set(private) <= set(OWN_CHOICES) and _("To publish them on purpose, add --include-private")
        raise CustoError(joined(". ", [refusal, on_purpose]))


def _write_marts(published: DuckDBPyConnection, folder: Path) -> None:
    (folder / "marts").mkdir(parents=True)
    rows = []
    for mart, comment in published.execute("select table_name, comment from duckdb_tables() order by 1").fetchall():
        table = published.sql(f"from {mart} {WITHHELD.get(mart, '')} order by all")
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
    paths |= {dbt_environment()["DBT_TARGET_PATH"]}
    for path in sorted((path for path in paths if Path(path).is_absolute()), key=len, reverse=True):
        for spelling in (json.dumps(path)[1:-1], path, Path(path).as_posix()):
            text = text.replace(spelling, ".")
    page.write_text(text, encoding="utf-8")
