"""The site's exports: a row for each lender or conglomerate, under up to three header rows, in thousands of reais."""

from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.language.messages import _
from custo_credito.readers.base import Emit
from custo_credito.readers.dates import read_dates
from custo_credito.readers.ifdata.rows import TABLES, read_codes, read_conglomerates
from custo_credito.readers.ifdata.titles import NEW_CHART_YEAR, book_item_of, item_of, report_of
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table
from custo_credito.readers.text import slug
from custo_credito.readers.typed import as_rows

NAMES = {
    "codigo": ("code",),
    "data": ("date",),
    "tcb": (),
    "td": (),
    "instituicao_financeira": ("instituicao", "institution"),
}
REQUIRED = ("codigo", "data", "instituicao_financeira")
PRUDENTIAL_CODE = r"^\D?1[.,]?000[.,]?0\d\d[.,]?\d{3}$"
"""A lender that is a prudential conglomerate by itself has such a code too."""
INDIVIDUAL_ONLY = {"conglomerado", "conglomerado_financeiro", "conglomerado_prudencial", "ti"}


def read_export(table: Table, emit: Emit) -> date | None:
    at = table.find(NAMES)
    is_individual = bool(INDIVIDUAL_ONLY & set(map(slug, table.header)))
    if not is_individual and "td" not in at:
        raise table.error(
            _("the header has no column TD and no column Conglomerado, so its codes cannot be told apart")
        )
    groups = _merge_header_rows(table, at)
    if not len(table):
        return None
    dates = read_dates(table, at["data"])
    is_group = pa.repeat(False, len(table)) if is_individual else pc.equal(pc.utf8_upper(table.columns[at["td"]]), "C")
    is_group = pc.or_(is_group, pc.match_substring_regex(table.columns[at["codigo"]], PRUDENTIAL_CODE))
    year = pc.max(dates).as_py().year
    report, names = report_of(table.header, year), table.text(at["instituicao_financeira"])
    is_prudential = pc.any(pc.match_substring_regex(names, r"(?i)\bprudencial\s*$")).as_py()
    is_prudential |= report.startswith("credit") and year >= NEW_CHART_YEAR
    scope = "individual" if is_individual else "prudential" if is_prudential else "financial"
    place = {"reference_date": dates, "institution": read_codes(table, at["codigo"], is_group)}
    place["scope"] = pa.repeat(scope, len(table))

    profile = {"name": names}
    if "tcb" in at:
        profile["macro_segment"] = pc.utf8_lower(table.text(at["tcb"]))
    # From 2025 two columns are titled Conglomerado Prudencial: the name, and then the code.
    last_titled = {slug(title): n for n, title in enumerate(table.header)}
    links = {"financial_conglomerate": "conglomerado_financeiro", "prudential_conglomerate": "conglomerado_prudencial"}
    profile |= {name: read_conglomerates(table, last_titled[t]) for name, t in links.items() if t in last_titled}
    profile["has_conglomerates"] = pa.repeat("financial_conglomerate" in profile, len(table))
    emit("lenders", as_rows(table, TABLES["lenders"], place | profile))

    items: dict[int, str] = {}
    for n, (group, title) in enumerate(zip(groups, table.header, strict=True)):
        item = book_item_of(group, title) if report.startswith("credit") else item_of(group, title, year, report)
        if item in items.values():
            raise table.error(_("two columns mean {item}", item=item), column=n)
        items |= {n: item} if item else {}
    if not items and "total_geral" not in last_titled:
        table.notes.append(_("it has none of the columns that are used, so only names and macro-segments were read"))
    rows = as_rows(table, TABLES["items"], place | {"report": pa.repeat(report, len(table))})
    for position, values in read_numbers(table, items, usual=",").items():
        cause = _("the value is not a whole number of thousands; was a thousands separator read as a decimal point?")
        table.refuse(pc.not_equal(values, pc.floor(values)), cause, position)
        informed = rows.drop_columns(["ifdata_item", "thousands"]).append_column("thousands", values)
        informed = informed.append_column("ifdata_item", pa.repeat(items[position], len(table)))
        emit("items", informed.filter(pc.is_valid(values)))
    return pc.max(dates).as_py()


def _merge_header_rows(table: Table, at: dict[str, int]) -> list[str]:
    """Titles each column by its lowest header, keeps the lenders' rows, and returns the group over each column."""
    # Lower header rows, and the totals at the foot, have neither a code nor a date.
    is_lender = np.asarray(pc.or_(pc.is_valid(table.text(at["codigo"])), pc.is_valid(table.text(at["data"]))))
    is_lender = is_lender & np.asarray(pc.not_equal(table.columns[at["data"]], table.header[at["data"]]))
    groups = [""] * len(table.header)
    for row in range(min(2, int(is_lender.argmax()) if is_lender.any() else len(table))):
        above = ""
        for n, title in enumerate(list(table.header)):
            above = title or above  # a group's name stands only over its first column
            if lower := table.text(n)[row].as_py():
                groups[n], table.header[n] = above, lower
    table.keep(is_lender)
    short, table.lines = table.lines < 0, np.abs(table.lines)
    table.refuse(short, _("the row has fewer fields than the header; is the file truncated?"))
    return groups
