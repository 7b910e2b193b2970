"""Finds a key that a model leaves out of a join, a window or a group.

A unit test's fixture is given two twins: copies of its rows under another lender, portfolio, year or scenario. The
first has other amounts. The second has the same ones, so that it meets the original in every other key. A model that
keeps the three apart gives each the same rows together as alone.
"""

from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml
from graph import grain_of, meta_of, relation

POOLED = yaml.safe_load(Path(__file__).with_name("pooled.yml").read_text())
YEARS_LATER = 400
"""The calendar repeats after these, and no window reaches across them."""
YEAR_COLUMNS = {"year", "first_year", "last_year", "before_year", "meeting_year"}
DATES_OF_LAW = {"mark_changes_on", "stale_from"}
"""These come from a seed through a model, and are the same for every twin."""
SYNONYMS = {
    "lender": {"institution", "bank", "lender", "entity", "financial_conglomerate", "prudential_conglomerate"},
    "modality_key": {"modality_key", "rates_modality_key", "proxy_modality_key", "public_proxy_modality_key"},
    "segment": {"segment", "part", "cell"},
    "sector": {"sector", "sector_a", "sector_b", "factor", "typed_name"},
}
IDENTIFIERS = {
    "lender": {"document_id", "position_id"},
    "time": {"document_id", "position_id"},
    "modality_key": {"position_id"},
    "portfolio": {"grid_id", "exposure_id"},
    "stress": {"grid_id"},
}
"""Numbers and hashes that belong to one value of a key, so that the twin needs its own."""
KEYS = {
    *("time", "portfolio", "scenario", "stress", "quote", "method", "scope", "rating", "concept", "credit_line"),
    *("curve_code", "index_name", "product", "ifdata_group", "grid_id", "sgs_code", "component", "lender_group"),
    *SYNONYMS,
}
"""What twins are made for, if the model's grain has it."""
MAIN_KEYS = {"lender": "institution", "time": "reference_month"}
"""These are tried too on a model whose rows are those of a filing, which has one lender and one month."""
FILLED = ("reference_date", "observed_on", *MAIN_KEYS.values())
"""Like a column of a grain, these get a value in the twin even if the fixture leaves them empty."""


@dataclass(frozen=True)
class Twins:
    key: str

    def carries(self, column, kind):
        if self.key == "time":
            return (kind == "DATE" and column not in DATES_OF_LAW) or column in YEAR_COLUMNS
        return column in SYNONYMS.get(self.key, {self.key}) and (kind == "VARCHAR" or column == self.key)

    def changes(self, column, kind):
        return self.carries(column, kind) or column in IDENTIFIERS.get(self.key, ())

    def parts(self, rows, table, columns, grain):
        """A fixture's rows as those that all three share, the original's own, and each twin's.

        A seed has twins only by its own key, and there is only one `all`.
        """
        changed = {name for name, kind in columns.items() if self.changes(name, kind)}
        if relation(table).startswith("seeds."):
            changed &= set(grain_of(table)) if self.key != "time" else set()
        is_own = "institution is distinct from 'all'" if self.key == "lender" and "institution" in changed else "true"
        own = f"{rows} where {is_own if changed else 'false'}"
        cells = ([self._cell(n, *column, place, grain) for place, column in enumerate(columns.items())] for n in (1, 2))
        return f"{rows} except all {own}", own, *(f"select {', '.join(twin)} {own}" for twin in cells)

    def _cell(self, number, column, kind, place, grain):
        if self.changes(column, kind):
            is_filled = column in (*grain, self.key, *FILLED)
            if kind == "VARCHAR":
                return f"concat({column}, '~{number}')" if is_filled else f"{column} || '~{number}'"
            if kind == "DATE":
                empty = "date '2020-01-01'" if is_filled else "null"
                return f"(coalesce({column}, {empty}) + interval {number * YEARS_LATER} year)::date"
            step = YEARS_LATER if column in YEAR_COLUMNS else 1_000_000
            return f"(coalesce({column}, {2020 if is_filled else 'null'}) + {number * step})::{kind}"
        if number == 1 and kind == "DOUBLE" and column not in (*grain, "confidence"):
            return f'"{column}" * (0.55 + 0.07 * (({place} + rowid) % 6))'  # unevenly, or ratios would stay
        return f'"{column}"'

    def side(self, model):
        """SQL that is 0 on the original's rows of a model, and 1 or 2 on a twin's. Nothing if the model lacks the key.

        The row of `all` sums the three, and one whose key may be empty, as a warning about no lender, can be anyone's.
        """
        kinds, nullable = model.runner.columns[model.name], meta_of(model.name).get("nullable", ())
        own = [column for column in grain_of(model.name) if self.carries(column, kinds[column])]
        if not own and {"document_id", "position_id"} & set(grain_of(model.name)):
            own = [column for column in kinds if column == MAIN_KEYS.get(self.key)]
        known = [f"{column} is not null" for column in own if column in nullable]
        known += [f"{column} is distinct from 'all'" for column in own if self.key == "lender"]
        numbers = ", ".join(self._number(column, kinds[column]) for column in own)
        return own and f"case when {' and '.join(['true', *known])} then greatest(0, {numbers}) end"

    def _number(self, column, kind):
        if kind == "VARCHAR":
            return f"try_cast(split_part({column}, '~', -1) as integer) * contains({column}, '~')::integer"
        if self.key == "time":
            return f"({f'year({column})' if kind == 'DATE' else column} - 1900) // {YEARS_LATER}"
        return f"{column} // 1000000"


@cache
def _cases(model):
    """Each unit test with each key. Its schemas hold the original alone, the first twin alone, and all three."""
    cases, session = [], model.runner.session
    for twins in (twins for twins in map(Twins, sorted(KEYS)) if twins.side(model)):
        for test, schema, _, _ in model.prepared:
            alone, together = f"{schema}_{twins.key}", f"{schema}_{twins.key}_together"
            statements = [f"create schema {alone}", f"create schema {together}"]
            for table in model.inputs(test):
                grain = [*grain_of(table), *grain_of(model.name)]
                fixture = session.table(f"{schema}.{table}")
                columns = dict(zip(map(str.lower, fixture.columns), map(str, fixture.types), strict=True))
                shared, own, scaled, same = twins.parts(f"from {schema}.{table}", table, columns, grain)
                statements += [
                    f"create table {alone}.{table} as ({shared}) union all {scaled}",
                    f"create table {together}.{table} as {own} union all from {alone}.{table} union all {same}",
                ]
            session.execute(";".join(statements))
            cases.append((twins, test, (schema, alone, together)))
    return cases


def disturbances(model, text, pooled=POOLED):
    """Each key by which one of the three changes another's rows, with the test and the rows lost and gained.

    A model that carries figures forward in time may change the later twin's, and never the earlier original's.
    """
    compared = {name: kind for name, kind in model.runner.columns[model.name].items() if not name.endswith("_id")}
    for twins, test, schemas in _cases(model):
        if model.name in pooled.get(twins.key, ()):
            continue
        sql = model.runner.render(text, test.get("overrides", {}).get("vars")).sql
        query = f"select *, {twins.side(model)} as side from ({sql}\n)"
        *apart, together = (model.runner.rows(query, compared | {"side": "INTEGER"}, schema) for schema in schemas)
        for side, name in enumerate((twins.key, "carried_forward" if twins.key == "time" else twins.key)):
            alone, mixed = _of_side(apart[side], side), _of_side(together, side)
            if alone != mixed and model.name not in pooled.get(name, ()):
                yield name, test["name"], list(alone - mixed), list(mixed - alone)


def _of_side(rows, side):
    return Counter(row for row in rows.elements() if row[-1] == str(side))
