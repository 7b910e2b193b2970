from typing import Any

from custo_credito.numerics.loss_tables import probability_table
from custo_credito.storage.spool import by_grids


def model(dbt: Any, session: Any) -> Any:
    return by_grids(session, probability_table, dbt.ref("int_risk__bands"))
