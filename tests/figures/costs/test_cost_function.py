"""The cost function and the bank spread, on the sample and on the real files."""

import pytest

from custo_credito.engine.seeds import seed_rows
from custo_credito.sample.technology import TERMS


def test_the_samples_cost_function_is_recovered(sample_built):
    """These terms do not depend on the units of outputs or prices."""
    terms = sample_built.frame("from cost_function_coefficients").set_index("term")
    for term in ("lambda", "year_2024", "pcap*pcap", "ptrab*ptrab", "pope*pdep", "pdep*pdep"):
        assert terms.loc[term, "estimate"] == pytest.approx(TERMS[term], abs=3.5 * terms.loc[term, "std_error"])
        assert terms.loc[term, "std_error"] < abs(TERMS[term]) / 3
    assert sample_built.rows("select distinct basis from bank_spread_decomposition where institution = '99000001'") == [
        ("3050, swap",)
    ]


@pytest.mark.parametrize(("year", "ratio"), [(2003, 1.05), (2018, 1.20), (2025, 1.07)])
def test_fitted_cost_is_as_near_the_actual_as_in_another_trial(extended_built, year, ratio):
    """The floor costs 2018 a tenth. docs/accuracy.md has the fit without it."""
    fit = extended_built.frame(f"from cost_function_fit where year = {year}").iloc[0]
    assert fit["fitted_cost_brl"] == pytest.approx(ratio * fit["actual_cost_brl"], rel=0.02)
    assert fit["share_of_loans"] >= 0.95 and fit["banks"] >= 60
    shared = extended_built.value(f"select sum(actual_cost_brl) from aumann_shapley_prices where year = {year}")
    assert shared == pytest.approx(fit["actual_cost_brl"])


def test_each_run_has_a_function_and_the_seed_is_that_of_2018(extended_built):
    runs = extended_built.rows(
        "select first_year, last_year, t_value > 3 from cost_function_runs where term = 'lambda' order by 1"
    )
    assert runs == [(2000, 2003, True), (2014, 2018, True), (2025, 2025, True)]
    terms = dict(extended_built.rows("select term, estimate from cost_function_runs where last_year = 2018"))
    terms["constant"] += terms["year_2018"]
    seeded = {row["term"]: float(row["estimate"]) for row in seed_rows("public_cost_function")}
    assert seeded == pytest.approx({term: terms[term] for term in seeded}, rel=0.02, abs=1e-6)


def test_december_2003_has_a_believable_residual_and_only_the_mean(extended_built):
    shares = extended_built.frame("from bank_spread_decomposition where year = 2003").set_index("component")
    assert set(shares["institution"]) == {"all"}
    assert 0.1 < shares.loc["residual", "share_of_spread"] < 0.4


def test_income_tax_is_its_rate_on_the_residual_before_tax(extended_built):
    banks = extended_built.frame(
        "from int_spread__components join int_spread__inputs using (year, institution, allocation) "
        "where year = 2003 and residual is not null"
    )
    assert len(banks) > 100
    assert (banks["reserves_demand"] > 0).all()
    expected = banks["income_tax_rate"] * (banks["residual"] + banks["direct_taxes"]).clip(lower=0)
    assert list(banks["direct_taxes"]) == pytest.approx(list(expected), abs=1e-12)


def test_no_spread_is_published_without_a_sound_loan_rate(public_built):
    assert public_built.value("select count(*) from bank_spread_decomposition where year = 2003") == 0
    assert public_built.value("select count(*) from input_problems where problem = 'no_loan_rate'") == 4
