"""The real public files, against BCB's published figures."""

import shutil

import pandas as pd
import pyarrow as pa
import pytest
from browser import PHONE, opened
from support import NO_TESTS, assert_decomposition_adds_up, custo

from custo_credito.numerics.cost_estimation import estimate_table


@pytest.fixture(scope="module")
def built(project, reference, tmp_path_factory):
    return project.build(reference / "public", tmp_path_factory.mktemp("public"))


def mean_error(built, column, segment):
    error, months = built.rows(
        f"select avg(abs({column})), count({column}) from icc_comparison "
        f"where method = 'public' and segment = '{segment}' and reference_month >= '2015-01-01'"
    )[0]
    assert months >= 60
    return error


@pytest.mark.parametrize("column", ["icc_gap_pp", "spread_gap_pp"])
def test_public_total_follows_bcb(built, column):
    assert mean_error(built, column, "total") <= 0.25


@pytest.mark.parametrize("segment", ["free_pf", "free_pj", "earmarked_pf", "earmarked_pj", "free_non_revolving_pj"])
def test_public_cells_follow_bcb(built, segment):
    assert mean_error(built, "icc_gap_pp", segment) <= 0.45


def test_public_modalities_stay_at_their_documented_error(built):
    """The aim is 0.5 p.p., which the estimator misses over these 28 modalities; docs/icc.md has the figure."""
    error, modalities = built.rows(
        """
        select
            sum(abs(ours.icc_pct_aa - bcb.icc_pct_aa) * ours.balance_brl) / sum(ours.balance_brl),
            count(distinct modality_key)
        from icc_by_modality as ours join icc_by_modality as bcb using (reference_month, modality_key)
        where ours.method = 'public' and bcb.method = 'published' and reference_month >= '2015-01-01'
        """
    )[0]
    assert modalities == 28
    assert error <= 0.54


def test_modalities_add_up_to_bcbs_balance(built):
    worst = built.value(
        "select max(abs(ours.balance_brl / bcb.balance_brl - 1)) from icc as ours "
        "join icc as bcb using (reference_month, segment) where ours.method = 'public' and bcb.method = 'published'"
    )
    assert worst < 1e-3


def test_published_passes_through_with_the_revision(built):
    sql = "select icc_pct_aa from icc where method = 'published' and segment = 'total' and reference_month = '{}'"
    assert built.value(sql.format("2020-08-01")) == 17.7  # 17.93 in the older export
    assert built.value("select count(*) from input_problems where problem = 'revised_series'") > 0
    assert built.rows("select distinct is_synthetic from icc") == [(False,)]


def test_business_days_equal_b3s_on_every_vertex_of_2014(built):
    assert built.rows(
        "select count(*), count(*) filter (to_business_days = b3_business_days) from int_curves__spans "
        "where curve_code = 'PRE'"
    ) == [(348, 348)]


@pytest.fixture(scope="module")
def built_without_ifdata(project, reference, tmp_path_factory):
    folder = tmp_path_factory.mktemp("without_ifdata")
    for name in ("sgs", "cosif"):
        shutil.copytree(reference / "public" / name, folder / "data" / name, copy_function=shutil.copyfile)
    return project.build(folder / "data", folder / "out", *NO_TESTS, "--select", "+icc_decomposition")


@pytest.mark.parametrize("inputs", ["built", "built_without_ifdata"])
def test_the_decomposition_follows_bcb(request, reference, inputs):
    warehouse = request.getfixturevalue(inputs)
    published = pd.read_csv(reference / "expected/icc_decomposition_published.csv", index_col="year")
    ours = warehouse.frame("from icc_decomposition where method = 'published' and segment = 'total'")
    errors = (ours.pivot(index="year", columns="component", values="value_pp").loc[published.index] - published).abs()
    bounds = {"funding": 0.15, "default": 0.25, "administrative": 0.5, "taxes_and_fgc": 0.5, "margin": 0.6}
    for component, bound in bounds.items():
        assert errors[component].mean(skipna=False) <= bound, component
    for method in ("published", "public"):
        assert_decomposition_adds_up(warehouse, method, "all", list(published.index))


def test_a_year_without_balancetes_has_no_margin(built):
    rows = built.rows(
        "select component from icc_decomposition where year = 2022 and method = 'published' and segment = 'total' "
        "and value_pp is not null order by 1"
    )
    assert rows == [("default",), ("funding",)]
    assert built.rows("select distinct year from icc_decomposition where is_part_year and segment = 'total'") == [
        (2026,)
    ]


def test_public_balancetes_never_pass_for_a_zero_fgc(built):
    assert built.rows("select distinct fgc_basis from lender_costs") == [("statutory_estimate",)]


def test_the_ifdata_of_june_2017_is_caught(built):
    rows = built.rows(
        "select distinct strftime(reference_month, '%Y-%m') from input_problems "
        "where problem = 'unreconciled_ifdata' and institution is null"
    )
    assert rows == [("2017-06",)]
    assert (
        built.value(
            "select count(*) from int_accounts__months where reference_month = '2017-06-01' and basis = 'ifdata'"
        )
        == 0
    )


@pytest.mark.parametrize("years", [[2000, 2001, 2002, 2003], [2014, 2015, 2016, 2017, 2018]])
def test_the_cost_function_converges_in_each_period(built, years):
    panel = built.frame(f"from int_costs__estimation_sample where year in {tuple(years)}")
    assert sorted(set(panel["year"])) == years
    terms = estimate_table(pa.Table.from_pandas(panel)).to_pandas().set_index("term")
    assert terms["failure"].isna().all()
    assert terms.loc["lambda", "t_value"] > 3


def test_banks_get_prices_and_a_decomposition_in_2003(built):
    assert (
        built.value("select count(unit_cost) from aumann_shapley_prices where year = 2003 and product = 'livre'") >= 100
    )
    shares = built.frame("from bank_spread_decomposition where year = 2003").groupby("institution")["share_of_spread"]
    assert "all" in shares.groups
    assert list(shares.sum(skipna=False)) == pytest.approx([1] * shares.ngroups)


def test_the_report_opens_on_real_data(built):
    custo(built.out, "report")
    with opened(built.out / "report.html", PHONE) as page:
        page.wait_for_function("document.querySelectorAll('.chart .plot-container').length == 5")
        assert page.locator(".synthetic").count() == 0
        assert "scr3040" in page.inner_text("#missing")
