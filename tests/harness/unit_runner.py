"""Runs dbt's unit tests without dbt, in milliseconds, so that thousands of changed models can be tried.

The inputs take their columns from a built warehouse, as in dbt, and doubles are compared to six decimals.
"""

import csv
import io
import re
from collections import Counter
from functools import cached_property

import duckdb
from graph import FILES, SCHEMAS, Renderer, in_order, properties

from custo_credito.settings import SAMPLE_DAY
from custo_credito.storage.sql import literal

SEARCH_PATH = ",".join(f"custo_credito.{name}" for name in SCHEMAS)


class Runner:
    def __init__(self, warehouse):
        self.session = duckdb.connect(config={"threads": 1, "memory_limit": "4GB"})
        self.session.execute(f"attach {literal(warehouse)} as custo_credito (read_only)")
        columns = "select table_name, map(list(lower(column_name)), list(data_type)) from duckdb_columns() "
        self.columns = dict(
            self.session.execute(columns + "where database_name = 'custo_credito' group by 1").fetchall()
        )
        self.render = Renderer()
        self.session.create_function("custo_fixed_day", lambda: SAMPLE_DAY, [], "DATE")

    def select(self, fixture, columns):
        """A fixture as a query with these columns."""
        if fixture.get("format") == "sql":
            return fixture["rows"]
        rows = fixture["rows"]
        rows = list(csv.DictReader(io.StringIO(rows))) if isinstance(rows, str) else rows
        rows = [{name.lower(): value for name, value in row.items()} for row in rows]
        assert not (unknown := {name for row in rows for name in row} - columns.keys()), f"no column {unknown}"

        def cell(value):
            return "null" if value in (None, "") else "'" + str(value).replace("'", "''") + "'"

        selects = [
            "select " + ", ".join(f'{cell(row.get(name))}::{kind} as "{name}"' for name, kind in columns.items())
            for row in rows or [{}]
        ]
        return " union all ".join(selects) + " limit 0" * (not rows)

    def work(self, given, *steps):
        """A session in which some models have been built, in turn, from the rows given for the tables before them."""
        self.session.execute("use memory.main; drop schema if exists worked cascade; create schema worked")
        self.session.execute(f"set search_path = 'memory.worked,{SEARCH_PATH}'")
        queries = {name: self.select({"rows": rows}, self.columns[name]) for name, rows in given.items()}
        queries |= {name: self.render(FILES[name].read_text()).sql for name in steps}
        for name, query in queries.items():
            self.session.execute(f"create table memory.worked.{name} as {query}")
        return self.session

    def rebuild(self, mart, filters):
        """A session in which the models between some filtered tables and a mart have been built again."""
        self.session.execute("use memory.main; drop schema if exists again cascade; create schema again")
        self.session.execute(f"set search_path = '{SEARCH_PATH}'")
        for table, condition in filters.items():
            self.session.execute(f"create table memory.again.{table} as from {table} where {condition}")
        self.session.execute(f"set search_path = 'memory.again,{SEARCH_PATH}'")
        changed = set(filters)
        for name, node in in_order([mart]).items():
            if name not in changed and changed & {*node.parents, *re.findall(r"raw_\w+", node.sql)}:
                self.session.execute(f"create table memory.again.{name} as {self.render(FILES[name].read_text()).sql}")
                changed.add(name)
        return self.session

    def rows(self, query, columns, schema="memory.main"):
        self.session.execute(f"use {schema}")
        shown = [
            f'round("{name}"::double, 6) + 0' if kind == "DOUBLE" else f'"{name}"::varchar'
            for name, kind in columns.items()
        ]
        return Counter(self.session.execute(f"select {', '.join(shown)} from ({query}\n)").fetchall())


class Model:
    def __init__(self, runner, path):
        self.runner, self.path, self.name, self.text = runner, path, path.stem, path.read_text()
        self.tests = properties(path.stem).get("unit_tests", [])

    @staticmethod
    def inputs(test):
        """A test's fixtures, by the table that each stands for."""
        return {
            "raw_" * given["input"].startswith("source") + re.findall(r"'(\w+)'", given["input"])[-1]: given
            for given in test["given"]
        }

    @cached_property
    def prepared(self):
        """Each test with its inputs loaded into a schema, the columns that it compares and the rows that it expects."""
        prepared, session = [], self.runner.session
        for number, test in enumerate(self.tests):
            schema = f"memory.{self.name}_{number}"
            session.execute(f"create schema {schema}")
            for name, given in self.inputs(test).items():
                whole_seed = f"from custo_credito.seeds.{name}"
                rows = self.runner.select(given, self.runner.columns[name]) if "rows" in given else whole_seed
                session.execute(f"create table {schema}.{name} as {rows}")
            rows, columns = test["expect"]["rows"], self.runner.columns[self.name]
            is_csv = test["expect"].get("format") == "csv"
            names = (
                rows.partition("\n")[0].split(",")
                if is_csv
                else rows[0]
                if rows and isinstance(rows, list)
                else columns
            )
            compared = {name: columns[name] for name in names}
            prepared.append(
                (test, schema, compared, self.runner.rows(self.runner.select(test["expect"], compared), compared))
            )
        return prepared

    def failures(self, text, changed_vars=None):
        """Each test that the model fails when its SQL is `text`, with the rows that it lacks and has in excess."""
        for test, schema, compared, expected in self.prepared:
            chosen = test.get("overrides", {}).get("vars", {}) | (changed_vars or {})
            actual = self.runner.rows(self.runner.render(text, chosen).sql, compared, schema)
            if actual != expected:
                yield test["name"], list(expected - actual), list(actual - expected)
