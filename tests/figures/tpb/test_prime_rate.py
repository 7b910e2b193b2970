"""The sample's prime rate against a loan-by-loan computation."""

import pytest
from oracles import tpb


def test_the_tpb_equals_a_loan_by_loan_computation(sample_built, simulation):
    expected = tpb.tpb(simulation)
    rows = sample_built.rows(
        "select strftime(reference_month, '%Y-%m'), institution, tpb_pct_aa, operations, borrowers, "
        "granted_brl from tpb"
    )
    assert {row[:2] for row in rows} == expected.keys()
    assert len(rows) > 70
    for row in rows:
        assert row[2:] == pytest.approx(expected[row[:2]], abs=1e-9, rel=1e-13)


def test_the_funnel_holds_every_concession_once(sample_built, simulation):
    loans = simulation.loans[~simulation.loans["is_small"] & simulation.loans["month"].isin(simulation.months)]
    assert sample_built.rows("select sum(operations), sum(granted_brl) from tpb_funnel") == [
        (len(loans), pytest.approx(loans["amount_brl"].sum()))
    ]
    used = {name for (name,) in sample_built.rows("select criterion from tpb_funnel where operations > 0")}
    assert used >= {"size", "risk", "term", "lender_segment", "automaker_bank", "outlier", "selected"}
