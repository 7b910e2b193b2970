"""The synthetic sample is believable, is marked as synthetic, and has only the warnings that the docs explain."""

import re

from support import custo


def test_the_sample_looks_like_brazil(sample_built):
    ipca = sample_built.frame("from int_series__months where sgs_code = 433 and year(reference_month) >= 2024")["value"]
    assert ipca.min() < -0.1 < 0.9 < ipca.max()
    slopes = sample_built.frame(
        "select long.rate_pct_aa - short.rate_pct_aa as slope from swap_curve as long join swap_curve as short "
        "using (curve_date) where long.calendar_days = 720 and short.calendar_days = 30"
    )["slope"]
    assert slopes.min() < -1 < 2 < slopes.max()
    assert (
        sample_built.value("select count(distinct reference_month) from stg_scr3040__operations where stage = 2") >= 13
    )
    assert sample_built.rows("select distinct nature_code from int_scr3040__classified order by 1") == [
        (1,),
        (12,),
        (34,),
    ]
    book = sample_built.frame(
        "from icc where method = 'contract' and institution = 'all' and segment = 'total' order by 1"
    )
    assert book["balance_brl"].pct_change().abs().max() < 0.05
    assert (
        sample_built.value(
            "select avg((value_pp > 0)::int) from icc_decomposition "
            "where method = 'contract' and segment = 'total' and component = 'margin'"
        )
        > 0.75
    )


def test_the_first_build_has_only_the_warnings_that_the_docs_explain(sample_built):
    problems = dict(
        sample_built.rows("select problem, count(*) from input_problems where severity = 'warning' group by 1")
    )
    assert problems == {"missing_month": 4, "history_starts": 1, "low_rate_coverage": 1}
    assert "safra weights come from 2024-01" in sample_built.log.partition("About your files:")[2]
    # The series start before the books are mature, and then `public` has rates for too little of them.
    errors = "select distinct code, year from notices where severity = 'error' order by all"
    assert sample_built.rows(errors) == [("below_funding", 2025), ("dollar_funding", 2026), ("low_coverage", 2020)]
    latest = "select distinct quality from icc qualify reference_month = max(reference_month) over ()"
    assert sample_built.rows(latest) == [("good",)]


def test_the_sample_is_marked_as_synthetic(sample_built):
    marts = {
        name for (name,) in sample_built.rows("select table_name from duckdb_tables() where schema_name = 'marts'")
    }
    # BCB has published no figure for the sample's years or lenders, and its one edition revises nothing.
    for mart in marts - {"icc_decomposition_comparison", "lender_group_comparison", "revised_figures"}:
        assert sample_built.rows(f"select distinct is_synthetic from marts.{mart}") == [(True,)], mart
    printed = custo(sample_built.out, "headline")
    assert printed.startswith("SYNTHETIC")
    assert len(re.findall(r" 2026-01 +\d\d\.\d\d ", printed)) == 4
