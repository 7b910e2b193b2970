"""All the real files as one input folder."""

from pathlib import Path

from support import build, write
from unit_runner import Runner

FOLDERS = ("public", "extended", "recent", "editions")


def build_all(reference, folder):
    """Two folders have a series under one name, and both are kept."""
    for name in FOLDERS:
        for file in (reference / name).glob("*/*"):
            place = Path(file.parent.name, name * (file.parent.name == "sgs"), file.name)
            write(folder / "data", {place: file.read_bytes()})
    return build(folder / "data", folder / "out")


def on_marchs_workbook(built, mart, query):
    """A query's rows, with a mart built again without the workbooks that revise that of March 2026."""
    runner = Runner(built.out / "custo_credito.duckdb")
    with runner.rebuild(mart, {"stg_sgs__observations": "not starts_with(file_name, 'sgs/editions/')"}) as session:
        return session.execute(query).fetchall()
