"""Quotes and stresses, against independent schedules and simulations."""

import numpy as np
import pytest
from scipy import optimize
from support import build, custo, read, write

from custo_credito.errors import InputError
from custo_credito.readers import histories, quotes

QUOTES = """\
quote,amount,term_months,pd,lgd,amortisation,grace_months,funding_pct_aa,target_raroc_pct,upfront_cost_brl,running_cost_pct_aa,fee_brl,portfolio,sector
free,1000,24,0,0.5,price,0,15,20,0,0,0,,
price,50000,24,0.06,0.6,price,0,15,20,900,3,200,,
sac,50000,36,0.06,0.6,sac,6,15,20,900,3,200,,
bullet,50000,12,0.06,0.6,bullet,0,15,20,900,3,200,,
hopeless,100,2,0.5,1,price,0,15,20,5000,0,0,,
small,1000,12,0.02,0.5,,,15,20,,,,base,thin
crowded,1000,12,0.02,0.5,,,15,20,,,,base,crowded
large,50000,12,0.02,0.5,,,15,20,,,,base,crowded
"""


def tape(name, multiplier=1, add=0, first=0):
    rows = [(1000 + 40 * (300 - n), "crowded" if n % 10 else "thin") for n in range(300)][first:]
    return "".join(
        f"{name},{size},{0.02 * multiplier},{0.01 * multiplier},{0.5 + add},{sector}\n" for size, sector in rows
    )


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quotes")
    tapes = tape("base") + tape("pd_doubled", 2) + tape("lgd_plus_10", 1, 0.1) + tape("largest_5_default", first=5)
    files = {"quotes/q.csv": QUOTES, "portfolios/t.csv": "portfolio,exposure,pd,pd_sd,lgd,sector\n" + tapes}
    return build(write(folder / "data", files), folder / "out")


def quoted(built, name):
    return built.frame(f"from loan_quotes where quote = '{name}'").iloc[0]


def schedule(row):
    """Opening balances and payments, as a clerk would work them out."""
    rate, owed, left = row.rate_pct_am / 100, row.amount_brl, row.term_months - row.grace_months
    for month in range(row.term_months):
        if month == row.grace_months:
            instalment, part = owed * rate / (1 - (1 + rate) ** -left), owed / left
        usual = {"price": lambda: instalment, "sac": lambda: part + owed * rate, "bullet": lambda: owed * rate}  # noqa: B023
        paid = 0 if month < row.grace_months else usual[row.amortisation]()
        paid = owed * (1 + rate) if month == row.term_months - 1 else paid
        yield owed, paid
        owed = owed * (1 + rate) - paid


def test_a_riskless_costless_quote_costs_its_funding(built):
    assert quoted(built, "free").rate_pct_aa == pytest.approx(15)


@pytest.mark.parametrize("name", ["price", "sac", "bullet"])
def test_simulated_loans_earn_the_target(built, name):
    row, loans = quoted(built, name), 400_000
    owed, paid = np.array(list(schedule(row))).T
    funding, months = 1.15 ** (1 / 12) - 1, np.arange(1, row.term_months + 1)
    worth = owed / (1 + funding) ** months
    last = np.random.default_rng(25).geometric(1 - 0.94 ** (1 / 12), loans)
    lived = np.cumsum(worth)[np.minimum(last, row.term_months) - 1]
    lost = 0.6 * np.append(worth, 0)[np.minimum(last, row.term_months + 1) - 1]
    profit = (lived * ((row.rate_pct_am / 100 - funding) * (1 - 0.0465) - 0.03 / 12) - lost - 700) * (1 - 0.45)
    excess = profit - lived * row.capital_brl / 50000 * (1.2 ** (1 / 12) - 1)
    assert abs(excess.mean()) < 3 * excess.std() / loans**0.5 < profit.mean() / 5

    cet = optimize.brentq(lambda i: (paid / (1 + i) ** months).sum() - (50000 - row.iof_brl - 200), 0, 1)
    assert [row.cet_pct_aa, row.first_instalment_brl] == pytest.approx(
        [100 * ((1 + cet) ** 12 - 1), paid[row.grace_months]]
    )
    assert row[[f"{part}_pct_am" for part in ("funding", "loss", "cost", "capital", "taxes")]].sum() == pytest.approx(
        row.rate_pct_am
    )


def test_a_large_loan_to_a_crowded_sector_costs_more(built):
    small, crowded, large = (quoted(built, name) for name in ("small", "crowded", "large"))
    assert small.rate_pct_am < crowded.rate_pct_am < large.rate_pct_am


def test_no_rate_is_flagged_by_row(built):
    assert built.rows("select line, detail from input_problems where problem = 'unpriced_quote'") == [
        (6, "Quote hopeless has no rate: no rate of up to 100% a month covers the costs.")
    ]


def test_the_command_gives_the_marts_figures(built):
    flags = "--amount 50000 --months 36 --pd 6% --lgd 0,6 --amortisation SAC --grace 6 --funding 15 --target 20"
    text = custo(built.out, "quote", *flags.split(), "--upfront-cost", "900", "--running-cost", "3", "--fee", "200")
    row = quoted(built, "sac")
    assert f"{row.rate_pct_aa:.2f}% a year" in text and f"R$ {row.first_instalment_brl:,.2f}" in text


@pytest.mark.parametrize("stress", ["pd_doubled", "lgd_plus_10", "largest_5_default"])
def test_a_stress_equals_the_tape_stressed_by_hand(built, stress):
    ours = built.frame(f"from portfolio_stress where portfolio = 'base' and stress = '{stress}'").iloc[0]
    whole = built.frame(f"from portfolio_risk where portfolio = '{stress}' and confidence = {ours.confidence}").iloc[0]
    defaulted = 0.5 * (13000 + 12960 + 12920 + 12880 + 12840) * (stress == "largest_5_default")
    assert ours.expected_loss_brl == pytest.approx(whole.expected_loss_brl + defaulted, rel=1e-3)
    assert ours.economic_capital_brl == pytest.approx(whole.economic_capital_brl, rel=0.005)


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (quotes, "quote,amount,term_months,pd\na,1,,0.1\n", "line 2.*term_months.*missing"),
        (quotes, "quote,amount,term_months,pd\na,1,0,0.1\n", "line 2.*from 1 to 600"),
        (quotes, "quote,amount,term_months,pd,finance_iof\na,1,12,0.1,talvez\n", "line 2.*not yes or no"),
        (quotes, "quote,amount,term_months,pd,day_count\na,1,12,0.1,252\n", "line 2.*months or calendar"),
        (quotes, "quote,amount,term_months,pd,amortisation\na,1,12,0.1,sacre\n", "price or sac or bullet"),
        (histories, "year,rating,obligors,defaults\n2020,A,5,6\n", "more defaults than obligors"),
        (quotes, "quote,amount,term_months,pd\na,n/a,12,0.1\n", "line 2.*amount.*missing"),
        (quotes, "quote,amount,term_months,pd\na,1,-,0.1\n", "line 2.*term_months.*missing"),
        (histories, "year,rating,obligors,defaults\n2020,A,n/a,6\n", "line 2.*obligors.*missing"),
        (histories, "year,rating,obligors,defaults\n2020,A,50,-\n", "line 2.*defaults.*missing"),
        (histories, "year,rating,defaulted\n2020,A,talvez\n", "not yes or no"),
    ],
)
def test_impossible_rows_are_refused(reader, content, cause):
    with pytest.raises(InputError, match=cause):
        read(reader.READER, content)
