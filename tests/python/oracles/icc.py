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


def contract_rate(loan, indices):
    """A fraction a month, or None for a loan that the 3040 cannot price."""
    product = PRODUCTS[loan.product]
    if product.is_interest_free:
        return 0.0
    if product.credit_line == "pre" or product.modality == "acc":
        return monthly(loan.fixed_pct_aa)
    index = indices[loan.month].get({"flu": "cdi"}.get(product.credit_line, product.credit_line))
    if index is None:
        return None
    share = loan.index_percent / 100 or 1
    daily = 1 + share * ((1 + index / 100) ** (1 / 252) - 1)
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
    indices = indices_by_month(simulation)
    return by_segment(contract_loans(simulation), lambda loan: contract_rate(loan, indices))


def indices_by_month(simulation):
    return {
        month: {name: float(value) for name, value in market.annual_indices(month).items()}
        | {"vc": curves.month_mean(month, 180, "DP"), "libor": curves.month_mean(month, 180, "LIB")}
        for month in simulation.months
    }


def contract_funding(simulation):
    indices, loans = indices_by_month(simulation), list(contract_loans(simulation))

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
        product, index = PRODUCTS[loan.product], indices[loan.month]
        if product.is_interest_free or product.credit_line == "ind":
            return 0.0 if product.is_interest_free else None
        if product.credit_line == "vc":
            return monthly(index["libor"] + index["vc"] * (product.modality != "acc"))
        if product.credit_line in ("tr", "tjlp", "tlp"):
            return monthly(index[{"tr": "savings"}.get(product.credit_line, product.credit_line)])
        weighted, balance = terms[line_of(loan)]
        return monthly(
            curves.month_mean(loan.month, 30 if product.is_revolving else int(weighted / balance + 0.5000001))
        )

    return by_segment(loans, funding)
