from typing import Any

from custo_credito.numerics.cost_runs import price_runs


def model(dbt: Any, session: Any) -> Any:
    banks = dbt.ref("int_costs__estimation_sample")
    return price_runs(dbt.ref("int_costs__coefficients").to_arrow_table(), banks.to_arrow_table())
