"""What each lender books, month by month. Five lend the simulated loans; the other banks have only accounts."""

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.loans import Simulation
from custo_credito.sample.positions import trait
from custo_credito.sample.technology import OUTPUT_COLUMNS, UNIT_BRL, draw_year_ends

FLOWS = (
    *("credit_income", "treasury_income", "service_income", "provision_reversal", "deposit_interest", "fgc"),
    *("personnel", "operating", "depreciation", "provision_expense", "jcp"),
)
"""Booked each month; a balancete shows them accumulated over the semester."""
FGC_A_MONTH = 0.000125
OTHER_BANKS = 60


def ledgers(simulation: Simulation, totals: pd.DataFrame) -> pd.DataFrame:
    """A row for each month and lender, in reais, expenses positive."""
    rng = np.random.default_rng([simulation.seed, 1])
    books = pd.concat([_lenders(simulation, totals), _other_banks(rng, simulation)], ignore_index=True)
    books["year"] = market.year_of(books["reference_month"])
    books["size"] = books[OUTPUT_COLUMNS].sum(axis=1)
    years = books.groupby(["institution", "year"])
    drawn = books[["institution", "year"]].merge(draw_year_ends(rng, years.tail(1), simulation.size), how="left")
    # The cost function sets the year's flows and its last stocks. Earlier stocks follow the bank's size.
    grown = books["size"] / years["size"].transform("last")
    share_of_year = books["size"] / years["size"].transform("sum") * years["size"].transform("count") / 12
    deposits, services = drawn["deposits"] * grown, books["size"] * 0.0008
    return books.assign(
        fixed_capital=drawn["fixed_capital"] * grown,
        investments=(drawn["permanent_assets"] - drawn["fixed_capital"]) * grown,
        other_assets=drawn["current_assets"] * grown - books["size"] + books["provision"],
        demand_deposits=0.15 * deposits,
        time_deposits=0.85 * deposits,
        equity=0.11 * books["size"],
        treasury_income=books["securities"] * market.monthly(market.selic(books["reference_month"].to_numpy())),
        service_income=services,
        fgc=deposits * FGC_A_MONTH,
        deposit_interest=drawn["net_funding"] * share_of_year + services - deposits * FGC_A_MONTH,
        personnel=drawn["personnel"] * share_of_year,
        operating=drawn["operating"] * share_of_year,
        depreciation=drawn["fixed_capital"] * grown / 120,
        jcp=0.11 * books["size"] * 0.025 * (books["reference_month"] % 6 == 5),
    ).round(2).assign(employees=drawn["employees"])  # fmt: skip


def _lenders(simulation: Simulation, totals: pd.DataFrame) -> pd.DataFrame:
    totals = totals.reset_index()
    is_foreign = trait(totals, "credit_line") == "vc"
    is_earmarked = np.isin(trait(totals, "mod") // 100, (8, 9))
    totals = totals.assign(
        foreign_loans=totals["balance"] * is_foreign,
        earmarked_loans=totals["balance"] * is_earmarked,
        free_loans=totals["balance"] * ~(is_foreign | is_earmarked),
    )
    sums = totals.groupby(["reference_month", "institution"], as_index=False).sum(numeric_only=True)
    period = np.searchsorted([span[-1] for span in simulation.periods], sums["reference_month"])
    earlier = sums.groupby([sums["institution"], period])["provision"].shift(fill_value=0)
    charge = sums["provision"] - earlier + sums["write_offs"]
    return sums[["reference_month", "institution", *OUTPUT_COLUMNS[1:], "provision"]].assign(
        securities=0.45 * sums["balance"],
        credit_income=sums["interest"] - sums["iof"],
        provision_expense=charge.clip(lower=0),
        provision_reversal=-charge.clip(upper=0),
        iof_collected=sums["iof"],
        files_monthly=sums["reference_month"] >= simulation.months[0],
    )


def _other_banks(rng: np.random.Generator, simulation: Simulation) -> pd.DataFrame:
    roots = [f"{98_000_001 + n}" for n in range(OTHER_BANKS)]
    usual = UNIT_BRL * simulation.size * np.exp(rng.uniform(-2.5, 1, (OTHER_BANKS, 1))) * [0.4, 0.7, 0.15, 0.08]
    usual *= np.exp(rng.uniform(-0.8, 0.8, usual.shape)) * (rng.random(usual.shape) < [1, 1, 0.6, 0.6])
    margin, losses = rng.uniform(0.009, 0.018, OTHER_BANKS), rng.uniform(0.001, 0.004, OTHER_BANKS)
    months = []
    for month in simulation.known_months:
        stocks = pd.DataFrame(usual * rng.lognormal(0, 0.08, usual.shape), columns=OUTPUT_COLUMNS)
        credit = stocks[OUTPUT_COLUMNS[1:]].sum(axis=1)
        income = credit * (market.monthly(market.selic(month)) + margin)
        flows = {"credit_income": income, "provision_expense": credit * losses, "provision_reversal": 0.0}
        months.append(stocks.assign(reference_month=month, institution=roots, provision=0.04 * credit, **flows))
    return pd.concat(months).assign(iof_collected=0.0, files_monthly=False)
