from typing import Any

from custo_credito.landing import land
from custo_credito.readers.quotes import READER


def model(dbt: Any, session: Any) -> Any:
    return land(READER, dbt.source("inputs", "quotes"), session)
