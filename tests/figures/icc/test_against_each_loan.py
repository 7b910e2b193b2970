"""The README's own build, on the default sample, against loan-by-loan computations."""

from dataclasses import replace

import pytest
from oracles import icc, official

from custo_credito.sample import market
from custo_credito.sample.positions import month_totals, positions


def contract_figures(sample_built, column):
    rows = sample_built.rows(
        f"select strftime(reference_month, '%Y-%m'), institution, segment, {column} from icc "
        f"where method = 'contract' and {column} is not null"
    )
    return {row[:3]: row[3] for row in rows}


def test_contract_equals_equation_4_loan_by_loan(sample_built, simulation):
    expected = icc.contract_icc(simulation)
    assert len(expected) > 1000
    # Indexed loans within a month of term share their mean term.
    assert contract_figures(sample_built, "icc_pct_aa") == pytest.approx(expected, abs=2e-4, rel=0)


def test_official_exceeds_contract_by_about_the_charges(sample_built):
    low, high = sample_built.rows(
        "select min(-gap_to_official_pp), max(-gap_to_official_pp) from icc_comparison "
        "where method = 'contract' and institution = 'all' and segment = 'total'"
    )[0]
    assert 0.8 < low < high < 3.5


def test_official_is_close_to_the_true_cost_with_charges(sample_built):
    """The sample's published series is the simulation's own figure, with every loan's charges."""
    worst = sample_built.value(
        "select max(abs(icc_gap_pp)) from icc_comparison "
        "where method = 'official' and institution = 'all' and segment = 'total' and year(reference_month) > 2023"
    )
    assert worst < 1


def test_every_method_has_the_twelve_segments(sample_built):
    rows = sample_built.rows("select method, count(distinct segment) from icc where icc_pct_aa is not null group by 1")
    assert dict(rows) == {"official": 12, "contract": 12, "public": 12, "published": 12}


def test_the_cooperative_counts_in_official_without_a_row_of_its_own(sample_built):
    balances = {
        row[:2]: row[2]
        for row in sample_built.rows(
            "select method, institution, balance_brl from icc "
            "where segment = 'total' and reference_month = '2025-06-01'"
        )
    }
    assert ("official", "99000005") not in balances
    assert balances["contract", "99000005"] > 0.01 * balances["contract", "all"]
    assert balances["official", "all"] == pytest.approx(balances["contract", "all"], rel=0.01)


def test_contract_funding_equals_a_loan_by_loan_computation(sample_built, simulation):
    expected = icc.contract_funding(simulation)
    assert contract_figures(sample_built, "funding_pct_aa") == pytest.approx(expected, abs=2e-4, rel=0)


def test_official_funding_is_close_to_the_true_one(sample_built):
    months, worst = sample_built.rows(
        "select count(spread_gap_pp), max(abs(icc_gap_pp - spread_gap_pp)) from icc_comparison "
        "where method = 'official' and institution = 'all' and segment = 'total' and year(reference_month) > 2023"
    )[0]
    assert months == 25
    assert worst < 0.2


def test_official_and_its_iof_equal_an_independent_computation(sample_built, simulation):
    path, first = sample_built.out / "sample/scr3050/99000001.zip", market.month_number("2024-01")
    months = [official.monthly_interest(simulation, path, "99000001", first + n) for n in range(12)]
    scope = "method = 'official' and institution = '99000001' and segment = 'total'"
    ours = sample_built.rows(
        f"select icc_pct_aa from icc where {scope} and year(reference_month) = 2024 order by reference_month"
    )
    assert [rate for (rate,) in ours] == pytest.approx([icc.annual(i / s) for s, i, _ in months], abs=1e-9, rel=0)
    iof = sample_built.value(
        f"select amount_brl from icc_decomposition_detail where {scope} and year = 2024 and item = 'iof'"
    )
    assert iof == pytest.approx(sum(charged - net for _, charged, net in months), rel=1e-9)


def test_officials_iof_is_the_loans_own_at_their_safras_mean(sample_built, simulation):
    """A safra's mean rate stands for each loan's (Nota Técnica 45, section 4.1). Outros borrow a proxy's rate."""
    loans = simulation.loans.query("institution == '99000001'")
    safra = [loans["product"], loans["month"]]
    granted = loans["amount_brl"].groupby(safra).transform("sum")
    mean = (loans["fiscal_pct_aa"] * loans["amount_brl"]).groupby(safra).transform("sum") / granted
    averaged, first = replace(simulation, loans=loans.assign(fiscal_pct_aa=mean)), market.month_number("2024-01")
    expected = sum(month_totals(positions(averaged, first + n))["iof"].sum() for n in range(12))
    ours = sample_built.value(
        "select sum(iof_pct_am * balance_brl / 100) from int_icc__modality_rates where method = 'official' "
        "and institution = '99000001' and year(reference_month) = 2024 and modality_key not like '%.outCrd%'"
    )
    assert ours == pytest.approx(expected, rel=0.005)
