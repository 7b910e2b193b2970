"""A contract as a clerk keeps it, month by month, with every unknown found by a root finder and no closed form."""

from dataclasses import dataclass
from datetime import date

from dateutil.relativedelta import relativedelta
from scipy.optimize import brentq


def root(function, low, high):
    return brentq(function, low, high, xtol=1e-13, rtol=1e-14)


@dataclass
class Contract:
    """Its fields are columns of quotes/, for a person's loan between 2022 and 2027 on standardised capital."""

    amount: float
    term_months: int
    date: date
    pd: float
    lgd: float
    amortisation: str
    grace_months: int
    first_due_date: date | None
    day_count: str
    finance_iof: bool
    insurance_brl: float
    fee_brl: float
    upfront_cost_brl: float
    running_cost_pct_aa: float
    prepayment_pct_aa: float
    funding_pct_aa: float
    funding_spread_pp: float
    target_raroc_pct: float
    risk_weight_pct: float
    capital_ratio_pct: float
    cbs_ibs_pct: float | None
    offered_rate_pct_am: float | None
    index: str | None
    index_pct: float | None

    def __post_init__(self):
        self.year = 365 if self.day_count == "calendar" else 360
        rest, paying = self.grace_months, range(self.term_months - self.grace_months)
        self.dues = [self.date + relativedelta(months=n + 1) for n in range(rest)]
        if self.first_due_date:
            self.dues += [self.first_due_date + relativedelta(months=n) for n in paying]
        else:
            self.dues += [self.date + relativedelta(months=rest + n + 1) for n in paying]
        if self.day_count == "calendar":
            self.days = [(due - self.date).days for due in self.dues]
        else:
            gap = relativedelta(self.dues[rest], self.date)
            first = 360 * gap.years + 30 * gap.months + gap.days
            self.days = [30 * (n + 1) for n in range(rest)] + [first + 30 * n for n in paying]

    def index_rate(self, cdi_pct_aa):
        daily = (self.index_pct or 100) / 100 * ((1 + cdi_pct_aa / 100) ** (1 / 252) - 1)
        return (1 + daily) ** (252 * 30 / self.year) - 1 if self.index else 0

    def _ledger(self, principal, rate, instalment):
        owed, last, rows = principal, 0, []
        for n, day in enumerate(self.days):
            interest, left = owed * ((1 + rate) ** ((day - last) / 30) - 1), self.term_months - n
            ways = {"price": instalment, "sac": interest + owed / left, "bullet": interest + owed * (left == 1)}
            paid = 0 if n < self.grace_months else ways[self.amortisation]
            rows.append((last, day, owed, interest, paid))
            owed, last = owed + interest - paid, day
        return rows, owed

    def months(self, principal, rate):
        """Each month's first and last day, opening balance, interest and payment."""
        if self.amortisation != "price":
            return self._ledger(principal, rate, 0)[0]
        instalment = root(lambda paid: self._ledger(principal, rate, paid)[1], 0, 1000 * principal)
        return self._ledger(principal, rate, instalment)[0]

    def iof(self, rate):
        months = self.months(1, rate)[self.grace_months :]
        taxed = [(due - self.date).days for due in self.dues] if self.first_due_date else self.days
        repaid = zip(months, taxed[self.grace_months :], strict=True)
        days = sum((paid - interest) * min(day, 365) for (*_, interest, paid), day in repaid) / months[0][2]
        share = 0.0038 + 0.000082 * min(days, 365)
        if not self.finance_iof:
            return share * self.amount
        return root(lambda tax: tax - share * (self.amount + self.insurance_brl + tax), 0, self.amount)

    def principal(self, iof):
        return self.amount + (iof + self.insurance_brl) * self.finance_iof

    def as_signed(self, rate):
        """IOF, instalments and CET."""
        rounded = (lambda value: round(value, 2)) if self.day_count == "calendar" else float
        iof = rounded(self.iof(rate))
        flows = [(day, rounded(paid)) for _, day, _, _, paid in self.months(self.principal(iof), rate)]
        received = self.principal(iof) - iof - self.insurance_brl - self.fee_brl
        cet = root(lambda i: sum(paid / (1 + i) ** (day / self.year) for day, paid in flows) - received, -0.9, 1e4)
        return iof, [paid for _, paid in flows], 100 * cet

    def _after_taxes(self, revenue, loss, cost):
        """A bank's, of whom PIS and Cofins take 4.65% of revenue. CBS and IBS are inside revenue less losses."""
        rate = (self.cbs_ibs_pct or 0) / 100
        indirect = (revenue - loss) * rate / (1 + rate) if rate else 0.0465 * revenue
        return (revenue - loss - cost - indirect) * (1 - 0.45)

    def profit_and_capital(self, rate):
        """What the lender expects, discounted at funding. Capital is in reais times months."""
        funding = 1 + (self.funding_pct_aa + self.funding_spread_pp) / 100
        profit, capital = self._after_taxes(0, 0, self.upfront_cost_brl), 0
        profit += self._after_taxes(self.fee_brl, 0, 0) if self.cbs_ibs_pct else self.fee_brl * (1 - 0.45)
        for start, end, owed, interest, _ in self.months(self.principal(self.iof(rate)), rate):
            years = (end - start) / self.year
            staying = ((1 - self.pd) * (1 - self.prepayment_pct_aa / 100)) ** (start / self.year)
            weight = staying / funding ** (end / self.year)
            profit += weight * self._after_taxes(
                interest - owed * (funding**years - 1),
                owed * self.lgd * (1 - (1 - self.pd) ** years),
                owed * self.running_cost_pct_aa / 100 * years,
            )
            capital += weight * owed * self.risk_weight_pct * self.capital_ratio_pct / 1e4 * (end - start) / 30
        return profit, capital

    def surplus(self, rate):
        profit, capital = self.profit_and_capital(rate)
        return profit - capital * ((1 + self.target_raroc_pct / 100) ** (30 / self.year) - 1)

    def raroc_pct(self, rate):
        profit, capital = self.profit_and_capital(rate)
        return 100 * (max(0, 1 + profit / capital) ** (self.year / 30) - 1)

    def required_rate(self):
        return root(self.surplus, 0, 0.3)
