"""The project's SQL rendered without dbt, whose start-up and bookkeeping take most of a small build's time.

Tests of figures build with `build`, which runs the same models, seeds, keys and data tests. Tests of the build itself
use dbt, and several of them require both to give the same marts.
"""

import glob
import json
import os
import re
import tempfile
from dataclasses import dataclass
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import duckdb
import yaml
from unchanged import Unchanged

from custo_credito import __version__, settings
from custo_credito.engine import rendering
from custo_credito.language import sql
from custo_credito.storage.publish import publish

ROOT = Path(__file__).resolve().parents[2]
VARS = yaml.safe_load((ROOT / "dbt_project.yml").read_text())["vars"]
SCHEMAS = ("seeds", "raw", "staging", "intermediate", "marts")
FILES = {p.stem: p for pattern in ("models/**/*.sql", "models/**/*.py", "seeds/*/*.csv") for p in ROOT.glob(pattern)}
SINGULAR_TESTS = sorted(ROOT.glob("tests/dbt/singular/*.sql"))
SOURCES = yaml.safe_load((ROOT / "models/raw/sources.yml").read_text())["sources"]
PATTERNS = {table["name"]: table["config"]["meta"]["pattern"] for table in SOURCES[0]["tables"]}


@dataclass
class Rendered:
    sql: str
    parents: set
    vars_read: set


class Renderer:
    def __init__(self, name_of=lambda name: name):
        def ref(name):
            self.result.parents.add(name)
            return name_of(name)

        def var(name):
            self.result.vars_read.add(name)
            return self.vars[name]

        def source(group, name):
            return name_of(f"raw_{name}") if group == "landed" else f"glob(custo_inputs() || '/{PATTERNS[name]}')"

        self.jinja = rendering.environment(ref=ref, var=var, source=source, allowed_vars=lambda: VARS)
        tests = "".join(path.read_text() for path in ROOT.glob("tests/dbt/generic/*.sql"))
        self.jinja.globals |= vars(self.jinja.from_string(re.sub("{% (end)?test", r"{% \1macro", tests)).module)
        self.template = cache(self.jinja.from_string)

    def __call__(self, text, changed_vars=None):
        self.vars, self.result = VARS | (changed_vars or {}), Rendered("", set(), set())
        self.result.sql = self.template(text).render()
        return self.result


def relation(name):
    return (
        f"{FILES[name].relative_to(ROOT).parts[FILES[name].suffix != '.csv']}.{name}"
        if name in FILES
        else f"raw.{name}"
    )


@cache
def properties(name):
    return yaml.load(FILES[name].with_suffix(".yml").read_text(), yaml.CSafeLoader)


def meta_of(name):
    return _described(name)["config"]["meta"]


def grain_of(name):
    """A model's or a seed's key. A reader's view states none."""
    return meta_of(name)["grain"] if name in FILES else []


def _described(name):
    return next(iter(properties(name).values()))[0]


def data_tests(name, rows):
    """The queries of a model's generic tests, its grain's among them, on the rows of any relation."""
    macros, meta = _nodes("{}")[2], meta_of(name)
    yield macros["unique_key"](rows, meta["grain"], meta.get("nullable", []))
    for test in _described(name)["data_tests"]:
        for kind, given in test.items() if "grain" not in test else ():
            yield macros[kind](rows, **given["arguments"])


@cache
def _nodes(changed_vars):
    render, nodes = Renderer(relation), {}
    for name, path in FILES.items():
        if path.suffix == ".sql":
            nodes[name] = render(path.read_text(), json.loads(changed_vars))
        else:
            nodes[name] = Rendered("", set(re.findall(r'dbt.ref\("(\w+)"', path.read_text())), set())
    singular = {path.stem: render(path.read_text(), json.loads(changed_vars)) for path in SINGULAR_TESTS}
    return nodes, singular, render.jinja.globals


def in_order(targets=(), changed_vars=None):
    """The targets and all that they need, or every node, each after its parents."""
    nodes = _nodes(json.dumps(changed_vars or {}))[0]
    wanted = set(targets or nodes)
    order = list(TopologicalSorter({name: node.parents for name, node in nodes.items()}).static_order())
    for name in reversed(order):
        wanted |= nodes[name].parents if name in wanted else set()
    return {name: nodes[name] for name in order if name in wanted}


def build(data, out, *targets, **changed_vars):
    """Builds the targets, or builds everything and publishes it."""
    _build(data, out, targets, changed_vars, empty_warehouse())


@cache
def _empty_build():
    folder = tempfile.TemporaryDirectory()
    Path(folder.name, "data").mkdir()
    _build(Path(folder.name, "data"), Path(folder.name), (), {}, None)
    return folder


def empty_warehouse():
    """A build without any input, which is made once."""
    return Path(_empty_build().name, settings.WAREHOUSE_FILE)


def _build(data, out, targets, changed_vars, empty):
    out.mkdir(parents=True, exist_ok=True)
    nodes, singular = in_order(targets, changed_vars), _nodes(json.dumps(changed_vars))[1]
    with (
        mock.patch.dict(os.environ, CUSTO_DATA=str(data), CUSTO_OUT=str(out), CUSTO_SAMPLE=""),
        duckdb.connect(str(out / "custo_credito.duckdb"), config={"threads": 1}) as session,
    ):
        session.create_function("custo_inputs", lambda: glob.escape(str(data)), [], "VARCHAR")
        sql.give_translations(session)
        session.create_function("custo_fixed_day", settings.fixed_day, [], "DATE", null_handling="special")
        session.create_function("custo_version", lambda: __version__, [], "VARCHAR")
        unchanged = empty and Unchanged(session, empty, _nodes("{}")[0], relation)
        session.execute(";".join(["begin", *(f"create schema if not exists {schema}" for schema in SCHEMAS)]))
        for name, node in nodes.items():
            if unchanged and unchanged.copy(name, node):
                continue
            _create(session, name, node.sql, _described(name))
            for query in data_tests(name, relation(name)):
                assert not session.execute(query).fetchall(), query
            if unchanged:
                unchanged.compare(name)
        for name, test in singular.items():
            assert not (test.parents <= nodes.keys() and session.execute(test.sql).fetchall()), name
        session.execute("commit; detach database if exists empty")
        if not targets:
            publish(session)


def build_again(session, first, last, changed_vars):
    """The models from one to another, in a warehouse that has been built."""
    changed = {first}
    for name, node in in_order([last], changed_vars).items():
        if name == first or changed & node.parents:
            changed.add(name)
            _create(session, name, node.sql, _described(name))


def _create(session, name, query, described):
    path = FILES[name]
    if path.suffix == ".csv":
        types = described["config"]["column_types"]
        query = f"from read_csv('{path}', header=true, delim=',', null_padding=true, types={types})"
    elif path.suffix == ".py":
        dbt = SimpleNamespace(
            ref=lambda parent: session.sql(f"from {relation(parent)}"),
            source=lambda _, folder: session.sql(f"from glob(custo_inputs() || '/{PATTERNS[folder]}')"),
        )
        exec(path.read_text(), module := {})
        session.register("model_rows", module["model"](dbt, session))
        query = "from model_rows"
    kind = "view" if "materialized='view'" in path.read_text() else "table"
    session.execute(f"create or replace {kind} {relation(name)} as ({query}\n)")
