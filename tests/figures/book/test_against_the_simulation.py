"""The sample's book over time, against the records of the simulation that wrote its filings."""

import pandas as pd
import pytest
from oracles import book
from scipy.stats import binom

from custo_credito.sample.lives import EARLY_EXITS
from custo_credito.sample.loans import PREPAYMENTS_A_MONTH

LENDER = "99000001"


@pytest.mark.parametrize("scale", ["days_late", "stage"])
def test_roll_counts_are_the_records(sample_built, simulation, scale):
    moves = book.moves(simulation).query(f"{scale} != 'no_stage'")
    keys = [book.day(moves["reference_month"]), "institution", "modality_key", scale, f"{scale}_now"]
    theirs = moves.groupby(keys)["balance_brl"].agg(["count", "sum"])
    ours = sample_built.frame(f"from roll_rates where scale = '{scale}'")
    ours = ours.set_index(["reference_month", "institution", "modality_key", "from_state", "to_state"])
    assert ours["loans"].to_dict() == theirs["count"].to_dict()
    assert ours["balance_brl"].to_dict() == pytest.approx(theirs["sum"].to_dict(), abs=0.005)
    assert ours.index.droplevel([0, 1, 2]).nunique() >= 9 and ours["renegotiated_loans"].sum() > 5


def test_vintages_are_the_records(sample_built, simulation):
    theirs = book.vintages(simulation)
    ours = sample_built.frame("from vintage_defaults")
    ours = ours.set_index(["institution", "modality_key", "safra_month", "months_on_book"])
    for name in theirs:
        assert ours[name].to_dict() == pytest.approx(theirs[name].to_dict(), abs=0.005), name
    assert ours["defaulted_loans"].sum() > 1000


def test_monthly_balances_are_the_records(sample_built, simulation):
    ours = sample_built.frame("""
        select reference_month, institution, overdue_brl, exposure_brl - (
            select coalesce(sum(exposure_brl), 0) from int_risk__scr_classes as other
            where kind != 'loans' and other.reference_month = own.reference_month
                and other.institution = own.institution
        ) as balance_brl
        from portfolio_history as own
    """).set_index(["reference_month", "institution"])
    for name, theirs in book.balances(simulation).items():
        assert ours[name].to_dict() == pytest.approx(theirs.to_dict(), abs=0.005), name
    assert len(ours) == 25 * 5


def test_the_intervals_hold_what_the_defaults_lose_in_the_end(sample_built, simulation):
    cases = book.defaults(simulation)
    sums = cases.groupby(["institution", "modality_key"])[["lost_brl", "balance_brl"]].sum()
    ours = sample_built.frame("from observed_behaviour").set_index(["institution", "modality_key"])
    assert ours["defaults"][ours["defaults"] > 0].to_dict() == cases.value_counts(list(sums.index.names)).to_dict()
    ours = ours[ours["lgd_basis"] == "product"].assign(true=sums["lost_brl"] / sums["balance_brl"])
    assert len(ours) >= 5 and ours["true"].between(ours["lgd_low"], ours["lgd_high"]).all()


def test_cures_and_write_offs_are_the_records(sample_built, simulation):
    ended = book.defaults(simulation).query(f"institution == '{LENDER}' and ends_in <= {simulation.months[-1]}")
    ours = sample_built.rows(
        "select cures, write_offs from int_behaviour__counts "
        f"where institution = '{LENDER}' and modality_key = 'all' order by reference_month desc limit 1"
    )
    assert ours == [(len(ended.query("not is_final and not is_renegotiated")), ended["is_final"].sum())]
    assert min(ours[0]) > 10


def test_the_intervals_hold_the_rate_of_prepayment(sample_built, simulation):
    """A loan in its last month cannot be prepaid, so the true rate depends on each modality's terms."""
    current = book.moves(simulation).query("days_late == 'current'")
    age = current["reference_month"] - current["month"]
    chance = (age < current["months"]) * PREPAYMENTS_A_MONTH * (EARLY_EXITS[302] + EARLY_EXITS[311])
    keys = [current["institution"], current["modality_key"]]
    prepaid = (age == current["prepaid_at"]) & (age < current["months"]) & (current["days_late_now"] == "exit")
    ours = sample_built.frame("from observed_behaviour").set_index(["institution", "modality_key"])
    assert ours["prepayments"].to_dict() == (prepaid & (current["early_exit"] != 303)).groupby(keys).sum().to_dict()
    true = (100 * (1 - (1 - chance.groupby(keys).mean()) ** 12)).reindex(ours.index)
    misses = ~true.between(ours["prepayment_low_pct_aa"], ours["prepayment_high_pct_aa"])
    assert misses.sum() <= binom.ppf(0.99, len(ours), 0.05)  # one 95% interval in twenty should miss
    assert ours["prepayments"].sum() == pytest.approx(chance.sum(), abs=2 * chance.sum() ** 0.5)


def test_the_last_month_is_that_of_the_risk_marts(sample_built):
    shared = "portfolio, exposure_brl, expected_loss_brl, economic_capital_brl, achieved_raroc_pct"
    latest = f"select {shared} from portfolio_history where reference_month = '2026-01-01' order by 1"
    priced = f"""
        select {shared} from portfolio_risk
        join (select portfolio, confidence, achieved_raroc_pct from loan_pricing) using (portfolio, confidence)
        where source = 'scr3040' order by 1
    """
    pd.testing.assert_frame_equal(sample_built.frame(latest), sample_built.frame(priced))
