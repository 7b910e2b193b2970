from typing import Any

from custo_credito.numerics.loss_tables import tail_table


def model(dbt: Any, session: Any) -> Any:
    return tail_table(
        dbt.ref("int_risk__bands").to_arrow_table(),
        dbt.ref("int_risk__probabilities").to_arrow_table(),
        dbt.ref("int_risk__quantiles").filter("is_shared").to_arrow_table(),
    )
