"""Our `table`, `seed` and `operation_grain` honour the configs that a user may add, or refuse them by name."""

import pytest
from small_project import small_project
from support import write

LOG = "insert into main.log values ('{}')"
HOOKS = 'pre_hook=[before_begin("{}"), "{}"], post_hook=["{}", after_commit("{}")]'
MOMENTS = ("before", "pre", "post", "after")
PROPERTIES = """
seeds:
  - name: typed
    config:
      delimiter: ";"
      indexes: [{columns: [k]}]
      pre_hook: "insert into main.log values ('seed pre')"
      post_hook: "insert into main.log select 'seed ' || max(x) from {{ this }}"
  - name: granted_seed
    config: {grants: {select: [analyst]}}
models:
  - name: constrained
    config: {contract: {enforced: true}}
    constraints: [{type: primary_key, columns: [k]}]
    columns: [{name: k, data_type: integer, constraints: [{type: check, expression: k < 10}]}]
  - name: foreign_key
    config: {contract: {enforced: true}}
    columns: [{name: k, data_type: integer, constraints: [{type: foreign_key, expression: main.constrained (k)}]}]
  - name: without_a_contract
    columns: [{name: k, constraints: [{type: not_null}]}]
"""


def model(config="", rows="select {{ var('k', 1) }} as k"):
    return f"{{{{ config({config}) }}}}\n{rows}" if config else rows


def hooks(name):
    return HOOKS.format(*(LOG.format(f"{name} {moment}") for moment in MOMENTS))


FILES = {
    "seeds/own/typed.csv": "k;x\n1;7\n",
    "seeds/own/granted_seed.csv": "k\n1\n",
    "models/own/own.yml": PROPERTIES,
    "models/own/hooked.sql": model(hooks("table")),
    "models/own/monthly.sql": model(f"materialized='operation_grain', {hooks('monthly')}"),
    "models/own/in_python.py": f'def model(dbt, session):\n    dbt.config(post_hook="{LOG.format("python post")}")\n'
    '    return session.sql("select 1 as k").to_arrow_table()\n',
    "models/own/indexed.sql": model("indexes=[{'columns': ['k'], 'unique': true}]"),
    "models/own/with_header.sql": model("sql_header='set variable seven = 7;'", "select getvariable('seven') as k"),
    "models/own/vetoed.sql": model("post_hook=\"select error('vetoed') from {{ this }} where k > 9\""),
    "models/own/keyed.sql": model("meta={'grain': ['k']}", "select 1 as k from range({{ var('k', 1) }})"),
    "models/own/constrained.sql": model(),
    "models/own/foreign_key.sql": model(),
    "models/own/without_a_contract.sql": model(),
    "models/own/granted.sql": model("grants={'select': ['analyst']}"),
    "models/own/indexed_monthly.sql": model("materialized='operation_grain', indexes=[{'columns': ['k']}]"),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Built twice, the second time with a value that some of the models' configs must stop."""
    own = small_project(folder := tmp_path_factory.mktemp("configs"))
    write(own.root, FILES)
    data, out = write(folder / "inputs", {"README": ""}), folder / "built"
    own.dbt(data, out, "run-operation", "run_query", "--args", "{sql: 'create table main.log (what text)'}")
    choice = ("--select", "path:models/own", "path:seeds/own")
    own.build(data, out, *choice, fails=True)
    return own.build(data, out, *choice, "--vars", "{k: 10}", fails=True)


@pytest.mark.parametrize(
    ("name", "moments"), [("table", MOMENTS), ("monthly", MOMENTS), ("python", ("post",)), ("seed", ("pre", "7"))]
)
def test_hooks_run_in_order(built, name, moments):
    logged = built.rows(f"select what from main.log where starts_with(what, '{name} ') order by rowid")
    assert logged == [(f"{name} {moment}",) for moment in moments] * 2


def test_indexes_constraints_and_headers_are_there(built):
    indexes = built.rows("select table_name, is_unique from duckdb_indexes() order by 1")
    assert indexes == [("indexed", True), ("typed", False)]
    constraints = built.rows("select constraint_type from duckdb_constraints() where table_name = 'constrained'")
    assert {("PRIMARY KEY",), ("CHECK",)} <= set(constraints)
    assert (built.value("from indexed"), built.value("from with_header")) == (10, 7)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("vetoed", "vetoed"), ("constrained", "CHECK constraint failed"), ("keyed", "keyed has a repeated or empty key")],
)
def test_a_failure_leaves_the_old_table(built, name, cause):
    assert cause in built.log.partition(f"Error in model {name}")[2]
    assert built.rows(f"from {name}") == [(1,)]


@pytest.mark.parametrize(
    ("name", "what"),
    [
        ("granted", "grants"),
        ("granted_seed", "grants"),
        ("foreign_key", "a foreign key"),
        ("without_a_contract", "constraints"),
        ("indexed_monthly", "indexes"),
    ],
)
def test_what_cannot_be_honoured_is_refused(built, name, what):
    assert f"{name} cannot have {what}" in built.log
    assert not built.rows(f"from duckdb_tables() where table_name = '{name}'")
