from typing import Any

from custo_credito.landing.strays import strays


def model(dbt: Any, session: Any) -> Any:
    return strays(dbt.source("inputs", "everything"))
