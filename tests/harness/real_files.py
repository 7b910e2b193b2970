"""All the real files as one input folder, and their build under other inputs or vars."""

import shutil
import tempfile
from itertools import product
from pathlib import Path

import duckdb
import graph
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


def under_each_estimator(built, query):
    """A query's rows after the cost function is estimated again, on a copy, with each floor and each weighting."""
    floors = {"None": {"cost_function_source": "unconstrained"}, "Zero": {"cost_function_floor_share": 0}, "Half": {}}
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(built.out / "custo_credito.duckdb", folder)
        with duckdb.connect(copy, config={"threads": 1}) as session:
            session.execute("set search_path = 'marts'; delete from intermediate.int_costs__panel where year < 2014")
            for (name, floor), is_weighted in product(floors.items(), (False, True)):
                chosen = floor | {"cost_function_weigh_by_size": is_weighted, "cost_function_resamples": 0}
                graph.build_again(session, "int_costs__estimation_sample", "aumann_shapley_prices", chosen)
                yield name, "Yes" if is_weighted else "No", *session.execute(query).fetchall()[0]
