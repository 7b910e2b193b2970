"""The real public files, against BCB's published figures."""

import json

import pandas as pd
import pytest
from support import build, write

AUDIT = ("result_warnings", "input_problems")


def mean_error(public_built, column, segment):
    error, months = public_built.rows(
        f"select avg(abs({column})), count({column}) from icc_comparison "
        f"where method = 'public' and segment = '{segment}' and reference_month >= '2015-01-01'"
    )[0]
    assert months >= 60
    return error


@pytest.mark.parametrize(("column", "bound"), [("icc_gap_pp", 0.1), ("spread_gap_pp", 0.17)])
def test_public_total_follows_bcb(public_built, column, bound):
    assert mean_error(public_built, column, "total") <= bound


@pytest.mark.parametrize("segment", ["free_pf", "free_pj", "earmarked_pf", "earmarked_pj", "free_non_revolving_pj"])
def test_public_cells_follow_bcb(public_built, segment):
    assert mean_error(public_built, "icc_gap_pp", segment) <= (0.45 if "non_revolving" in segment else 0.3)


def test_public_modalities_follow_bcb(public_built):
    error, modalities = public_built.rows(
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
    assert (
        public_built.value("select count(spread_pp) from icc_by_modality where modality = 'acc' and method = 'public'")
        == 0
    )


def test_modalities_add_up_to_bcbs_balance(public_built):
    worst = public_built.value(
        "select max(abs(ours.balance_brl / bcb.balance_brl - 1)) from icc as ours "
        "join icc as bcb using (reference_month, segment) where ours.method = 'public' and bcb.method = 'published'"
    )
    assert worst < 1e-3


def test_published_passes_through_with_the_revision(public_built):
    sql = "select icc_pct_aa from icc where method = 'published' and segment = 'total' and reference_month = '{}'"
    assert public_built.value(sql.format("2020-08-01")) == 17.7  # 17.93 in the older export
    assert public_built.value("select count(*) from input_problems where problem = 'revised_series'") > 0
    assert public_built.rows("select distinct is_synthetic from icc") == [(False,)]


def test_selic_to_date_is_not_taken_for_a_month(public_built):
    """The file ends with 1.11% for August 2025, a day short of the month's 1.16%."""
    last = "select strftime(max(reference_month), '%Y-%m') from int_series__indices where index_name = 'selic'"
    assert public_built.value(last) == "2025-07"


def series_files(public_built, where):
    series = public_built.frame(f"from int_series__observations where {where} order by observed_on")
    return {
        f"sgs/bcdata.sgs.{code}.json": json.dumps(
            [{"data": f"{row.observed_on:%d/%m/%Y}", "valor": f"{row.value:.10f}"} for row in rows.itertuples()]
        )
        for code, rows in series.groupby("sgs_code")
    }


def test_a_short_history_with_a_gap_is_flagged_wherever_it_matters(public_built, tmp_path):
    files = series_files(
        public_built, "observed_on >= '2020-01-01' and observed_on not between '2023-05-01' and '2023-06-30'"
    )
    short = build(write(tmp_path / "data", files), tmp_path / "out", *AUDIT)
    totals = "select reference_month, icc_pct_aa from icc where method = 'public' and segment = 'total'"
    ours, whole = (
        warehouse.frame(totals).set_index("reference_month")["icc_pct_aa"] for warehouse in (short, public_built)
    )
    errors = (ours - whole[ours.index]).abs()
    flagged = "from result_warnings where warning = 'short_history'"
    is_flagged = errors.index.isin(short.frame(f"{flagged} and subject = 'total'")["reference_month"])
    assert errors[is_flagged].max() > 1
    assert errors[~is_flagged].max() < 0.25
    assert not {"2023-05", "2023-06"} & set(ours.dropna().index.strftime("%Y-%m"))
    assert {2020, 2021} <= set(short.frame(f"{flagged} and subject = 'total, funding' and method = 'public'")["year"])
    assert short.value("select count(*) from input_problems where problem = 'series_gap'") == 50
    assert public_built.frame(flagged).empty


def test_a_projection_from_series_cut_short_equals_the_backtest(public_built, tmp_path):
    files = series_files(public_built, "observed_on < '2022-04-01'")
    path = public_built.frame("from int_series__indices where index_name = 'selic' and reference_month > '2022-03-01'")
    files["assumptions/selic.csv"] = "scenario,month,selic_pct_aa\n" + "".join(
        f"real,{row.reference_month:%Y-%m},{row.index_pct_aa:.12f}\n" for row in path.itertuples()
    )
    cut = build(write(tmp_path / "data", files), tmp_path / "out", "icc_projection")
    figures = "select icc_pct_aa, low_pct_aa, high_pct_aa from {} order by segment, months_ahead"
    as_made = "select segment, months_ahead, columns('as_made_(.+_pct_aa)') as '\\1', as_made_pct_aa as icc_pct_aa"
    expected = public_built.frame(figures.format(f"({as_made} from icc_backtest where origin_month = '2022-03-01')"))
    assert len(expected) == 5 * 24
    pd.testing.assert_frame_equal(
        cut.frame(figures.format("icc_projection where scenario = 'real'")), expected, rtol=1e-9
    )


def test_new_loans_are_the_workbooks(public_built):
    row = "select rate_pct_aa, spread_pp, granted_brl / 1e9, arrears_pct, gap_to_icc_pp from new_loan_rates "
    (found,) = public_built.rows(row + "where segment = 'total' and reference_month = '2026-02-01'")
    assert found == pytest.approx((33.0, 22.1, 602.3, 4.3, 8.8), abs=0.05)
