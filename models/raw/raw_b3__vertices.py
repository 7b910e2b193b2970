from typing import Any

from custo_credito.landing import landed_rows
from custo_credito.readers.b3 import READER


def model(dbt: Any, session: Any) -> Any:
    return landed_rows(session, READER, dbt.ref("raw_b3__files"), "vertices")
