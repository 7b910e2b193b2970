"""The sample's costs against what its simulation booked."""

import pytest
from support import assert_decomposition_adds_up

from custo_credito.sample import market
from custo_credito.sample.ledger import ledgers
from custo_credito.sample.positions import all_totals


@pytest.fixture(scope="module")
def booked(simulation):
    books = ledgers(simulation, all_totals(simulation))
    return books.groupby([books["reference_month"].map(market.year_of), "institution"]).sum()


def test_accounts_give_what_the_simulation_booked(sample_built, booked):
    ours = sample_built.frame("from lender_costs where institution like '9900000_'").set_index(["year", "institution"])
    assert len(ours) == 30
    books = booked.loc[ours.index]
    administrative = books[["personnel", "operating", "depreciation"]].sum(axis=1)
    assert list(ours["fgc_brl"]) == pytest.approx(list(books["fgc"]), abs=0.005)
    assert list(ours["administrative_brl"]) == pytest.approx(list(administrative), abs=0.005)
    has_account = ours.index.get_level_values("year") < 2025
    assert list(ours["jcp_brl"][has_account]) == pytest.approx(list(books["jcp"][has_account]), abs=0.005)
    assert set(ours["jcp_basis"][~has_account]) == {"statutory_estimate"}


@pytest.mark.parametrize(
    ("method", "institution"),
    [("official", "all"), ("official", "99000001"), ("contract", "99000005"), ("public", "all"), ("published", "all")],
)
def test_the_decomposition_adds_up(sample_built, method, institution):
    assert_decomposition_adds_up(sample_built, method, institution, [2024, 2025])


def test_a_figure_names_the_rates_that_are_from_memory(sample_built):
    lines = "select item, rates_from_memory from icc_decomposition_detail where year = 2024 and segment = 'total' and "
    public = dict(sample_built.rows(lines + "method = 'public'"))
    assert (public["iof"], public["cofins"], public["funding"]) == (None, "cofins_pct", None)
    assert dict(sample_built.rows(lines + "method = 'official' and institution = 'all'"))["iof"] is None
