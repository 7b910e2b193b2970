"""`custo site`: a public edition as one folder that any web server can serve."""

import json
import shutil
from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito import settings
from custo_credito.engine.runner import dbt_environment
from custo_credito.errors import CustoError
from custo_credito.language.messages import _, joined
from custo_credito.outputs.docs import write_docs
from custo_credito.outputs.site.downloads import write_marts
from custo_credito.outputs.site.pages import audit_links, write_pages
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
MARKER = ".nojekyll"


def write_site(folder: Path, include_private: bool = False, whole_csv: bool = False) -> None:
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
            write_pages(published, scratch, write_marts(published, scratch, whole_csv))
        write_docs(scratch / "docs.html")
        _publish_audit_site(scratch / "docs.html")
        (scratch / MARKER).touch()
        # Pages go last, so that none is served before its data.
        files = [file.relative_to(scratch) for file in sorted(scratch.rglob("*")) if file.is_file()]
        for file in sorted(files, key=lambda file: (file.suffix == ".html", file.parts[0] != "marts")):
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            disk.rename(scratch / file, folder / file)
        for file in set(folder.glob("views/*/*/*.js")) - {folder / file for file in files}:
            file.unlink()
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


def _publish_audit_site(page: Path) -> None:
    """It gains links to the other pages. dbt's manifest names the folders of the project and of the warehouse."""
    text, folders = page.read_text(encoding="utf-8"), (settings.out_dir(), settings.data_dir(), settings.project_dir())
    paths = {str(path) for folder in folders for path in (folder.absolute(), folder.resolve())}
    paths |= {dbt_environment()["DBT_TARGET_PATH"]}
    for path in sorted((path for path in paths if Path(path).is_absolute()), key=len, reverse=True):
        for spelling in (json.dumps(path)[1:-1], path, Path(path).as_posix()):
            text = text.replace(spelling, ".")
    page.write_text(text.replace("<body>", "<body>" + audit_links(), 1), encoding="utf-8")
