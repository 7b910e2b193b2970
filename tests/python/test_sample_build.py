"""The README's own build, on the default sample, against loan-by-loan computations."""

import re
from dataclasses import replace

import pytest
from oracles import icc, official, tpb
from support import assert_decomposition_adds_up, custo

from custo_credito import sample
from custo_credito.sample import market
from custo_credito.sample.ledger import ledgers
from custo_credito.sample.loans import simulate
from custo_credito.sample.positions import all_totals, month_totals, positions
from custo_credito.sample.technology import TERMS


@pytest.fixture(scope="module")
def built(sample_built):
    return sample_built


@pytest.fixture(scope="module")
def simulation():
    return simulate(1.0, sample.SEED, sample.PERIODS, sample.HISTORY)


def contract_figures(built, column):
    rows = built.rows(
        f"select strftime(reference_month, '%Y-%m'), institution, segment, {column} from icc "
        f"where method = 'contract' and {column} is not null"
    )
    return {row[:3]: row[3] for row in rows}


def test_contract_equals_equation_4_loan_by_loan(built, simulation):
    expected = icc.contract_icc(simulation)
    assert len(expected) > 1000
    # Indexed loans within a month of term share their mean term.
    assert contract_figures(built, "icc_pct_aa") == pytest.approx(expected, abs=2e-4, rel=0)


def test_official_exceeds_contract_by_about_the_charges(built):
    low, high = built.rows(
        "select min(-gap_to_official_pp), max(-gap_to_official_pp) from icc_comparison "
        "where method = 'contract' and institution = 'all' and segment = 'total'"
    )[0]
    assert 0.8 < low < high < 3.5


def test_official_is_close_to_the_true_cost_with_charges(built):
    """The sample's published series is the simulation's own figure, with every loan's charges."""
    worst = built.value(
        "select max(abs(icc_gap_pp)) from icc_comparison "
        "where method = 'official' and institution = 'all' and segment = 'total' and year(reference_month) > 2023"
    )
    assert worst < 1


def test_every_method_has_the_twelve_segments(built):
    rows = built.rows("select method, count(distinct segment) from icc where icc_pct_aa is not null group by 1")
    assert dict(rows) == {"official": 12, "contract": 12, "public": 12, "published": 12}


def test_the_cooperative_counts_in_official_without_a_row_of_its_own(built):
    balances = {
        row[:2]: row[2]
        for row in built.rows(
            "select method, institution, balance_brl from icc "
            "where segment = 'total' and reference_month = '2025-06-01'"
        )
    }
    assert ("official", "99000005") not in balances
    assert balances["contract", "99000005"] > 0.01 * balances["contract", "all"]
    assert balances["official", "all"] == pytest.approx(balances["contract", "all"], rel=0.01)


def test_the_sample_looks_like_brazil(built):
    ipca = built.frame("from int_series__months where sgs_code = 433 and year(reference_month) >= 2024")["value"]
    assert ipca.min() < -0.1 < 0.9 < ipca.max()
    slopes = built.frame(
        "select long.rate_pct_aa - short.rate_pct_aa as slope from swap_curve as long join swap_curve as short "
        "using (curve_date) where long.calendar_days = 720 and short.calendar_days = 30"
    )["slope"]
    assert slopes.min() < -1 < 2 < slopes.max()
    assert built.value("select count(distinct reference_month) from stg_scr3040__operations where stage = 2") >= 13
    assert built.rows("select distinct nature_code from int_scr3040__classified order by 1") == [(1,), (12,), (34,)]
    book = built.frame("from icc where method = 'contract' and institution = 'all' and segment = 'total' order by 1")
    assert book["balance_brl"].pct_change().abs().max() < 0.05
    assert (
        built.value(
            "select avg((value_pp > 0)::int) from icc_decomposition "
            "where method = 'contract' and segment = 'total' and component = 'margin'"
        )
        > 0.75
    )


def test_the_first_build_has_only_the_warnings_that_the_docs_explain(built):
    problems = dict(built.rows("select problem, count(*) from input_problems where severity = 'warning' group by 1"))
    assert problems == {"missing_month": 4, "history_starts": 1, "low_rate_coverage": 1}
    assert "short_history in icc_decomposition" in built.log
    # The series start before the books are mature, and then `public` has rates for too little of them.
    others = "from result_warnings where mart not in ('aumann_shapley_prices', 'bank_icc')"
    assert built.rows(f"select distinct mart, method, warning, year {others} order by all") == [
        ("bank_benchmark", None, "short_history", 2020),
        ("icc", "public", "low_coverage", 2020),
        ("icc", "public", "short_history", 2020),
        ("icc_decomposition", "public", "short_history", 2020),
    ]
    flagged = built.rows(f"select distinct warning from (from result_warnings except {others}) order by 1")
    assert flagged == [("below_funding",), ("misses_the_nation",), ("shares_distorted",)]


def test_the_sample_is_marked_as_synthetic(built):
    marts = {name for (name,) in built.rows("select table_name from duckdb_tables() where schema_name = 'marts'")}
    # BCB has published no figure for the sample's years or lenders.
    for mart in marts - {"icc_decomposition_comparison", "lender_group_comparison"}:
        assert built.rows(f"select distinct is_synthetic from marts.{mart}") == [(True,)], mart
    printed = custo(built.out, "headline")
    assert printed.startswith("SYNTHETIC")
    assert len(re.findall(r" 2026-01 +\d\d\.\d\d ", printed)) == 4


def test_every_model_has_a_grain_a_key_test_and_documented_columns(built):
    nodes = built.manifest["nodes"].values()
    keyed = {n["attached_node"] for n in nodes if n.get("test_metadata", {}).get("name") == "unique_key"}
    columns = built.frame("select table_name, list(column_name) as names from information_schema.columns group by 1")
    columns = dict(zip(columns["table_name"], columns["names"], strict=True))
    for node in (node for node in nodes if node["resource_type"] in ("model", "seed")):
        name = node["name"]
        assert node["description"].startswith("One row"), name
        assert node["unique_id"] in keyed or node["config"]["meta"].get("grain"), name
        described = {column for column, entry in node["columns"].items() if entry["description"]}
        assert described == set(columns[name]) if node["schema"] == "marts" else described <= set(columns[name]), name
        if node["schema"] == "marts":
            assert node["contract"]["enforced"], name


def test_contract_funding_equals_a_loan_by_loan_computation(built, simulation):
    expected = icc.contract_funding(simulation)
    assert contract_figures(built, "funding_pct_aa") == pytest.approx(expected, abs=2e-4, rel=0)


def test_official_funding_is_close_to_the_true_one(built):
    months, worst = built.rows(
        "select count(spread_gap_pp), max(abs(icc_gap_pp - spread_gap_pp)) from icc_comparison "
        "where method = 'official' and institution = 'all' and segment = 'total' and year(reference_month) > 2023"
    )[0]
    assert months == 25
    assert worst < 0.2


def test_the_tpb_equals_a_loan_by_loan_computation(built, simulation):
    expected = tpb.tpb(simulation)
    rows = built.rows(
        "select strftime(reference_month, '%Y-%m'), institution, tpb_pct_aa, operations, borrowers, "
        "granted_brl from tpb"
    )
    assert {row[:2] for row in rows} == expected.keys()
    assert len(rows) > 70
    for row in rows:
        assert row[2:] == pytest.approx(expected[row[:2]], abs=1e-9, rel=1e-13)


def test_the_funnel_holds_every_concession_once(built, simulation):
    loans = simulation.loans[~simulation.loans["is_small"] & simulation.loans["month"].isin(simulation.months)]
    assert built.rows("select sum(operations), sum(granted_brl) from tpb_funnel") == [
        (len(loans), pytest.approx(loans["amount_brl"].sum()))
    ]
    used = {name for (name,) in built.rows("select criterion from tpb_funnel where operations > 0")}
    assert used >= {"size", "risk", "term", "lender_segment", "automaker_bank", "outlier", "selected"}


@pytest.fixture(scope="module")
def booked(simulation):
    books = ledgers(simulation, all_totals(simulation))
    return books.groupby([books["reference_month"].map(market.year_of), "institution"]).sum()


def test_accounts_give_what_the_simulation_booked(built, booked):
    ours = built.frame("from lender_costs where institution like '9900000_'").set_index(["year", "institution"])
    assert len(ours) == 30
    books = booked.loc[ours.index]
    administrative = books[["personnel", "operating", "depreciation"]].sum(axis=1)
    assert list(ours["fgc_brl"]) == pytest.approx(list(books["fgc"]), abs=0.005)
    assert list(ours["administrative_brl"]) == pytest.approx(list(administrative), abs=0.005)
    has_account = ours.index.get_level_values("year") < 2025
    assert list(ours["jcp_brl"][has_account]) == pytest.approx(list(books["jcp"][has_account]), abs=0.005)
    assert set(ours["jcp_basis"][~has_account]) == {"statutory_estimate"}


def test_official_and_its_iof_equal_an_independent_computation(built, simulation):
    path, first = built.out / "sample/scr3050/99000001.zip", market.month_number("2024-01")
    months = [official.monthly_interest(simulation, path, "99000001", first + n) for n in range(12)]
    scope = "method = 'official' and institution = '99000001' and segment = 'total'"
    ours = built.rows(
        f"select icc_pct_aa from icc where {scope} and year(reference_month) = 2024 order by reference_month"
    )
    assert [rate for (rate,) in ours] == pytest.approx([icc.annual(i / s) for s, i, _ in months], abs=1e-9, rel=0)
    iof = built.value(f"select amount_brl from icc_decomposition_detail where {scope} and year = 2024 and item = 'iof'")
    assert iof == pytest.approx(sum(charged - net for _, charged, net in months), rel=1e-9)


def test_officials_iof_is_the_loans_own_at_their_safras_mean(built, simulation):
    """A safra's mean rate stands for each loan's (Nota Técnica 45, section 4.1). Outros borrow a proxy's rate."""
    loans = simulation.loans.query("institution == '99000001'")
    safra = [loans["product"], loans["month"]]
    granted = loans["amount_brl"].groupby(safra).transform("sum")
    mean = (loans["fiscal_pct_aa"] * loans["amount_brl"]).groupby(safra).transform("sum") / granted
    averaged, first = replace(simulation, loans=loans.assign(fiscal_pct_aa=mean)), market.month_number("2024-01")
    expected = sum(month_totals(positions(averaged, first + n))["iof"].sum() for n in range(12))
    ours = built.value(
        "select sum(iof_pct_am * balance_brl / 100) from int_icc__modality_rates where method = 'official' "
        "and institution = '99000001' and year(reference_month) = 2024 and modality_key not like '%.outCrd%'"
    )
    assert ours == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("method", "institution"),
    [("official", "all"), ("official", "99000001"), ("contract", "99000005"), ("public", "all"), ("published", "all")],
)
def test_the_decomposition_adds_up(built, method, institution):
    assert_decomposition_adds_up(built, method, institution, [2024, 2025])


def test_the_samples_cost_function_is_recovered(built):
    """These terms do not depend on the units of outputs or prices."""
    terms = built.frame("from cost_function_coefficients").set_index("term")
    for term in ("lambda", "year_2024", "pcap*pcap", "ptrab*ptrab", "pope*pdep", "pdep*pdep"):
        assert terms.loc[term, "estimate"] == pytest.approx(TERMS[term], abs=3.5 * terms.loc[term, "std_error"])
        assert terms.loc[term, "std_error"] < abs(TERMS[term]) / 3
    assert built.rows("select distinct basis from bank_spread_decomposition where institution = '99000001'") == [
        ("3050, swap",)
    ]


def test_3040_portfolios_hold_the_latest_balances(built):
    exposures = built.rows(
        "select split_part(portfolio, ':', 2), max(exposure_brl - guarantees_brl - undrawn_brl - securities_brl) "
        "from portfolio_risk where portfolio like '3040:%:all' group by 1"
    )
    balances = built.rows(
        "select institution, sum(balance_brl) from int_scr3040__positions "
        "where reference_month = '2026-01-01' and nature_code = 1 group by 1"
    )
    assert dict(exposures) == pytest.approx(dict(balances))
    assert (
        built.value("select count(*) from portfolio_risk where portfolio = '3040:99000001:earmarked_pj.finInvRecBNDES'")
        == 8
    )
    assert built.value("select max(abs(banding_error)) from portfolio_risk") < 0.002


def test_observed_default_rates_equal_a_count_of_borrowers(built, simulation):
    start = market.month_number("2024-12")
    books = [book[~book["is_small"]] for book in (positions(simulation, start + n) for n in range(13))]
    bad = [book[((book["days_late"] > 90) & ~book["is_exit"])] for book in books]
    already, *later = ({*zip(book["institution"], book["borrower"], strict=True)} for book in bad)
    worst = books[0][books[0]["balance_brl"] > 0].groupby(["institution", "borrower"])["grade"].max()
    cohort = {key for key, grade in worst.items() if grade == 3} - already
    ours = built.rows(
        "select borrowers, defaulted from observed_default_rates "
        "where reference_month = '2024-12-01' and institution = 'all' and rating = 'C'"
    )
    assert ours == [(len(cohort), len(cohort & set().union(*later)))]
    assert ours[0][1] > 10
