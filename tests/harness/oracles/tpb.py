import math
from collections import defaultdict
from statistics import quantiles

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import PRODUCTS
from custo_credito.sample.positions import positions
from oracles import curves

ELIGIBLE_LENDERS = ("99000001", "99000002")


def is_low_risk(loan):
    if loan.reference_month < market.month_number("2025-01"):
        return loan.grade <= 1
    floor = 0.014 if PRODUCTS[loan.product].mod in (401, 901) else 0.019
    return (
        loan.days_late <= 14
        and loan.provision_brl <= (0.005 if loan.reports_stages else floor) * loan.balance_brl + 1e-7
    )


def prime_loans(simulation, month):
    book = [loan for loan in positions(simulation, month).itertuples() if PRODUCTS[loan.product].segment[-2:] == "pj"]
    by_borrower = defaultdict(list)
    for loan in book:
        by_borrower[loan.borrower].append(loan)
    since = np.arange(market.month_number("2012-02"), month + 1)
    floor = 1000 * math.prod(1 + market.published_indices(since)["ipca"] / 100)
    priced = []
    for loan in book:
        product, others = PRODUCTS[loan.product], by_borrower[loan.borrower]
        granted = pd.Timestamp(loan.granted_on)
        at_lender = [sum(o.balance_brl for o in others if o.institution == lender.institution) for lender in others]
        if (
            loan.month == month
            and loan.institution in ELIGIBLE_LENDERS
            and product.mod in (215, 216, 301, 401, 402)
            and product.origin < 200
            and product.nature == 1
            and product.credit_line in ("pre", "flu")
            and 30 < loan.term_days < (granted + pd.DateOffset(years=2) - granted).days
            and max(other.size for other in others) == 4
            and sum(o.balance_brl for o in others if is_low_risk(o)) > 0.9 * sum(o.balance_brl for o in others)
            and max(at_lender) > floor
        ):
            rate = loan.fixed_pct_aa
            if product.credit_line == "flu":
                daily = (1 + curves.rate(np.datetime64(granted.date()), loan.term_days) / 100) ** (1 / 252) - 1
                rate += 100 * ((1 + daily * loan.index_percent / 100) ** 252 - 1)
            priced.append((loan, rate))
    if len(priced) < 2:
        return priced
    low, _, high = quantiles([rate for _, rate in priced], method="inclusive")
    return [(loan, rate) for loan, rate in priced if low - 1.5 * (high - low) <= rate <= high + 1.5 * (high - low)]


def tpb(simulation):
    """The rate, loans, borrowers and amount by month and institution."""
    selected = {month: prime_loans(simulation, month) for month in simulation.months}
    figures = {}
    for month in simulation.months:
        window = [pair for back in range(3) for pair in selected.get(month - back, [])]
        for institution in ("all", *ELIGIBLE_LENDERS):
            if loans := [(loan, rate) for loan, rate in window if institution in ("all", loan.institution)]:
                amount = math.fsum(loan.amount_brl for loan, _ in loans)
                rate = math.fsum(loan.amount_brl * rate for loan, rate in loans) / amount
                borrowers = len({loan.borrower for loan, _ in loans})
                figures[market.month_text(month), institution] = (rate, len(loans), borrowers, amount)
    return figures
