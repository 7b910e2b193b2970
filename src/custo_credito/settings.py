"""Where inputs and outputs live. dbt asks here too, so `make`, `dbt build` and `custo` take the same folder."""

import contextlib
import os
import sys
from collections.abc import Iterator
from contextvars import ContextVar
from datetime import date
from pathlib import Path

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.readers.litter import is_litter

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
    "focus",
    "ratings",
    "histories",
    "quotes",
)
SERVICES = ("sgs", "cosif", "ifdata", "b3", "rates", "focus")
"""The folders that `custo fetch` fills."""
NOTES = ("README", "LEIA", "SYNTHETIC")
WAREHOUSE_FILE = "custo_credito.duckdb"
USUAL_DATA = Path("data")
SAMPLE_DAY = date(2026, 2, 2)
"""The first business day after the sample's last month."""
CONTAINER_MEMORY = Path("/sys/fs/cgroup/memory.max")
_CHOSEN_OUT = ContextVar[str | Path | None]("out", default=None)


def out_dir() -> Path:
    return Path(_CHOSEN_OUT.get() or os.environ.get("CUSTO_OUT") or "warehouse")


@contextlib.contextmanager
def looking_in(folder: str | Path | None) -> Iterator[None]:
    """A program's own choice of `out_dir`, which other threads do not see."""
    token = _CHOSEN_OUT.set(folder)
    try:
        yield
    finally:
        _CHOSEN_OUT.reset(token)


def could_be_input(name: Path) -> bool:
    """`name` is a file's path within the input folder."""
    return not is_litter(name.as_posix()) and not name.parts[0].upper().startswith(NOTES)


def usual_data_dir() -> Path:
    """./data in any letter case: the first that has files, else the first that exists."""
    folders = sorted((path for path in Path().glob("[dD][aA][tT][aA]") if path.is_dir()), reverse=True)
    return next(filter(has_files, folders), folders[0] if folders else USUAL_DATA)


def has_files(folder: Path) -> bool:
    for parent, children, names in os.walk(folder, followlinks=True):
        children[:] = [child for child in children if Path(parent, child).resolve() != out_dir().resolve()]
        if any(could_be_input(Path(parent, name).relative_to(folder)) for name in names):
            return True
    return False


def is_sample_asked_for() -> bool:
    return os.environ.get("CUSTO_SAMPLE", "").lower() not in ("", "0", "false", "no")


def uses_sample() -> bool:
    return data_dir().absolute() == (out_dir() / "sample").absolute()


def data_dir() -> Path:
    if not is_sample_asked_for():
        if chosen := os.environ.get("CUSTO_DATA"):
            return Path(chosen)
        if has_files(usual := usual_data_dir()):
            return usual
    return out_dir() / "sample"


def day_asked_for() -> date | None:
    if chosen := os.environ.get("CUSTO_AS_OF"):
        with contextlib.suppress(ValueError):
            if 2000 <= (day := date.fromisoformat(chosen)).year <= 2099:
                return day
        raise CustoError(
            _("CUSTO_AS_OF is {chosen}, but must be a day from 2000 to 2099, as 2027-01-04", chosen=chosen)
        )
    return None


def fixed_day() -> date | None:
    """The day that stands for today in a build, unless the var as_of gives one. None leaves it to the calendar."""
    is_sample = uses_sample() or (data_dir() / "SYNTHETIC.txt").exists()
    return day_asked_for() or (SAMPLE_DAY if is_sample else None)


def ulimits() -> list[int]:
    """The caps on this process's addresses, in bytes."""
    if sys.platform == "win32":
        return []
    import resource

    caps = [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    return [cap for cap in caps if cap != resource.RLIM_INFINITY]


def sql_memory() -> str:
    """What DuckDB may use before it spills to disk, leaving room for Python and dbt under a memory cap."""
    if chosen := os.environ.get("CUSTO_MEMORY", ""):
        return chosen
    # A ulimit counts addresses that are never touched, and DuckDB's allocator reserves up to twice what it uses.
    shares = [cap // 6 for cap in ulimits()]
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
