"""Where each loan stands at a month's end: amortised, prepaid, late, cured, written off or partly recovered."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import CARTEIRAS, NEVER, PRODUCTS, PROVISIONS
from custo_credito.sample.loans import Simulation

WRITE_OFF_MONTHS = 12
REPRICING = 3
"""Points that a revolving rate moves for each point of Selic."""
LATE_GRADES = (15, 31, 61, 91, 121, 151, 181)
"""Days late from which a loan is rated at best B, C, ... H."""


def trait(loans: pd.DataFrame, name: str) -> np.ndarray:
    """An attribute of each loan's product."""
    return np.array([getattr(product, name) for product in PRODUCTS])[loans["product"].to_numpy()]


def positions(simulation: Simulation, month: int) -> pd.DataFrame:
    """The loans that a 3040 of the month lists: active, written off, or settled in the month."""
    loans = simulation.loans
    age = month - loans["month"].to_numpy()
    settles_at = np.minimum(loans["months"], loans["prepaid_at"]).to_numpy()
    defaults_at = np.where(loans["defaults_at"] <= settles_at, loans["defaults_at"], NEVER)
    leaves_at = np.where(defaults_at < NEVER, defaults_at + 2 * WRITE_OFF_MONTHS, settles_at)
    listed = (age >= 0) & (age <= leaves_at) & (month <= loans["period_end"].to_numpy())
    loans, age, defaults_at, leaves_at = loans[listed], age[listed], defaults_at[listed], leaves_at[listed]

    is_behind = (age >= loans["late_at"]) & (age < loans["late_at"] + loans["late_for"])
    stops_at = np.where(is_behind, loans["late_at"], defaults_at)
    months, paid = loans["months"].to_numpy(), np.minimum(age, stops_at - 1)
    growth = 1 + np.maximum(market.monthly(loans["fixed_pct_aa"].to_numpy()), 1e-9)
    owed = np.round(loans["amount_brl"].to_numpy() * (growth**months - growth**paid) / (growth**months - 1), 2)
    months_late = np.maximum(0, age - stops_at + 1)
    is_exit = age == leaves_at
    is_written_off = (months_late > WRITE_OFF_MONTHS) & ~is_exit
    is_recovered = months_late > WRITE_OFF_MONTHS + loans["recovered_after"].to_numpy()
    lost = np.round(owed * (1 - is_recovered * loans["recovered_share"].to_numpy()), 2)
    is_off_balance = trait(loans, "is_off_balance")
    balance = np.where(is_exit | is_written_off | is_off_balance, 0, owed)
    days_late = np.where(months_late > 0, 30 * months_late - 10, 0)
    late_grade = np.searchsorted(LATE_GRADES, days_late, side="right")
    grade = np.maximum(loans["grade"].to_numpy(), np.where(late_grade > 0, late_grade + 1, 0))
    drift = trait(loans, "is_revolving") * REPRICING * (market.selic(month) - market.selic(loans["month"].to_numpy()))
    provided = np.array(PROVISIONS)[grade]
    if month >= market.month_number("2025-01"):  # every loan has an expected loss, and the simplified method a floor
        floors = np.where(np.isin(trait(loans, "mod"), list(CARTEIRAS)), 0.014, 0.019)
        provided = np.maximum(provided, np.where(loans["reports_stages"], 0.002, floors))
    return loans.assign(
        reference_month=month,
        balance_brl=balance,
        off_balance_brl=np.where(is_off_balance & ~is_exit, loans["amount_brl"], 0),
        written_off_brl=np.where(is_written_off, lost, 0),
        write_off_brl=np.where(months_late == WRITE_OFF_MONTHS + 1, owed, 0),
        is_exit=is_exit,
        months_left=np.maximum(1, months - paid),
        days_late=days_late,
        grade=grade,
        provision_brl=np.floor(100 * balance * provided) / 100,
        fixed_pct_aa=np.round(loans["fixed_pct_aa"].to_numpy() + drift, 4),
    )


def all_positions(simulation: Simulation) -> Iterator[pd.DataFrame]:
    return (positions(simulation, month) for month in simulation.months)


def all_totals(simulation: Simulation) -> pd.DataFrame:
    return pd.concat(month_totals(positions(simulation, month)) for month in simulation.known_months)


def interest_pct_aa(loans: pd.DataFrame) -> np.ndarray:
    """Interest as a 3050 reports it: floating loans with the swap rate, other indices left out."""
    daily = (1 + market.swap(loans["month"].to_numpy(), loans["term_days"].to_numpy()) / 100) ** (1 / 252) - 1
    swap = 100 * ((1 + daily * loans["index_percent"].to_numpy() / 100) ** 252 - 1)
    fixed = loans["fixed_pct_aa"].to_numpy()
    return np.where(trait(loans, "credit_line") == "flu", market.compound(fixed, swap), fixed)


def with_costs(loans: pd.DataFrame) -> pd.DataFrame:
    """Adds each loan's whole rate to the borrower and its funding cost, % a year."""
    month, line = loans["month"].to_numpy(), trait(loans, "credit_line")
    is_revolving = trait(loans, "is_revolving")
    month, days = (
        np.where(is_revolving, loans["reference_month"], month),
        np.where(is_revolving, 30, loans["term_days"]),
    )
    indices, swap = market.expected_indices(month, days), market.swap(month, days)
    indices["vc"] = np.where(trait(loans, "modality") == "acc", 0, indices["vc"])
    added = np.select([line == name for name in indices], list(indices.values()), 0)
    funding = np.select(
        [trait(loans, "is_interest_free"), line == "tr", line == "vc", np.isin(line, ("tjlp", "tlp"))],
        [0, market.annual_indices(month)["savings"], added + 1, added],
        swap,
    )
    charged = interest_pct_aa(loans) + loans["fiscal_pct_aa"] + loans["operational_pct_aa"]
    return loans.assign(
        total_pct_aa=market.compound(charged, added),
        without_iof_pct_aa=market.compound(charged - loans["fiscal_pct_aa"], added),
        funding_pct_aa=funding,
    )


def month_totals(book: pd.DataFrame) -> pd.DataFrame:
    """One month's sums by lender and product, from which the 3050, the series and the accounts are all written."""
    book = with_costs(book[trait(book, "is_own_loan")])
    balance, late = book["balance_brl"], book["days_late"]
    granted = book["amount_brl"] * (book["month"] == book["reference_month"])
    sums = {
        "balance": balance,
        "granted": granted,
        "granted_rate": granted * book["total_pct_aa"],
        "granted_funding": granted * book["funding_pct_aa"],
        "interest": balance * market.monthly(book["total_pct_aa"]),
        "funding": balance * market.monthly(book["funding_pct_aa"]),
        "iof": balance * (market.monthly(book["total_pct_aa"]) - market.monthly(book["without_iof_pct_aa"])),
        "late_14": balance * (late <= 14),
        "late_60": balance * late.between(15, 60),
        "late_90": balance * late.between(61, 90),
        "late_more": balance * (late > 90),
        "write_offs": book["write_off_brl"],
        "provision": book["provision_brl"],
        "balance_days": balance * book["months_left"] * 30,
    }
    return pd.DataFrame(sums).groupby([book["reference_month"], book["institution"], book["product"]]).sum()
