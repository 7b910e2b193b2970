import math
from collections import defaultdict

from custo_credito.sample import market
from custo_credito.sample.catalogue import PRODUCTS
from custo_credito.sample.positions import all_positions
from oracles import curves


def monthly(pct_aa):
    return (1 + pct_aa / 100) ** (1 / 12) - 1


def annual(fraction):
    return 100 * ((1 + fraction) ** 12 - 1)


def segments_of(product):
    resources, person = product.segment.split("_")
    segments = ["total", resources, person, product.segment]
    if resources == "free" and not (product.is_revolving or product.is_interest_free):
        segments += ["free_non_revolving", f"free_non_revolving_{person}"]
    return segments


def expected_index(line, month, days):
    """Nota Técnica 45, section 4.6: a floating rate becomes fixed by the curve between its index and the fixed rate,
    in the month of concession. No arbitrage makes index x coupon equal the fixed rate over the loan's term."""
    fixed = 1 + curves.month_mean(month, days) / 100
    if line == "flu":
        return fixed
    if line == "tjlp":
        return 1 + float(market.published_indices(month)["tjlp"]) / 100
    if line in ("tr", "vc"):  # quoted as the fixed rate that the index is swapped for
        return 1 + curves.month_mean(month, days, {"tr": "TP", "vc": "DP"}[line]) / 100
    inflation = fixed / (1 + curves.month_mean(month, days, "DIM" if line == "igpm" else "DIC") / 100)
    if line == "tlp":
        factor = {2018: 0.57, 2019: 0.66, 2020: 0.74, 2021: 0.83, 2022: 0.91}.get(market.year_of(month), 1)
        return inflation * (1 + factor * float(market.published_indices(month)["tlp_real"]) / 100)
    return inflation


def contract_rate(loan):
    """A fraction a month."""
    product = PRODUCTS[loan.product]
    if product.is_interest_free:
        return 0.0
    if product.credit_line == "pre" or product.modality == "acc":
        return monthly(loan.fixed_pct_aa)
    index = expected_index(product.credit_line, loan.month, loan.term_days)
    daily = 1 + (loan.index_percent / 100 or 1) * (index ** (1 / 252) - 1)
    return (1 + monthly(loan.fixed_pct_aa)) * daily**21 - 1


def contract_loans(simulation):
    for book in all_positions(simulation):
        yield from book[book["balance_brl"] > 0].itertuples()


def by_segment(loans, rate_of):
    """Equation 4 by month, institution and segment. Loans without a rate pay their modality's mean."""
    modalities = defaultdict(lambda: ([], [], []))
    for loan in loans:
        product, rate = PRODUCTS[loan.product], None if loan.is_small else rate_of(loan)
        for institution in (loan.institution, "all"):
            key = loan.reference_month, institution, product.segment, product.modality, tuple(segments_of(product))
            balances, rated, interest = modalities[key]
            balances.append(loan.balance_brl)
            if rate is not None:
                rated.append(loan.balance_brl)
                interest.append(loan.balance_brl * rate)
    sums = defaultdict(lambda: [0.0, 0.0])
    for (month, institution, _, _, segments), (balances, rated, interest) in modalities.items():
        for segment in segments if rated else ():
            total = sums[market.month_text(month), institution, segment]
            total[0] += math.fsum(balances) * math.fsum(interest) / math.fsum(rated)
            total[1] += math.fsum(balances)
    return {key: annual(interest / balance) for key, (interest, balance) in sums.items()}


def contract_icc(simulation):
    return by_segment(contract_loans(simulation), contract_rate)


def contract_funding(simulation):
    loans = list(contract_loans(simulation))

    def line_of(loan):
        product = PRODUCTS[loan.product]
        return (
            loan.reference_month,
            loan.institution,
            loan.month,
            product.segment,
            product.modality,
            product.credit_line,
        )

    terms = defaultdict(lambda: [0.0, 0.0])
    for loan in (loan for loan in loans if not loan.is_small):
        terms[line_of(loan)][0] += loan.balance_brl * loan.term_days
        terms[line_of(loan)][1] += loan.balance_brl

    def funding(loan):
        product = PRODUCTS[loan.product]
        line = product.credit_line
        if product.is_interest_free:
            return 0.0
        if product.is_revolving:
            return monthly(curves.month_mean(loan.reference_month, 30))
        if line == "vc":
            dollar = 0 if product.modality == "acc" else curves.month_mean(loan.month, loan.term_days, "DP")
            return monthly(curves.month_mean(loan.month, 180, "LIB") + dollar)
        if line == "tr":
            return float(market.published_indices(loan.month)["savings"]) / 100
        if line in ("tjlp", "tlp"):
            return expected_index(line, loan.month, loan.term_days) ** (1 / 12) - 1
        weighted, balance = terms[line_of(loan)]
        days = int(weighted / balance + 0.5000001) if line == "pre" else loan.term_days
        return monthly(curves.month_mean(loan.month, days))

    return by_segment(loans, funding)
