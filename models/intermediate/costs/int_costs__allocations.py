from typing import Any

from custo_credito.numerics.aumann_shapley import price_table


def model(dbt: Any, session: Any) -> Any:
    banks = dbt.ref("cost_function_panel").filter("removed_by is null")
    return price_table(dbt.ref("cost_function_coefficients").to_arrow_table(), banks.to_arrow_table())
