"""The Olinda service's replies: values in long form and in reais, and the register of lenders."""

from datetime import date
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Emit
from custo_credito.readers.dates import is_date, read_dates
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.ifdata.rows import TABLES, read_codes, read_conglomerates
from custo_credito.readers.ifdata.titles import book_item_of, item_of
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table
from custo_credito.readers.typed import as_rows

VALUES = ("tipoinstituicao", "codinst", "anomes", "numerorelatorio", "grupo", "nomecoluna", "saldo")
REGISTER = ("codinst", "data", "nomeinstituicao", "tcb", "codconglomeradofinanceiro", "codconglomeradoprudencial")
SCOPES = {"1": "prudential", "2": "financial", "3": "individual"}
REPORTS = {"1": "summary", "2": "assets", "3": "liabilities", "4": "income", "11": "credit_pf", "13": "credit_pj"}


def read_values(table: Table, emit: Emit) -> date | None:
    at = table.find(dict.fromkeys(VALUES, ()))
    drop_footer(table, at["anomes"], is_date)
    if not len(table):
        return None
    dates = read_dates(table, at["anomes"])
    reports = [REPORTS.get(number or "") for number in table.text(at["numerorelatorio"]).to_pylist()]
    titles = (table.columns[at[name]].to_pylist() for name in ("grupo", "nomecoluna"))
    items = pa.array(list(map(_item, reports, *titles, pc.year(dates).to_pylist())), pa.string())
    is_used = np.asarray(pc.is_valid(items))
    if not is_used.any():
        table.notes.append(_("it has none of the items that are used"))
    table.keep(is_used)
    scopes = pa.array([SCOPES.get(kind or "") for kind in table.text(at["tipoinstituicao"]).to_pylist()], pa.string())
    table.refuse(pc.is_null(scopes), _("the value is not 1, 2 or 3"), at["tipoinstituicao"])
    reais = read_numbers(table, [at["saldo"]])[at["saldo"]]
    columns = {
        "reference_date": dates.filter(is_used),
        "institution": read_codes(table, at["codinst"], _is_conglomerate(table, at["codinst"])),
        "scope": scopes,
        "report": pa.array(reports, pa.string()).filter(is_used),
        "ifdata_item": items.filter(is_used),
        "thousands": pc.divide(reais, 1000.0),
    }
    emit("items", as_rows(table, TABLES["items"], columns).filter(pc.is_valid(reais)))
    return pc.max(dates).as_py()


def read_register(table: Table, emit: Emit) -> date | None:
    at = table.find(dict.fromkeys(REGISTER, ()))
    drop_footer(table, at["data"], is_date)
    is_group, segments = _is_conglomerate(table, at["codinst"]), pc.utf8_lower(table.text(at["tcb"]))
    columns = {
        "reference_date": read_dates(table, at["data"]),
        "institution": read_codes(table, at["codinst"], is_group),
        "scope": pc.if_else(is_group, "financial", "individual"),
        "name": table.text(at["nomeinstituicao"]),
        "macro_segment": pc.if_else(pc.equal(segments, "null"), None, segments),
        "financial_conglomerate": read_conglomerates(table, at["codconglomeradofinanceiro"]),
        "prudential_conglomerate": read_conglomerates(table, at["codconglomeradoprudencial"]),
        "has_conglomerates": pc.invert(is_group),
    }
    emit("lenders", as_rows(table, TABLES["lenders"], columns))
    return pc.max(columns["reference_date"]).as_py()


@lru_cache(maxsize=4096)
def _item(report: str | None, group: str, title: str, year: int) -> str | None:
    if report is None:
        return None
    group = "" if group == "null" else group
    return book_item_of(group, title) if report.startswith("credit") else item_of(group, title, year, report)


def _is_conglomerate(table: Table, column: int) -> pa.Array:
    return pc.match_substring_regex(table.columns[column], r"^[Cc]\d{7}$")
