from typing import Any

from custo_credito.numerics.loss_tables import tail_table
from custo_credito.storage.spool import by_grids


def model(dbt: Any, session: Any) -> Any:
    return by_grids(
        session,
        tail_table,
        dbt.ref("int_risk__bands"),
        dbt.ref("int_risk__probabilities"),
        dbt.ref("int_risk__quantiles").filter("is_shared"),
    )
