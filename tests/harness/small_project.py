"""A project of two dozen models, for the tests that start dbt many times.

Its package, plugin, macros, landing and publishing are the real ones, and so are its models up to the monthly tables.
The marts in small_marts/ stand in for the rest. It is laid out as an installed wheel is, so `custo` finds it too.
"""

import shutil
from pathlib import Path

import graph
from support import ROOT, Project

MODELS = (
    *("int_scr3040__positions", "int_scr3050__months", "int_tpb__concessions", "int_risk__cohorts"),
    *("stg_inputs__strays", "edition", "dim_segment", "notice_catalogue", "notice_wordings"),
)
FILES = ("dbt_project.yml", "profiles.yml", "models/groups.yml", "models/raw/sources.yml", "models/docs/columns.md")


def small_project(folder):
    package = shutil.copytree(ROOT / "src/custo_credito", folder / "site/custo_credito")
    root = package / "project"
    for name in ("macros", "tests/dbt/generic"):
        shutil.copytree(ROOT / name, root / name)
    shutil.copytree(Path(__file__).with_name("small_marts"), root / "models/marts/audit")
    nodes = [graph.FILES[name] for name in graph.in_order(MODELS)]
    for path in [*(ROOT / name for name in FILES), *nodes, *(path.with_suffix(".yml") for path in nodes)]:
        (copy := root / path.relative_to(ROOT)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)
    return Project(folder, root, PYTHONPATH=str(package.parent), DBT_WRITE_JSON="false")
