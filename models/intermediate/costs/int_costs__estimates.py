from typing import Any

from custo_credito.numerics.cost_runs import estimate_runs


def model(dbt: Any, session: Any) -> Any:
    return estimate_runs(dbt.ref("int_costs__estimation_sample").filter("is_estimated").to_arrow_table())
