"""A seeded loan-level simulation of a small banking system, in the real file formats. All of it is synthetic."""

import contextlib
import shutil
import uuid
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage import disk, kept

MARKER = "SYNTHETIC.txt"
NOTICE = "These files are a simulation made by custo-credito. No lender, borrower or figure in them is real."
SEED = 45
PERIODS = (("2024-01", "2026-01"),)
"""The months with a 3040. They hold a year of ratings, and thirteen months under the accounting rules of 2025."""
HISTORY = 48
"""Months of lending, 3050s, series and curves before the first 3040, so that the books are mature by then."""


def _edition(folder: Path, names: list[str]) -> str:
    """Changes with the simulation, its libraries and the bytes of the files that it wrote."""
    content = [kept.digest(path.read_bytes()) if (path := folder / name).is_file() else None for name in names]
    return kept.digest([kept.made_by(("sample",), ("numpy", "pandas", "scipy")), content])


def write_sample(
    folder: Path,
    size: float = 1.0,
    seed: int = SEED,
    periods: Sequence[tuple[str, str]] = PERIODS,
    history: int | None = None,
) -> None:
    """Writes the sample to an empty folder, or over an earlier sample. `size` multiplies the number of loans.

    Periods of the caller's own start from an empty book, unless given months of `history`.
    """
    history = HISTORY * (periods == PERIODS) if history is None else history
    from custo_credito.sample.files import write_files
    from custo_credito.sample.loans import simulate

    if folder.exists() and any(folder.iterdir()):
        _refuse_foreign_files(folder)
    scratch = folder.resolve().with_name(f".{folder.resolve().name}.unfinished")
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    write_files(simulate(size, seed, periods, history), scratch)
    names = _listing(scratch)
    (scratch / MARKER).write_text("\n".join([NOTICE, _edition(scratch, names), *names]) + "\n", encoding="utf-8")
    if folder.exists():
        folder.rename(scratch / ".earlier")
    disk.rename(scratch, folder)
    shutil.rmtree(folder / ".earlier", ignore_errors=True)


def ensure_sample(folder: Path) -> None:
    """Writes the default sample unless it is there as this version of the simulation wrote it."""
    if _is_current(folder):
        return
    if folder.exists() and set(_listing(folder)) - {MARKER, *_marker_lines(folder)}:  # these may be the user's
        folder.rename(folder.with_name(f"{folder.name}.{uuid.uuid4().hex[:6]}"))
    for ready in folder.parent.glob(f".{folder.name}.ahead.*") if not folder.exists() else ():
        if _is_current(ready):
            disk.rename(ready, folder)
            return
    write_sample(folder)


@contextlib.contextmanager
def written_ahead(folder: Path) -> Iterator[None]:
    """Writes a first sample beside its place while dbt parses. Only `ensure_sample` moves it there, under the lock."""
    ahead = folder.with_name(f".{folder.name}.ahead.{uuid.uuid4().hex[:6]}")
    with ThreadPoolExecutor(1) as pool:
        if not folder.exists():
            pool.submit(write_sample, ahead)  # after an error the build writes its own, and reports what it meets
        yield
    shutil.rmtree(ahead, ignore_errors=True)


def _is_current(folder: Path) -> bool:
    lines = _marker_lines(folder)
    return lines[:2] == [NOTICE, _edition(folder, lines[2:])]


def _marker_lines(folder: Path) -> list[str]:
    marker = folder / MARKER
    return marker.read_text(encoding="utf-8", errors="replace").splitlines() if marker.exists() else []


def _listing(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())


def _refuse_foreign_files(folder: Path) -> None:
    ours = {MARKER, *_marker_lines(folder)}
    if foreign := [name for name in _listing(folder) if name not in ours]:
        raise CustoError(
            _(
                "{folder} holds {foreign}, which is not part of a sample; move it or use another folder",
                folder=folder,
                foreign=foreign[0],
            )
        )
