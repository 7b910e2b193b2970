"""Finds the bank that a person means by a name, a code or a CNPJ."""

from dataclasses import dataclass
from datetime import date

import duckdb

from custo_credito.errors import CustoError
from custo_credito.language.messages import _

# A whole name beats the start of a word, and that any other part of one. Then the latest and the largest bank wins.
BANKS = """
    with asked as (select lower(strip_accents(trim($1))) as text),
    books as (
        select bank, reference_month, max(balance_brl) as balance_brl from (
            select bank, reference_month, balance_brl from bank_benchmark
            union all select bank, reference_month, balance_brl from bank_icc
        ) group by all
    )
    select bank, everyday_name, reference_month, is_synthetic, latest_bank from books join dim_bank using (bank), asked
    where coalesce(reference_month = $2, true) and (
        upper(text) in (bank, latest_bank) or contains(search_names, text)
        or contains(lower(strip_accents(member_names)), text)
        or (reference_month, bank) in (select (reference_month, bank) from int_banks__links where institution = $1)
    )
    order by contains('|' || search_names || '|', '|' || text || '|') desc,
        contains(' ' || replace(search_names, '|', ' '), ' ' || text) desc,
        contains(search_names, text) desc,
        reference_month desc, contains(lower(strip_accents(name)), text) and $2 is not null desc, balance_brl desc
    limit 1
"""


@dataclass(frozen=True)
class Bank:
    code: str
    name: str
    month: date
    is_synthetic: bool
    latest_code: str


def find(warehouse: duckdb.DuckDBPyConnection, asked: str, month: date | None) -> Bank:
    if asked.strip() and (found := warehouse.execute(BANKS, [asked, month]).fetchall()):
        return Bank(*found[0])
    raise CustoError(
        _(
            "no bank with a loan book matches {asked}{when}; give its name, code or CNPJ, and a quarter's end",
            asked=asked,
            when=_(" in {month:%Y-%m}", month=month) if month else "",
        )
    )
