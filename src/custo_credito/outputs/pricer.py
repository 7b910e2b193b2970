"""Prices quotes by running the models' own SQL on the last edition, which stays as it is."""

import threading
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any, Self, TypeAlias

import duckdb
import pandas as pd
import pyarrow as pa
import yaml

from custo_credito import settings
from custo_credito.engine import rendering, steps
from custo_credito.errors import CustoError, InputError
from custo_credito.language.messages import _, chosen_language, joined, worded
from custo_credito.readers import frames, quotes
from custo_credito.readers.tables import Table
from custo_credito.storage import older
from custo_credito.storage.companion import FIRST_QUOTE_STEP, QUOTE_MARTS
from custo_credito.storage.reading import reading, unreadable

Quotes: TypeAlias = pd.DataFrame | Mapping[str, Any] | None
FILE = "quote"
REMARKS = pa.schema(dict.fromkeys(("file_name", "sheet", "code"), pa.string()) | {"line": pa.int64()})
NO_CARD = "create temporary view int_quotes__card_loans as select null::varchar as quote, true as is_card limit 0"


class Pricer:
    """Holds one edition open, and answers from it until it is closed, whatever is built meanwhile.

    Each method takes one quote, as keywords or a mapping, or a data frame of them, with the columns of quotes/.
    """

    def __init__(self, folder: str | Path | None = None) -> None:
        with ExitStack() as opened, settings.looking_in(folder):
            self.session = opened.enter_context(reading())
            self._chosen = dict(self.session.execute("select name, value from edition").fetchall())
            project = (settings.project_dir() / "dbt_project.yml").read_text(encoding="utf-8")
            values = yaml.load(project, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["vars"] | self._chosen
            self._jinja = rendering.environment(ref=str, var=values.__getitem__, source=lambda _, name: f"raw_{name}")
            self._queries: dict[str, str] = {}
            self._lock = threading.RLock()
            self.session.execute(NO_CARD)
            older.give_no_prepayments(self.session)
            self._law = () if "as_of" in self._chosen else older.give_todays_law(self.session)
            self._opened = opened.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def close(self) -> None:
        self._opened.close()

    def price(self, quotes: Quotes = None, /, **columns: Any) -> Any:
        """One quote's row of `loan_quotes` as a dict, or a frame's rows as a frame with the same index."""
        with self.priced(quotes, columns, "loan_quotes"):
            rows = self._rows("loan_quotes", "line")
        if isinstance(quotes, pd.DataFrame):
            return rows.to_pandas(date_as_object=False).set_axis(quotes.index)
        return rows.to_pylist()[0]

    def schedule(self, quotes: Quotes = None, /, **columns: Any) -> pd.DataFrame:
        """The quotes' rows of `quote_schedules`."""
        with self.priced(quotes, columns, "quote_schedules"):
            return self._rows("quote_schedules", "line, month_number").to_pandas(date_as_object=False)

    def trace(self, quotes: Quotes = None, /, **columns: Any) -> pd.DataFrame:
        """The quotes' rows of `quote_traces`."""
        with self.priced(quotes, columns, "quote_traces"):
            return self._rows("quote_traces", "line, item_order").to_pandas()

    @contextmanager
    def priced(self, given: Quotes, columns: Mapping[str, Any], *marts: str) -> Iterator[duckdb.DuckDBPyConnection]:
        """The session, in which these marts hold only the given quotes."""
        rows, remarks = read_quotes(given, columns)
        with self._lock:
            try:
                self.session.register("stg_inputs__today", pa.table({"as_of": [self._today()]}))
                self.session.register("raw_quotes__rows", rows)
                self.session.register("stg_inputs__remarks", remarks)
                self._run([*self._law, *steps.between(FIRST_QUOTE_STEP, *marts or QUOTE_MARTS)])
            except (duckdb.IOException, duckdb.CatalogException, duckdb.BinderException) as error:
                raise unreadable(error) from None
            yield self.session

    def _run(self, models: Sequence[str]) -> None:
        """A temporary table hides the edition's table of the same name."""
        for model in models:
            if model not in self._queries:
                self._queries[model] = self._jinja.from_string(steps.text_of(model)).render()
            self.session.execute(f"create or replace temporary table {model} as {self._queries[model]}")

    def _rows(self, mart: str, order: str) -> pa.Table:
        query = f"select {mart}.* from {mart} join {FIRST_QUOTE_STEP} using (quote) order by {order}"
        return pa.table(self.session.sql(query))

    def _today(self) -> date:
        """An edition may be older than a change of law, so its own day holds only if that day was chosen."""
        if self._chosen.get("as_of_is_fixed") == "true":
            return date.fromisoformat(self._chosen["as_of"])
        return settings.day_asked_for() or date.today()


def read_quotes(given: Quotes, columns: Mapping[str, Any]) -> tuple[pa.Table, pa.Table]:
    """The quotes as rows of quotes/, read by the same rules, and the reader's remarks on them."""
    if isinstance(given, pd.DataFrame):
        table = frames.table_of(given.assign(**columns).items())
    else:
        table = frames.one_row({"quote": "loan", **({} if given is None else given), **columns})
    try:
        rows = quotes.read_given(table)
        _refuse_repeats(table, rows)
    except InputError as error:
        row = isinstance(given, pd.DataFrame) and error.line and _("row {row}", row=error.line)
        raise InputError(error.cause, place=joined(", ", [row, error.place])) from None
    if table.notes and not isinstance(given, pd.DataFrame):
        raise CustoError(*table.notes)
    for note in table.notes:
        warnings.warn(worded(note, chosen_language()), stacklevel=5)
    remarks = pa.Table.from_pylist([asdict(remark) | {"file_name": FILE} for remark in table.remarks], REMARKS)
    return rows.append_column("file_name", pa.repeat(FILE, len(rows))), remarks


def _refuse_repeats(table: Table, rows: pa.Table) -> None:
    names = rows["quote"].to_pandas()
    table.refuse((names.duplicated() & names.notna()).to_numpy(), _("an earlier quote has the same name"))
