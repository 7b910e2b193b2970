"""A quote's or a contract's way from its inputs to its rate, for a terminal or Excel."""

from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language import labels, notices
from custo_credito.language.messages import _
from custo_credito.language.words import Words
from custo_credito.outputs.export import write_tables
from custo_credito.outputs.quote import describe
from custo_credito.storage import disk
from custo_credito.storage.companion import QUOTE_MARTS
from custo_credito.storage.publish import rows_of

Row = Mapping[str, Any]
SCHEDULE = ("opening_balance_brl", "interest_brl", "principal_brl", "instalment_brl", "closing_balance_brl")
CONTRACT = """
    select contracts.*, terms.target_raroc_pct, books.target_basis, books.admin_basis, terms.reference_month,
        contracts.economic_capital_brl / contracts.exposure_brl as capital_share, priced.capital_basis,
        100 * terms.admin_share as running_cost_pct_aa,
        nullif(100 * (terms.cost_share - terms.admin_share), 0) as provision_less_fees_pct_aa,
        nullif(100 * terms.pis_cofins_rate, 0) as pis_cofins_pct, nullif(100 * terms.cbs_ibs_rate, 0) as cbs_ibs_pct,
        100 * terms.income_tax_rate as income_tax_pct, priced.flags, priced.quality, priced.is_synthetic,
        if(terms.funding_pct_am is null, 'icc', 'user') as funding_basis,
        if(coalesce(typed.pis_pct, typed.cofins_pct, typed.cbs_ibs_pct) is null, 'law', 'user') as indirect_basis,
        if(coalesce(typed.irpj_pct, typed.csll_pct) is null, 'law', 'user') as income_basis
    from contracts
    join int_pricing__terms as terms using (portfolio, rating, modality_key)
    join int_pricing__assumptions as books using (portfolio)
    join int_pricing__books as typed using (portfolio)
    join loan_pricing as priced using (portfolio)
    where $1 in (contracts.ipoc, contracts.contract)
    order by not terms.is_whole, portfolio, contracts.ipoc, contracts.borrower, contracts.exposure_brl desc
"""
CONTRACT_ITEMS = {
    "funding": {"funding_pct_am": "funding_basis"},
    "loss": {"pd": "pd_basis", "lgd": "lgd_basis", "loss_pct_am": ""},
    "cost": {"running_cost_pct_aa": "admin_basis", "provision_less_fees_pct_aa": "", "cost_pct_am": ""},
    "capital": {"capital_share": "capital_basis", "target_raroc_pct": "target_basis", "capital_pct_am": ""},
    "taxes": dict.fromkeys(("pis_cofins_pct", "cbs_ibs_pct"), "indirect_basis")
    | {"income_tax_pct": "income_basis", "taxes_pct_am": ""},
    "rate": {"required_pct_am": ""},
}
"""For each part, its items and the columns that say where they came from."""
MOST_CONTRACTS = 5


def choose_quote(session: DuckDBPyConnection, name: str) -> None:
    """Leaves only that quote in the session's marts of quotes."""
    names = [known for (known,) in session.execute("select quote from loan_quotes").fetchall()]
    if not names:
        raise CustoError(_("there are no quotes; put a table in quotes/ and build, or use custo quote --explain"))
    if name not in names:
        near = get_close_matches(name, names, 5, 0)
        raise CustoError(_("no quote has that name; the nearest are {names}", names=", ".join(near)))
    for mart in QUOTE_MARTS:
        session.execute(f"create temporary table {mart} as from marts.{mart} where quote = ?", [name])


def explain_quote(session: DuckDBPyConnection, say: Words) -> str:
    """The session's one quote in words, then its trace and its schedule."""
    lines = [describe(rows_of(session, "from loan_quotes")[0], say), ""]
    lines += _aligned(trace_cells(rows_of(session, "from quote_traces order by item_order"), say), "<<><")
    if months := rows_of(session, "from quote_schedules order by month_number"):
        lines += ["", *_aligned(schedule_cells(months, say), ">" * 8)]
    return "\n".join(lines)


def write_quote(session: DuckDBPyConnection, path: Path, language: str | None) -> None:
    if path.suffix.lower() != ".xlsx":
        raise CustoError(_("{name} must end in .xlsx", name=path.name))
    with disk.replacing(path) as scratch:
        write_tables(session, QUOTE_MARTS, scratch, language)


def explain_contract(session: DuckDBPyConnection, identifier: str, say: Words) -> str:
    """In the widest portfolio that has it. The identifier may hold a borrower's, so it is not repeated."""
    rows = rows_of(session, CONTRACT, identifier.strip())
    if not rows:
        raise CustoError(_("no performing contract of the latest 3040s has that IPOC or number"))
    rows = [row for row in rows if row["portfolio"] == rows[0]["portfolio"] or row["portfolio"].endswith(":all")]
    if len(rows) > MOST_CONTRACTS:
        raise CustoError(_("{count} contracts have that number; give an IPOC", count=len(rows)))
    return "\n\n".join("\n".join(map(say, _contract(row, say))) for row in rows)


def _contract(row: Row, say: Words) -> Iterator[str]:
    shown = {name: say.number(value, 2) for name, value in row.items() if isinstance(value, float)}
    yield from [say("synthetic")] * bool(row["is_synthetic"])
    yield _(
        "A contract of {modality} in {portfolio}, rated {rating}, with R$ {exposure_brl} performing in {month:month}.",
        **shown | {"modality": row["modality_key"], "portfolio": row["portfolio"], "rating": row["rating"]},
        month=row["reference_month"],
    )
    trace = [
        {"part": part, "item": item, "value": row[item], "origin": row.get(basis) or "computed", "origin_detail": None}
        for part, items in CONTRACT_ITEMS.items()
        for item, basis in items.items()
        if row[item] is not None
    ]
    yield from _aligned(trace_cells(trace, say), "<<><")
    if row["surplus_brl"] is None:
        yield _("It has no rate or no funding cost, so what it earns is not known.")
    else:
        yield _(
            "At {rate_pct_am}% a month, it earns R$ {earned_brl} a year over its funding, and needs R$ {required_brl}.",
            **shown,
        )
    yield from notices.quality_lines(row["quality"], row["flags"])


def trace_cells(trace: Sequence[Row], say: Words) -> list[list[str]]:
    """With a header. Each part is named once."""
    words = labels.trace_labels(say)
    cells, last = [[labels.column_label(name, say) for name in ("part", "item", "value", "origin")]], None
    for row in trace:
        origin = "" if row["origin"] == "computed" else words["origin"](row["origin"])
        origin += f" ({row['origin_detail']})" * bool(row["origin_detail"])
        part, last = words["part"](row["part"]) * (row["part"] != last), row["part"]
        cells.append([part, words["item"](row["item"]), _value(row["item"], row["value"], say), origin])
    return cells


def schedule_cells(months: Sequence[Row], say: Words) -> list[list[str]]:
    names = ("month_number", "due_date", "interest_days", *SCHEDULE)
    return [[labels.column_label(name, say) for name in names]] + [
        [
            *(str(row["month_number"]), say(_("{day}", day=row["due_date"])), say.number(row["interest_days"], 0)),
            *(_value(name, row[name], say) for name in SCHEDULE),
        ]
        for row in months
    ]


def _value(item: str, value: float, say: Words) -> str:
    if labels.FRACTIONS.fullmatch(item):
        return f"{say.number(100 * value, 3)}%"
    decimals = 4 if item.endswith("_pct_am") else 2
    return say.number(round(value, decimals) + 0.0, decimals)


def _aligned(cells: list[list[str]], sides: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        yield "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)).rstrip()
