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
QUOTES = """\
quote,amount,term_months,grace_months,amortisation,rating,borrower,modality,portfolio,sector,upfront_cost_brl,running_cost_pct_aa,day_count,finance_iof,prepayment_pct_aa,offered_rate_pct_am
Car,60000,48,0,price,C,pf,aquVeiculos,,,600,2,,,,
Car offer,60000,48,0,price,C,pf,aquVeiculos,,,600,2,calendar,yes,25,1.7
Machine,400000,60,6,sac,B,pj,,synthetic_finame,industry,2000,1,,,,
Plant,20000000,60,6,sac,B,pj,,synthetic_finame,industry,20000,1,,,,
"""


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
    """An invented risk team's scale and sectors, for the tapes, and two what-ifs. The 3040s have provisions."""
    pds = dict(zip(RATINGS, (0.002, 0.006, 0.015, 0.035, 0.1, 0.3, 0.5), strict=False))
    tables = {
        "scale": "rating,pd,lgd\n" + "".join(f"{rating},{chance},0.6\n" for rating, chance in pds.items()),
        "sectors": "sector,relative_sd\nindustry,0.7\nservices,0.5\ntrade,0.6\n",
        "correlations": "sector_a,sector_b,correlation\nindustry,services,0.4\nindustry,trade,0.5\n"
        "services,trade,0.6\n",
        "what_ifs": "what_if,segment,default_change_pct,taxes_as_in_year\nTaxes 2027,,,2027\nPF -10%,pf,-10,\n",
    }
    folder.mkdir(exist_ok=True)
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8", newline="\n")


def write_history(histories: Path, quotes: Path, seed: int) -> None:
    """Twelve years of an invented lender's counts, with a cycle that its sectors share, and four loans to price."""
    rng, rows = np.random.default_rng([seed, 3]), []
    for year in range(2014, 2026):
        cycle = rng.gamma(5, 1 / 5)
        for sector in ("industry", "services", "trade"):
            own = rng.gamma(10, 1 / 10)
            for rating, chance in zip(RATINGS, (0.0002, 0.006, 0.015, 0.035), strict=False):
                defaults = rng.binomial(800, chance * cycle * own)
                rows.append([year, rating, sector, 800, defaults, 8e7, round(defaults * rng.uniform(3e4, 5e4))])
    titles = ["year", "rating", "sector", "obligors", "defaults", "exposure", "recovered"]
    for folder in (histories, quotes):
        folder.mkdir(exist_ok=True)
    pd.DataFrame(rows, columns=titles).to_csv(histories / "history.csv", index=False, lineterminator="\n")
    (quotes / "quotes.csv").write_text(QUOTES, encoding="utf-8", newline="\n")
