"""The sample's 3040s as portfolios, against its balances and a count of its borrowers."""

import pytest

from custo_credito.sample import market
from custo_credito.sample.positions import positions


def test_3040_portfolios_hold_the_latest_balances(sample_built):
    exposures = sample_built.rows(
        "select split_part(portfolio, ':', 2), max(exposure_brl - guarantees_brl - undrawn_brl - securities_brl) "
        "from portfolio_risk where portfolio like '3040:%:all' group by 1"
    )
    balances = sample_built.rows(
        "select institution, sum(balance_brl) from int_scr3040__positions "
        "where reference_month = '2026-01-01' and nature_code = 1 group by 1"
    )
    assert dict(exposures) == pytest.approx(dict(balances))
    assert (
        sample_built.value(
            "select count(*) from portfolio_risk where portfolio = '3040:99000001:earmarked_pj.finInvRecBNDES'"
        )
        == 8
    )
    assert sample_built.value("select max(abs(banding_error)) from portfolio_risk") < 0.002


def test_observed_default_rates_equal_a_count_of_borrowers(sample_built, simulation):
    start = market.month_number("2024-12")
    books = [book[~book["is_small"]] for book in (positions(simulation, start + n) for n in range(13))]
    bad = [book[((book["days_late"] > 90) & ~book["is_exit"])] for book in books]
    already, *later = ({*zip(book["institution"], book["borrower"], strict=True)} for book in bad)
    worst = books[0][books[0]["balance_brl"] > 0].groupby(["institution", "borrower"])["grade"].max()
    cohort = {key for key, grade in worst.items() if grade == 3} - already
    ours = sample_built.rows(
        "select borrowers, defaulted from observed_default_rates "
        "where reference_month = '2024-12-01' and institution = 'all' and rating = 'C'"
    )
    assert ours == [(len(cohort), len(cohort & set().union(*later)))]
    assert ours[0][1] > 10
