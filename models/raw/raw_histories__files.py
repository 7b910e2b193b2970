from typing import Any

from custo_credito.landing import land
from custo_credito.readers.histories import READER


def model(dbt: Any, session: Any) -> Any:
    return land(READER, dbt.source("inputs", "histories"), session)
