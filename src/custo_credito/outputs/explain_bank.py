"""`custo explain --bank`: a bank's sheet, and its ICC in each product down to its lenders' rates and their files."""

from collections.abc import Iterator
from datetime import date

import duckdb

from custo_credito.errors import CustoError
from custo_credito.language import labels, notices
from custo_credito.language.messages import _, ngettext
from custo_credito.language.words import Words
from custo_credito.outputs.bank_search import find
from custo_credito.outputs.bank_sheet import Sheet

SCOPE = "reference_month = $1 and bank = $2"
PRODUCTS = f"""
    select product, icc_pct_aa, market_icc_pct_aa, own_rate_share, quality, flags from bank_icc
    where {SCOPE} and coalesce(product = lower($3), true) order by balance_brl desc
"""
PARTS = f"""
    select modality_key, balance_brl / sum(balance_brl) over (), rate_pct_am, own_rate_share
    from int_banks__product_parts where {SCOPE} and product = $3 order by 2 desc
"""
LENDERS = f"""
    select institution, rate_pct_am, coalesce(book_brl, 0), recent_months from int_banks__lender_weights
    where {SCOPE} and modality_key = $3 order by 3 desc
"""
FILES = f"""
    select distinct file_name from stg_rates__windows
    where list_contains($3, modality_key) and starts_on <= last_day($1)
        and institution in (select institution from int_banks__links where {SCOPE}) order by 1
"""
MOST_FILES = 20


def lines(
    warehouse: duckdb.DuckDBPyConnection, asked: str, month: date | None, product: str | None, say: Words
) -> Iterator[str]:
    found = find(warehouse, asked, month)
    bank, name, month = found.code, found.name, found.month
    if not (products := warehouse.execute(PRODUCTS, [month, bank, product]).fetchall()) and product:
        raise CustoError(
            _("{name} has no product {product}; leave --product out to list them", name=name, product=product)
        )
    if found.is_synthetic:
        yield say(_("SYNTHETIC SAMPLE: these figures describe no real market."))
    if not product:
        yield from Sheet(warehouse, found, say).lines()
        if not products:
            return
        yield ""
    yield say("explain_bank", name=name, bank=bank, period=f"{month:%Y-%m}")
    keys, names = [], labels.value_labels(warehouse, say)["modality_key"]
    for product, icc, market, share, quality, flags in products:
        figures = {
            "icc": "-" if icc is None else say.number(icc, 6),
            "market": say.number(market),
            "share": f"{share:.0%}",
        }
        yield "\n" + say("explain_product", name=say(f"product_{product}"), **figures)
        yield from (f"   {say(line)}" for line in notices.quality_lines(quality, flags))
        for key, weight, rate, own in warehouse.execute(PARTS, [month, bank, product]).fetchall():
            keys.append(key)
            part = f"{say.number(weight, 8)} x {say.number(rate, 8)}{say('a_month')}"
            yield f"   {names[key]:<66}{part}" + say("explain_nations") * (not own)
            for lender, rate, loans, months in warehouse.execute(LENDERS, [month, bank, key]).fetchall():
                numbers = {"rate": say.number(rate, 8), "loans": say.number(loans, 0)}
                yield "      " + say(
                    ngettext(
                        "lender {lender}: {rate}% a month, R$ {loans} of loans, {count} month",
                        "lender {lender}: {rate}% a month, R$ {loans} of loans, {count} months",
                        months,
                        lender=lender,
                        **numbers,
                    )
                )
    files = [file for (file,) in warehouse.execute(FILES, [month, bank, keys]).fetchall()]
    yield from ("\n" + say("explain_rates"), *(f"   {file}" for file in files[-MOST_FILES:]))
    if len(files) > MOST_FILES:
        yield "   " + say("explain_others", count=len(files) - MOST_FILES)
