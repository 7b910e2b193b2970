"""The Box-Cox translog cost function of Costa and Nakane, section III.3, under the paper's names."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

OUTPUTS = ("tvm", "livre", "obrig", "cambio")
PRICES = ("pcap", "ptrab", "pope", "pdep")
VARIABLES = OUTPUTS + PRICES
PAIRS = list(combinations_with_replacement(range(len(VARIABLES)), 2))
TERMS = ("constant", *VARIABLES, *(f"{VARIABLES[i]}*{VARIABLES[j]}" for i, j in PAIRS))


def box_cox(quantities: np.ndarray, shape: float) -> np.ndarray:
    return (quantities**shape - 1) / shape


@dataclass(frozen=True)
class CostFunction:
    """ln C = constant + year + first'x + x' second x / 2, where x is Box-Cox outputs and then log prices."""

    constant: float
    first: np.ndarray
    second: np.ndarray
    shape: float
    years: Mapping[int, float]

    @classmethod
    def from_terms(cls, terms: Mapping[str, float]) -> "CostFunction":
        """Absent terms are zero."""
        second = np.zeros((len(VARIABLES), len(VARIABLES)))
        for i, j in PAIRS:
            second[i, j] = second[j, i] = terms.get(f"{VARIABLES[i]}*{VARIABLES[j]}", 0)
        first = np.array([terms.get(name, 0.0) for name in VARIABLES])
        years = {int(term[5:]): value for term, value in terms.items() if term.startswith("year_")}
        return cls(terms["constant"], first, second, terms["lambda"], years)

    def variables(self, quantities: np.ndarray, prices: np.ndarray) -> np.ndarray:
        return np.concatenate([box_cox(quantities, self.shape), np.log(prices)], axis=-1)

    def gradient(self, x: np.ndarray) -> np.ndarray:
        """Its last four entries are the inputs' cost shares (Shephard's lemma)."""
        return self.first + x @ self.second

    def log_cost(self, x: np.ndarray, years: np.ndarray) -> np.ndarray:
        shifts = sum((years == year) * shift for year, shift in self.years.items())
        return self.constant + shifts + np.einsum("...i,...i->...", x, self.first + self.gradient(x)) / 2
