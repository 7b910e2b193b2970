from typing import Any

from custo_credito.numerics.cost_runs import interval_runs


def model(dbt: Any, session: Any) -> Any:
    estimates = dbt.ref("int_costs__estimates").filter("failure is null")
    return interval_runs(estimates.to_arrow_table(), dbt.ref("int_costs__estimation_sample").to_arrow_table())
