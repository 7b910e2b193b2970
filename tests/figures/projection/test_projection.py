"""The ICC's projection and its backtest, on the real files."""

import pandas as pd
import pytest
from real_files import on_marchs_workbook


def test_the_backtest_from_2021(extended_built):
    errors = extended_built.frame(
        "select months_ahead, avg(abs(columns('error_pp'))), count(focus_error_pp) as surveys from icc_backtest "
        "where segment = 'total' and origin_month >= '2021-01-01' group by 1"
    ).set_index("months_ahead")
    assert errors["error_pp"][1] <= 0.10
    assert errors["error_pp"][6] <= 0.26
    # METHOD's own regression, computed apart from ours.
    assert list(errors["regression_error_pp"][[1, 6, 12]]) == pytest.approx([0.09, 0.25, 0.41], abs=0.03)
    assert errors["surveys"][6] > 40
    assert errors["error_pp"][12] < errors["focus_error_pp"][12] < errors["no_change_error_pp"][12]


def test_every_path_starts_from_the_known_selic_and_falls_in_december(extended_built):
    """On March's workbook the ICC ends in February, and Selic is known for four months more."""
    columns = ["reference_month", "scenario", "selic_pct_aa", "icc_pct_aa"]
    query = f"select {', '.join(columns)} from icc_projection where segment = 'total'"
    paths = pd.DataFrame(on_marchs_workbook(extended_built, "icc_projection", query), columns=columns)
    paths["reference_month"] = pd.to_datetime(paths["reference_month"])
    selic, icc = (
        paths.pivot(index="reference_month", columns="scenario", values=v) for v in ("selic_pct_aa", "icc_pct_aa")
    )
    assert list(selic.loc["2026-06-01"]) == pytest.approx([14.4] * 4)  # the target of 14.5, less 0.1
    assert dict(selic.loc["2027-01-01"]) == pytest.approx(
        {"down": 12.4, "held": 14.4, "up": 16.4, "focus": 12.39}, abs=0.01
    )
    assert (icc.diff().loc[["2026-12-01", "2027-12-01"]] < -0.1).all(axis=None)


@pytest.mark.parametrize("months", [6, 12])
def test_the_backtest_halves_the_error_of_no_change(public_built, months):
    ratio, origins = public_built.rows(
        "select sum(abs(error_pp)) / sum(abs(no_change_error_pp)), count(*) from icc_backtest "
        f"where segment = 'total' and origin_month >= '2021-01-01' and months_ahead = {months}"
    )[0]
    assert origins > 40
    assert ratio <= 0.5


def test_the_projection_runs_two_years_from_bcbs_last_figure(public_built):
    assert public_built.rows(
        "select distinct strftime(origin_month, '%Y-%m'), count(low_pct_aa) from icc_projection "
        "group by origin_month, scenario, segment"
    ) == [("2026-02", 24)]
    assert public_built.rows(
        "select scenario from icc_projection where segment = 'total' and months_ahead = 12 order by icc_pct_aa"
    ) == [("down",), ("held",), ("up",)]


def test_a_stale_survey_is_not_the_headline_and_the_range_allows_for_revisions(extended_built):
    """The survey is of March, and the ICC of June. BCB took August 2020 from 17.93 to 17.7."""
    rows = extended_built.frame("from icc_projection where segment = 'total' and months_ahead = 1")
    (headline,) = rows[rows["is_headline"]].itertuples()
    assert (headline.scenario, headline.range_probability) == ("held", 0.9)
    assert headline.revision_reach_pp == pytest.approx(0.23)
    past = extended_built.frame("from icc_backtest where segment = 'total' and months_ahead = 1")
    reach = past["error_pp"].abs().quantile(0.9)
    assert headline.high_pct_aa - headline.icc_pct_aa == pytest.approx((reach**2 + 0.23**2) ** 0.5)
    assert headline.range_held_share == pytest.approx(past.dropna(subset="regression_error_pp")["is_in_range"].mean())
