from typing import Any

from custo_credito.landing import landed_rows
from custo_credito.numerics.correlations import with_valid_correlations
from custo_credito.readers.assumptions import READER


def model(dbt: Any, session: Any) -> Any:
    rows = landed_rows(session, READER, dbt.ref("raw_assumptions__files"), "rows")
    return with_valid_correlations(rows.to_arrow_table())
