"""Draws every loan of the simulation: its borrower, terms, and when it is prepaid or defaults."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import CARTEIRAS, LENDERS, NEVER, PRODUCTS, Lender, Product
from custo_credito.sample.lives import with_lives

PREPAYMENTS_A_MONTH = 0.01
RISK_BY_RATING = np.array([0.1, 0.4, 1, 2.5])
LARGE = 4


@dataclass(frozen=True)
class Simulation:
    seed: int
    size: float
    periods: list[range]
    loans: pd.DataFrame
    history: int = 0

    @property
    def months(self) -> list[int]:
        """The months with a 3040."""
        return [month for period in self.periods for month in period]

    @property
    def known_months(self) -> list[int]:
        """The months with 3050s, series and curves."""
        return [*range(self.periods[0][0] - self.history, self.periods[0][0]), *self.months]


def simulate(size: float, seed: int, periods: Sequence[tuple[str, str]], history: int = 0) -> Simulation:
    rng = np.random.default_rng(seed)
    filed = [range(market.month_number(first), market.month_number(last) + 1) for first, last in periods]
    # Lending starts earlier still, so that the history does not open on an empty book.
    first_known = filed[0][0] - history
    spans = [range(first_known - history // 2, filed[0].stop), *filed[1:]]
    borrowers = {"pj": _companies(rng, int(20 + 400 * size)), "pf": _people(rng, int(50 + 3000 * size))}
    batches = [
        _draw(rng, size, span, LENDERS[letter], number, borrowers[product.segment[-2:]])
        for span in spans
        for number, product in enumerate(PRODUCTS)
        for letter in product.lenders
        if product.years[0] <= market.year_of(span[-1]) <= product.years[1]
    ]
    loans = pd.concat(batches, ignore_index=True).sort_values(["institution", "borrower"], kind="stable")
    # No loan from before the history is left by the first 3040, as there would be no curve to price it on.
    loans = loans[(loans["month"] >= first_known) | (loans["month"] + loans["months"] + 13 < filed[0][0])]
    products = pd.DataFrame(PRODUCTS).iloc[loans["product"]]
    hazard = products["default_rate"].to_numpy() * RISK_BY_RATING[loans["grade"]] / 12
    loans = with_lives(loans, hazard, products["mod"].isin(CARTEIRAS).to_numpy(), seed)
    return Simulation(seed, size, filed, loans.reset_index(drop=True).rename_axis("contract").reset_index(), history)


def _companies(rng: np.random.Generator, count: int) -> pd.DataFrame:
    """Large, well-rated companies are the prime borrowers."""
    size = rng.choice([1, 2, 3, LARGE], count, p=[0.25, 0.3, 0.3, 0.15])
    grade = np.where(size == LARGE, rng.choice(3, count, p=[0.45, 0.4, 0.15]), rng.choice(4, count))
    return pd.DataFrame({"borrower": 60_000_013 + 37 * np.arange(count), "size": size, "grade": grade})


def _people(rng: np.random.Generator, count: int) -> pd.DataFrame:
    identifiers = 70_000_000_019 + 977 * np.arange(count)
    return pd.DataFrame({"borrower": identifiers, "size": rng.integers(1, 9, count), "grade": rng.choice(4, count)})


def _draw(
    rng: np.random.Generator, size: float, span: range, lender: Lender, number: int, borrowers: pd.DataFrame
) -> pd.DataFrame:
    product = PRODUCTS[number]
    counts = rng.poisson(product.loans_a_month * size, len(span)) + (product.loans_a_month >= 1)
    month, count = np.repeat(np.array(span), counts), int(counts.sum())
    is_large = (borrowers["size"].to_numpy() == LARGE) & product.segment.endswith("pj")
    odds = np.where(is_large, 4.0, 1.0)
    chosen = rng.choice(len(borrowers), count, p=odds / odds.sum())
    loans = borrowers.iloc[chosen].reset_index(drop=True)
    is_large = is_large[chosen]
    # Lenders do not agree on a company's size: the retail bank reports some large ones as medium.
    loans.loc[is_large & (loans["borrower"] % 3 == 0) & (lender.macro_segment == "b1"), "size"] = LARGE - 1

    granted_on = np.concatenate([rng.choice(market.business_days(m), n) for m, n in zip(span, counts, strict=True)])
    months = np.maximum(1, np.round(product.months * rng.uniform(0.4, 1.5, count))).astype(int)
    term_days = np.round(months * 30.4).astype(int)
    risk = RISK_BY_RATING[loans["grade"]]
    margin = (
        product.margin_pp
        * rng.lognormal(0, 0.15, count)
        * np.where(is_large, 0.4 if product.segment == "free_pj" else 0.8, 1)
        * risk**0.1
    )
    is_free = product.segment.startswith("free")
    fixed = margin * (lender.markup if is_free else 1)
    if is_free and product.credit_line == "pre" and not (product.is_interest_free or product.is_off_balance):
        fixed = fixed + market.swap(month, term_days)
    hazard = product.default_rate * risk / 12
    amount = product.amount_brl * rng.lognormal(-0.18, 0.6, count)
    is_small = (rng.random(count) < 0.1) & (product.modality == "chqEspecial")
    return loans.assign(
        institution=lender.cnpj_root,
        product=number,
        month=month,
        period_end=span[-1],
        granted_on=granted_on,
        months=months,
        term_days=term_days,
        amount_brl=np.round(np.where(is_small, rng.uniform(20, 190, count), amount), 2),
        is_small=is_small,
        fixed_pct_aa=np.round(fixed, 4),
        index_percent=_index_percent(rng, product, count),
        fiscal_pct_aa=product.bears_iof * (1.5 if product.segment.endswith("pj") else 3) * np.minimum(1, 12 / months),
        operational_pct_aa=product.has_3050_rate * rng.uniform(0, 0.8, count),
        prepaid_at=rng.geometric(PREPAYMENTS_A_MONTH, count),
        defaults_at=rng.geometric(hazard) if product.default_rate else NEVER,
        reports_stages=lender.reports_stages,
    )


def _index_percent(rng: np.random.Generator, product: Product, count: int) -> np.ndarray:
    if product.credit_line == "flu":
        return rng.choice([100.0, 100.0, 105.0, 112.5], count)
    return np.full(count, 0.0 if product.credit_line in ("pre", "vc") else 100.0)
