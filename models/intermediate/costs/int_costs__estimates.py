from typing import Any

from custo_credito.numerics.cost_estimation import estimate_table


def model(dbt: Any, session: Any) -> Any:
    return estimate_table(dbt.ref("int_costs__estimation_sample").to_arrow_table())
