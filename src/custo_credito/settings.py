"""Where inputs and outputs live. macros/ and the sources' YAML read the same two variables."""

import os
import sys
from pathlib import Path

FOLDERS = ("scr3040", "scr3050", "cosif", "ifdata", "sgs", "b3", "institutions", "portfolios", "pricing")
WAREHOUSE_FILE = "custo_credito.duckdb"


def out_dir() -> Path:
    return Path(os.environ.get("CUSTO_OUT") or "warehouse")


def uses_sample() -> bool:
    return not os.environ.get("CUSTO_DATA")


def data_dir() -> Path:
    return out_dir() / "sample" if uses_sample() else Path(os.environ["CUSTO_DATA"])


def sql_memory() -> str:
    """What DuckDB may use before it spills to disk. It sees a container's limit by itself, but not a ulimit."""
    if (chosen := os.environ.get("CUSTO_MEMORY", "")) or sys.platform == "win32":
        return chosen
    import resource

    caps = {resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)}
    caps.discard(resource.RLIM_INFINITY)
    return f"{min(caps) // 2}B" if caps else ""


def project_dir() -> Path:
    """The dbt project: inside the package when it came from a wheel, else the checkout."""
    package = Path(__file__).resolve().parent
    return package / "project" if (package / "project").is_dir() else package.parents[1]


def published_dir() -> Path:
    return out_dir() / "published"


def warehouse_path() -> Path:
    return out_dir() / WAREHOUSE_FILE
