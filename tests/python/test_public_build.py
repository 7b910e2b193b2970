"""The real public files, against BCB's published figures."""

import json
import shutil

import pandas as pd
import pytest
from browser import PHONE
from report_checks import assert_sound
from support import assert_decomposition_adds_up, build, custo, write

AUDIT = ("result_warnings", "input_problems")


@pytest.fixture(scope="module")
def built(reference, tmp_path_factory):
    return build(reference / "public", tmp_path_factory.mktemp("public"))


def mean_error(built, column, segment):
    error, months = built.rows(
        f"select avg(abs({column})), count({column}) from icc_comparison "
        f"where method = 'public' and segment = '{segment}' and reference_month >= '2015-01-01'"
    )[0]
    assert months >= 60
    return error


@pytest.mark.parametrize(("column", "bound"), [("icc_gap_pp", 0.1), ("spread_gap_pp", 0.17)])
def test_public_total_follows_bcb(built, column, bound):
    assert mean_error(built, column, "total") <= bound


@pytest.mark.parametrize("segment", ["free_pf", "free_pj", "earmarked_pf", "earmarked_pj", "free_non_revolving_pj"])
def test_public_cells_follow_bcb(built, segment):
    assert mean_error(built, "icc_gap_pp", segment) <= (0.45 if "non_revolving" in segment else 0.3)


def test_public_modalities_follow_bcb(built):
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
    assert error <= 0.5
    assert built.value("select count(spread_pp) from icc_by_modality where modality = 'acc' and method = 'public'") == 0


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
def built_without_ifdata(reference, tmp_path_factory):
    folder = tmp_path_factory.mktemp("without_ifdata")
    for name in ("sgs", "cosif"):
        shutil.copytree(reference / "public" / name, folder / "data" / name, copy_function=shutil.copyfile)
    return build(folder / "data", folder / "out", "icc_decomposition")


@pytest.mark.parametrize("inputs", ["built", "built_without_ifdata"])
def test_the_decomposition_follows_bcb(request, reference, inputs):
    warehouse = request.getfixturevalue(inputs)
    published = pd.read_csv(reference / "expected/icc_decomposition_published.csv", index_col="year")
    ours = warehouse.frame("from icc_decomposition where method = 'published' and segment = 'total'")
    errors = (ours.pivot(index="year", columns="component", values="value_pp").loc[published.index] - published).abs()
    errors = errors.drop(columns="adjusted_icc")
    # BCB's figures for earlier years come from editions with other tax rules.
    assert errors.loc[[2017, 2018]].max(axis=None, skipna=False) <= (0.15 if inputs == "built" else 0.25)
    assert errors[["funding", "default"]].max(axis=None, skipna=False) <= 0.15
    assert (inputs != "built") == ours[ours["year"] == 2018]["flags"].fillna("").str.contains("no_ifdata").all()
    assert warehouse.value("select min(value_pp) from icc_decomposition where component != 'margin'") >= 0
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


def test_no_spread_is_published_without_a_sound_loan_rate(built):
    assert built.value("select count(*) from bank_spread_decomposition where year = 2003") == 0
    assert built.value("select count(*) from input_problems where problem = 'no_loan_rate'") == 4


@pytest.mark.parametrize("months", [6, 12])
def test_the_backtest_halves_the_error_of_no_change(built, months):
    ratio, origins = built.rows(
        "select sum(abs(error_pp)) / sum(abs(no_change_error_pp)), count(*) from icc_backtest "
        f"where segment = 'total' and origin_month >= '2021-01-01' and months_ahead = {months}"
    )[0]
    assert origins > 40
    assert ratio <= 0.5


def test_the_projection_runs_two_years_from_bcbs_last_figure(built):
    assert built.rows(
        "select distinct strftime(origin_month, '%Y-%m'), count(low_pct_aa) from icc_projection "
        "group by origin_month, scenario, segment"
    ) == [("2026-02", 24)]
    assert built.rows(
        "select scenario from icc_projection where segment = 'total' and months_ahead = 12 order by icc_pct_aa"
    ) == [("down",), ("held",), ("up",)]


def test_selic_to_date_is_not_taken_for_a_month(built):
    """The file ends with 1.11% for August 2025, a day short of the month's 1.16%."""
    last = "select strftime(max(reference_month), '%Y-%m') from int_series__indices where index_name = 'selic'"
    assert built.value(last) == "2025-07"


def series_files(built, where):
    series = built.frame(f"from int_series__observations where {where} order by observed_on")
    return {
        f"sgs/bcdata.sgs.{code}.json": json.dumps(
            [{"data": f"{row.observed_on:%d/%m/%Y}", "valor": f"{row.value:.10f}"} for row in rows.itertuples()]
        )
        for code, rows in series.groupby("sgs_code")
    }


def test_a_short_history_with_a_gap_is_flagged_wherever_it_matters(built, tmp_path):
    files = series_files(built, "observed_on >= '2020-01-01' and observed_on not between '2023-05-01' and '2023-06-30'")
    short = build(write(tmp_path / "data", files), tmp_path / "out", *AUDIT)
    totals = "select reference_month, icc_pct_aa from icc where method = 'public' and segment = 'total'"
    ours, whole = (warehouse.frame(totals).set_index("reference_month")["icc_pct_aa"] for warehouse in (short, built))
    errors = (ours - whole[ours.index]).abs()
    flagged = "from result_warnings where warning = 'short_history'"
    is_flagged = errors.index.isin(short.frame(f"{flagged} and subject = 'total'")["reference_month"])
    assert errors[is_flagged].max() > 1
    assert errors[~is_flagged].max() < 0.25
    assert not {"2023-05", "2023-06"} & set(ours.dropna().index.strftime("%Y-%m"))
    assert {2020, 2021} <= set(short.frame(f"{flagged} and subject = 'total, funding' and method = 'public'")["year"])
    assert short.value("select count(*) from input_problems where problem = 'series_gap'") == 50
    assert built.frame(flagged).empty


def test_a_projection_from_series_cut_short_equals_the_backtest(built, tmp_path):
    files = series_files(built, "observed_on < '2022-04-01'")
    path = built.frame("from int_series__indices where index_name = 'selic' and reference_month > '2022-03-01'")
    files["assumptions/selic.csv"] = "scenario,month,selic_pct_aa\n" + "".join(
        f"real,{row.reference_month:%Y-%m},{row.index_pct_aa:.12f}\n" for row in path.itertuples()
    )
    cut = build(write(tmp_path / "data", files), tmp_path / "out", "icc_projection")
    figures = "select icc_pct_aa, low_pct_aa, high_pct_aa from {} order by segment, months_ahead"
    expected = built.frame(figures.format("icc_backtest where origin_month = '2022-03-01'"))
    assert len(expected) == 5 * 24
    pd.testing.assert_frame_equal(
        cut.frame(figures.format("icc_projection where scenario = 'real'")), expected, rtol=1e-9
    )


def test_the_report_opens_on_the_public_files_alone(built):
    custo(built.out, "report")
    assert assert_sound(built.out / "report.html", PHONE, "en", ["cost", "outlook", "components", "banks"])
