"""A short text for each thing that a build depends on, which changes when the thing does."""

import hashlib
import os
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from custo_credito import settings

PROJECT_FOLDERS = ("models", "seeds", "macros", "tests/generic", "tests/singular")


def take(chosen_vars: Mapping[str, Any]) -> dict[str, str]:
    """Keys are `input:<source>`, `file:<path>`, `var:<name>`, and `all:<what>` for what any model may depend on."""
    project, package = settings.project_dir(), Path(__file__).parents[1]
    configuration = yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))
    values = configuration.pop("vars") | dict(chosen_vars)
    files = (path for folder in PROJECT_FOLDERS for path in (project / folder).rglob("[!.]*.*") if path.is_file())
    environment = sorted(item for item in os.environ.items() if item[0].startswith(("CUSTO_", "DBT_")))
    return (
        inputs()
        | {f"file:{path.relative_to(project).as_posix()}": _digest(path.read_bytes()) for path in files}
        | {f"var:{name}": str(value) for name, value in values.items()}
        | {"all:settings": _digest([configuration, environment, (project / "profiles.yml").read_bytes()])}
        | {"all:python": _digest([path.read_bytes() for path in sorted(package.rglob("*.py"))])}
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
            stamps[source].append((str(path), _stamp(path)))
    return {f"input:{source}": _digest(sorted(files)) for source, files in stamps.items()} | {
        "all:data": f"{root} {root.is_dir()}"
    }


def outputs() -> str:
    """Differs once anything else, such as plain dbt, has written to the warehouse or published."""
    warehouse = settings.warehouse_path()
    paths = [warehouse, warehouse.with_suffix(".duckdb.wal"), *sorted(settings.published_dir().glob("*"))]
    landed = sorted(path.name for path in settings.out_dir().glob("landed/*/*/*"))
    return _digest([*map(_stamp, paths), landed])


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        stat = path.stat()
    except OSError:
        return ()
    return stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino


def _digest(content: object) -> str:
    return hashlib.sha256(content if isinstance(content, bytes) else repr(content).encode()).hexdigest()[:16]
