"""Two loan tapes with the size and rating mix that Britto and Cerri describe. Their loans were never published."""

from pathlib import Path

import numpy as np
import pandas as pd

from custo_credito.sample.catalogue import RATINGS

TAPES = {
    "synthetic_finame": (3840, 497e6, 1.3, [0.25, 0.36, 0.22, 0.12, 0.035, 0.01, 0.005], [0.72, 0.18, 0.1]),
    "synthetic_bndes_automatico": (930, 1272e6, 1.6, [0.25, 0.4, 0.25, 0.06, 0.025, 0.01, 0.005], [0.07, 0.53, 0.4]),
}
"""Loans, balance, dispersion of sizes, and shares by rating and by sector."""


def write_tapes(portfolios: Path, pricing: Path, seed: int) -> None:
    rng = np.random.default_rng([seed, 2])
    for name, (count, balance, dispersion, ratings, sectors) in TAPES.items():
        sizes = rng.lognormal(0, dispersion, count)
        tape = {
            "portfolio": name,
            "obligor": [f"Empresa {n + 1}" for n in range(count)],
            "exposure": np.round(sizes * balance / sizes.sum(), 2),
            "rating": rng.choice(RATINGS[: len(ratings)], count, p=ratings),
            "sector": rng.choice(["industry", "services", "trade"], count, p=sectors),
        }
        pd.DataFrame(tape).to_csv(portfolios / f"{name}.csv", index=False, lineterminator="\n")
    costs = {
        "portfolio": [*TAPES, "3040:99000001:all"],
        "admin_cost_brl": [110_000, 460_000, 6_000_000],
        "spread_pct_aa": [3, 3, None],
        "on_lending": ["yes", "yes", "no"],
    }
    pd.DataFrame(costs).to_csv(pricing / "pricing.csv", index=False, lineterminator="\n")


def write_assumptions(folder: Path) -> None:
    """An invented risk team's scale and sectors, for the tapes. The 3040s have their own provisions."""
    pds = dict(zip(RATINGS, (0.002, 0.006, 0.015, 0.035, 0.1, 0.3, 0.5), strict=False))
    tables = {
        "scale": "rating,pd,lgd\n" + "".join(f"{rating},{chance},0.6\n" for rating, chance in pds.items()),
        "sectors": "sector,relative_sd\nindustry,0.7\nservices,0.5\ntrade,0.6\n",
        "correlations": "sector_a,sector_b,correlation\nindustry,services,0.4\nindustry,trade,0.5\n"
        "services,trade,0.6\n",
    }
    folder.mkdir(exist_ok=True)
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8", newline="\n")
