"""What each lender books, month by month, from its own loans."""

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.loans import Simulation
from custo_credito.sample.positions import trait

FLOWS = (
    *("credit_income", "treasury_income", "service_income", "provision_reversal", "deposit_interest", "fgc"),
    *("personnel", "operating", "depreciation", "provision_expense", "jcp"),
)
"""Booked each month; a balancete shows them accumulated over the semester."""
FGC_A_MONTH = 0.000125


def ledgers(simulation: Simulation, totals: pd.DataFrame) -> pd.DataFrame:
    """A row for each month and lender, in reais, expenses positive."""
    totals = totals.reset_index()
    is_foreign = trait(totals, "credit_line") == "vc"
    is_earmarked = np.isin(trait(totals, "mod") // 100, (8, 9))
    totals = totals.assign(
        foreign_loans=totals["balance"] * is_foreign,
        earmarked_loans=totals["balance"] * is_earmarked,
        free_loans=totals["balance"] * ~(is_foreign | is_earmarked),
    )
    sums = totals.groupby(["reference_month", "institution"], as_index=False).sum(numeric_only=True)
    month, credit = sums["reference_month"], sums["balance"]
    style = 1 + sums["institution"].str[-1].astype(int) / 10
    by_period = sums.groupby([sums["institution"], np.searchsorted([p[-1] for p in simulation.periods], month)])
    charge = sums["provision"] - by_period["provision"].shift(fill_value=0) + sums["write_offs"]
    books = sums[["reference_month", "institution", "free_loans", "earmarked_loans", "foreign_loans", "provision"]]
    books = with_balance_sheet(books.assign(securities=credit * 0.4 * style), style)
    selic = market.monthly(market.selic(month.to_numpy()))
    return books.assign(
        credit_income=sums["interest"] - sums["iof"],
        treasury_income=books["securities"] * selic,
        service_income=credit * 0.001 * style,
        deposit_interest=sums["funding"] + 0.8 * books["securities"] * selic,
        fgc=(books["demand_deposits"] + books["time_deposits"]) * FGC_A_MONTH,
        personnel=credit * 0.0012 * style,
        operating=credit * 0.0016,
        depreciation=books["fixed_capital"] / 120,
        provision_expense=charge.clip(lower=0),
        provision_reversal=-charge.clip(upper=0),
        jcp=books["equity"] * 0.025 * (month % 6 == 5),
        iof_collected=sums["iof"],
    ).round(2)


def with_balance_sheet(books: pd.DataFrame, style: pd.Series) -> pd.DataFrame:
    """Adds the rest of a balance sheet to loans and securities. Other liabilities will close it."""
    assets = books[["free_loans", "earmarked_loans", "foreign_loans", "securities"]].sum(axis=1)
    return books.assign(
        fixed_capital=0.008 * assets * style,
        investments=0.02 * assets,
        demand_deposits=0.08 * assets * style,
        time_deposits=0.55 * assets,
        equity=0.11 * assets,
    )
