"""Where inputs and outputs live. macros/ and the sources' YAML read the same two variables."""

import os
import sys
from pathlib import Path

FOLDERS = (
    "scr3040",
    "scr3050",
    "cosif",
    "ifdata",
    "sgs",
    "b3",
    "institutions",
    "portfolios",
    "pricing",
    "assumptions",
    "rates",
)
SERVICES = ("sgs", "cosif", "ifdata", "b3", "rates")
"""The folders that `custo fetch` fills."""
WAREHOUSE_FILE = "custo_credito.duckdb"
CONTAINER_MEMORY = Path("/sys/fs/cgroup/memory.max")


def out_dir() -> Path:
    return Path(os.environ.get("CUSTO_OUT") or "warehouse")


def uses_sample() -> bool:
    return not os.environ.get("CUSTO_DATA")


def data_dir() -> Path:
    return out_dir() / "sample" if uses_sample() else Path(os.environ["CUSTO_DATA"])


def sql_memory() -> str:
    """What DuckDB may use before it spills to disk, leaving room for Python and dbt under a memory cap."""
    if (chosen := os.environ.get("CUSTO_MEMORY", "")) or sys.platform == "win32":
        return chosen
    import resource

    # A ulimit also counts the 2 GB of addresses that Arrow and the threads reserve and never touch, and DuckDB's
    # allocator reserves up to twice what it uses.
    ulimits = [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    shares = [cap // 6 for cap in ulimits if cap != resource.RLIM_INFINITY]
    container = CONTAINER_MEMORY.read_text(encoding="ascii").strip() if CONTAINER_MEMORY.is_file() else ""
    shares += [int(container) // 2] if container.isdigit() else []
    return f"{min(shares)}B" if shares else ""


def project_dir() -> Path:
    """The dbt project: inside the package when it came from a wheel, else the checkout."""
    package = Path(__file__).resolve().parent
    return package / "project" if (package / "project").is_dir() else package.parents[1]


def published_dir() -> Path:
    return out_dir() / "published"


def warehouse_path() -> Path:
    return out_dir() / WAREHOUSE_FILE
