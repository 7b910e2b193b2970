"""A short text for each thing that a build depends on, which changes when the thing does."""

import os
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from custo_credito import settings
from custo_credito.kept import digest, made_by, stamp

LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numpy", "pandas", "pyarrow", "python-calamine", "scipy")
PROJECT_FOLDERS = ("models", "seeds", "macros", "tests/generic", "tests/singular")


def take(chosen_vars: Mapping[str, Any]) -> dict[str, str]:
    """Keys are `input:<source>`, `file:<path>`, `var:<name>`, and `all:<what>` for what any model may depend on."""
    project = settings.project_dir()
    configuration = yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))
    values = configuration.pop("vars") | dict(chosen_vars)
    files = (path for folder in PROJECT_FOLDERS for path in (project / folder).rglob("[!.]*.*") if path.is_file())
    environment = sorted(item for item in os.environ.items() if item[0].startswith(("CUSTO_", "DBT_")))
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
            top = path.relative_to(root).parts[0]
            source = "synthetic_marker" if top == "SYNTHETIC.txt" else top.lower()
            source = source if source in (*settings.FOLDERS, "synthetic_marker") else "everything"
            stamps[source].append((str(path), stamp(path)))
    return {f"input:{source}": digest(sorted(files)) for source, files in stamps.items()} | {
        "all:data": f"{root} {root.is_dir()}"
    }


def outputs() -> str:
    """Differs once anything else has touched what a build keeps: the warehouse, the landed files or the edition."""
    warehouse, out = settings.warehouse_path(), settings.out_dir()
    paths = [warehouse, warehouse.with_suffix(".duckdb.wal"), *settings.published_dir().glob("*")]
    paths += [*out.glob("landed/v*/*/*/*"), *(out.glob("sample/**/*") if settings.uses_sample() else [])]
    return digest([str(out.resolve()), [(path.name, stamp(path)) for path in sorted(paths)]])
