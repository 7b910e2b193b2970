"""Each 3040 contract's price, for the lender's own use. This is the only output that names borrowers."""

from pathlib import Path

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.storage.reading import reading

CONTRACTS = """
    select portfolio, loans.ipoc, loans.borrower_id as borrower, loans.contract_id as contract, priced.modality_key,
        priced.rating, performing_brl as exposure_brl, pd, lgd, pd_basis, expected_loss_brl,
        capital_brl as economic_capital_brl, rate_pct_am, funding_pct_am, required_brl, earned_brl,
        earned_brl - required_brl as surplus_brl
    from intermediate.int_pricing__contracts as priced
    join staging.stg_scr3040__operations as loans using (document_id, position)
"""


def export_contracts(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".parquet"):
        raise CustoError(_("contracts can be millions of rows, so their file must end in .csv or .parquet"))
    with reading() as warehouse:
        if not warehouse.execute("from int_pricing__terms limit 1").fetchall():
            raise CustoError(_("no 3040 is priced, so there are no contracts; put one in scr3040/ and build"))
        rows = warehouse.sql(CONTRACTS)
        (rows.write_csv if path.suffix.lower() == ".csv" else rows.write_parquet)(str(path))
