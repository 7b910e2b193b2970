"""A short text for each thing that a build depends on, which changes when the thing does."""

import os
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import Any

import yaml

from custo_credito import settings
from custo_credito.engine.runner import dbt_settings
from custo_credito.readers.litter import is_litter
from custo_credito.storage import companion
from custo_credito.storage.kept import digest, made_by, stamp

LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numpy", "pandas", "pyarrow", "python-calamine", "scipy")
PROJECT_FOLDERS = ("models", "seeds", "macros", "tests/dbt")
WITHOUT_EFFECT = {"CUSTO_LANGUAGE", "CUSTO_DATA", "CUSTO_OUT", "CUSTO_SAMPLE", "CUSTO_AS_OF"}
"""A build has no language, and the folders and the day count by what they come to, however they were chosen."""


def take(chosen_vars: Mapping[str, Any]) -> dict[str, str]:
    """Keys are `input:<source>`, `file:<path>`, `var:<name>`, and `all:<what>` for what any model may depend on."""
    project = settings.project_dir()
    configuration = yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))
    values = configuration.pop("vars") | dict(chosen_vars)
    if values["as_of"] == "today":  # so that a new day rebuilds what is undated
        values["as_of"] = f"{settings.fixed_day()} {settings.fixed_day() or date.today()}"
    files = (path for folder in PROJECT_FOLDERS for path in (project / folder).rglob("[!.]*.*") if path.is_file())
    names = {name for name in os.environ if name.startswith("CUSTO_")} - WITHOUT_EFFECT
    environment = [(name, os.environ[name]) for name in sorted(names)] + sorted(dbt_settings().items())
    return (
        inputs()
        | {f"file:{path.relative_to(project).as_posix()}": digest(path.read_bytes()) for path in files}
        | {f"var:{name}": str(value) for name, value in values.items()}
        | {"all:settings": digest([configuration, environment, (project / "profiles.yml").read_bytes()])}
        | {"all:python": made_by((".",), LIBRARIES)}
    )


def inputs() -> dict[str, str]:
    """Files count by their size and times. Those in no input folder belong to the source `everything`."""
    root, out = settings.data_dir().resolve(), settings.out_dir().resolve()
    stamps = defaultdict(list)
    for folder, children, names in os.walk(root, followlinks=True):
        children[:] = [child for child in children if Path(folder, child) != out]
        for path in (Path(folder, name) for name in names):
            if is_litter(path.relative_to(root).as_posix()):  # such as the fetch's ledger, or Excel's lock file
                continue
            top = path.relative_to(root).parts[0]
            source = "synthetic_marker" if top == "SYNTHETIC.txt" else top.lower()
            source = source if source in (*settings.FOLDERS, "synthetic_marker") else "everything"
            stamps[source].append((str(path), stamp(path)))
    return {f"input:{source}": digest(sorted(files)) for source, files in stamps.items()} | {
        "all:data": f"{root} {root.is_dir()}"
    }


def outputs() -> str:
    """Differs once anything else has touched the warehouse or the sample, after which everything is built again."""
    warehouse, out = settings.warehouse_path(), settings.out_dir()
    sample = out.glob("sample/**/*") if settings.uses_sample() else []
    return digest([str(out.resolve()), _stamps([warehouse, warehouse.with_suffix(".duckdb.wal"), *sample])])


def copies() -> dict[str, str]:
    """The same for the edition and for each folder's landed files, under the dbt selector that makes them again."""
    landed = {f"source:inputs.{name}+": settings.out_dir().glob(f"landed/v*/{name}/*/*") for name in settings.FOLDERS}
    edition = [*settings.published_dir().glob("*"), *settings.out_dir().glob(f"{companion.FOLDER}/*/*")]
    return {key: _stamps(paths) for key, paths in landed.items()} | {"edition": _stamps(edition)}


def _stamps(paths: Iterable[Path]) -> str:
    return digest([(path.name, stamp(path)) for path in sorted(paths)])
