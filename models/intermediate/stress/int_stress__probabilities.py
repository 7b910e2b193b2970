from typing import Any

from custo_credito.numerics.loss_tables import probability_table


def model(dbt: Any, session: Any) -> Any:
    return probability_table(dbt.ref("int_stress__bands").to_arrow_table())
