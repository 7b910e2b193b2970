"""The cost function from which the sample's operating costs are drawn."""

import numpy as np
import pandas as pd

from custo_credito.numerics.translog import CostFunction

UNIT_BRL = 1e8
"""The function takes outputs, and gives cost, in this unit times the sample's size."""
TERMS = {
    "constant": -1.95, "lambda": 0.2, "year_2015": 0.04, "year_2024": -0.03,
    "tvm": 0.25, "livre": 0.55, "obrig": 0.06, "cambio": 0.03,
    "pcap": 0.08, "ptrab": 0.17, "pope": 0.2, "pdep": 0.55,
    "tvm*tvm": 0.02, "tvm*livre": -0.04, "livre*livre": 0.01, "livre*pope": 0.004, "livre*pdep": -0.004,
    "pcap*pcap": 0.02, "pcap*pdep": -0.02, "ptrab*ptrab": 0.04, "ptrab*pdep": -0.04,
    "pope*pope": 0.05, "pope*pdep": -0.05, "pdep*pdep": 0.11,
}  # fmt: skip
USUAL_PRICES = np.array([0.4, 90_000, 0.008, 0.09])
"""Prices enter the function relative to these."""
OUTPUT_COLUMNS = ["securities", "free_loans", "earmarked_loans", "foreign_loans"]


def draw_costs(
    rng: np.random.Generator, function: CostFunction, quantities: np.ndarray, prices: np.ndarray, years: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Total cost and its shares, with errors that are correlated and leave the shares adding up to one."""
    x = function.variables(quantities, prices)
    noise = rng.normal(0, 0.008, prices.shape)
    noise -= noise.mean(axis=1, keepdims=True)
    cost = np.exp(function.log_cost(x, years) + rng.normal(0, 0.015, len(x)) + noise[:, 3])
    return cost, function.gradient(x)[:, 4:] + noise


def draw_year_ends(rng: np.random.Generator, outputs: pd.DataFrame, size: float) -> pd.DataFrame:
    """For each bank-year: what each input cost, and the quantity of it that its price implies."""
    unit = UNIT_BRL * size
    relative = np.exp(rng.uniform(-0.35, 0.35, (len(outputs), 4)))
    quantities = outputs[OUTPUT_COLUMNS].to_numpy() / unit
    cost, shares = draw_costs(rng, CostFunction.from_terms(TERMS), quantities, relative, outputs["year"].to_numpy())
    spent = unit * cost[:, None] * shares
    names = ["fixed_capital", "personnel", "operating", "net_funding"]
    names += ["permanent_assets", "employees", "current_assets", "deposits"]
    drawn = pd.DataFrame(np.column_stack([spent, spent / (relative * USUAL_PRICES)]), outputs.index, names)
    return outputs[["institution", "year"]].join(drawn)
