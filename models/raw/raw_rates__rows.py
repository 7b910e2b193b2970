from typing import Any

from custo_credito.landing import landed_rows
from custo_credito.readers.rates import READER


def model(dbt: Any, session: Any) -> Any:
    return landed_rows(session, READER, dbt.ref("raw_rates__files"), "rows")
