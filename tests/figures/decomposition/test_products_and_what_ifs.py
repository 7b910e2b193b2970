"""The decomposition by product and the user's what-ifs, against figures that were worked apart from the models."""

import shutil

import duckdb
import graph
import pytest
from support import build, read, write

from custo_credito.errors import InputError
from custo_credito.readers import assumptions

# Households' free credit in 2025: the adjusted ICC, funding, default, and interest on late loans.
TRIAL = {
    "cards": (35.0, 3.1, 9.9, 14.3),
    "payroll": (22.0, 10.7, 3.0, 0.6),
    "vehicles": (24.0, 11.8, 6.1, 1.3),
    "personal": (70.1, 11.9, 9.7, 5.8),
    "overdraft": (89.8, 13.2, 16.9, 13.0),
}
WHAT_IFS = """what_if,segment,default_as_in_year,taxes_as_in_year,pis_cofins_change_pp,funding_change_pp
nothing,,,,,
this year,,2025,2025,,
default of 2021,,2021,,,
taxes of 2027,,,2027,,
only the rate,,,,6.2,
households,pf,,,,-1
no such year,,1999,,,
"""


def test_products_agree_with_a_separate_trial(extended_built):
    rows = extended_built.frame("from icc_decomposition_by_product where year = 2025 and segment = 'free_pf'")
    for product, expected in TRIAL.items():
        own = rows[rows["product"] == product].set_index("component")
        found = (own["value_pp"].sum(), *own["value_pp"][["funding", "default"]], own["interest_on_arrears_pp"].max())
        assert found == pytest.approx(expected, abs=0.25), product
    assert rows["flags"].str.contains("our_allocation").all()


def test_products_add_up_to_each_cell_in_every_year(extended_built):
    gaps = extended_built.frame(
        "select year, mean - value_pp as gap from icc_decomposition left join ("
        "  select year, segment, component, sum(value_pp * mean_balance_brl) / sum(mean_balance_brl) as mean"
        "  from icc_decomposition_by_product group by all"
        ") using (year, segment, component) join dim_segment using (segment) where method = 'published' and is_cell"
    )
    assert len(gaps) == 14 * 4 * 5 and (gaps["gap"].abs() < 1e-9).all()


def test_the_nations_interest_on_late_loans(extended_built):
    """The same trial gave R$46 and R$158 billion, without companies' cards."""
    found = extended_built.rows(
        "select (nation.interest_on_arrears_brl - cards.interest_on_arrears_brl) / 1e9 "
        "from icc_decomposition as nation join icc_decomposition_by_product as cards using (year, component) "
        "where method = 'published' and nation.segment = 'total' and component = 'margin' and year in (2018, 2025) "
        "and cards.segment = 'free_pj' and product = 'cards' order by year"
    )
    assert [row[0] for row in found] == pytest.approx([46, 158], abs=1)


def test_what_ifs_on_the_real_files(extended_built, tmp_path):
    typed = build(write(tmp_path / "data", {"assumptions/a.csv": WHAT_IFS}), tmp_path / "out", "stg_assumptions__rows")
    with duckdb.connect(shutil.copy(extended_built.out / "custo_credito.duckdb", tmp_path)) as session:
        session.register("typed", typed.frame("from stg_assumptions__rows"))
        session.execute("insert into staging.stg_assumptions__rows by name from typed")
        graph.build_again(session, "int_decomposition__what_ifs", "icc_scenarios", {})
        rows = session.sql("from marts.icc_scenarios where year = 2025").df().set_index(["what_if", "segment"])
    changes, total = rows["change_pp"], rows.xs("total", level=1)
    assert (changes[["nothing", "this year"]] == 0).all() and len(changes["nothing"]) == 9
    # By hand, these are about -1.5, 0.2 and 0.8.
    by_hand = total["change_pp"][["default of 2021", "taxes of 2027", "only the rate"]]
    assert list(by_hand) == pytest.approx([-1.5, 0.2, 0.8], abs=0.12)
    share = rows["mean_balance_brl"]["households", "pf"] / total["mean_balance_brl"]["households"]
    assert list(changes["households"][["pf", "free_pf", "pj", "total"]]) == pytest.approx([-1, -1, 0, -share])
    assert total["scenario_spread_pp"]["households"] == pytest.approx(total["spread_pp"]["households"])
    assert changes["no such year"].isna().all() and "unknown_year" in total["flags"]["no such year"]


def test_a_what_if_in_portuguese_is_read():
    text = "Hipótese;Segmento;Variação da inadimplência (%);Tributos como em\nReforma;Livres PF;-12,5;2027"
    (row,) = read(assumptions.READER, text)[1]["rows"]
    assert (row["segment"], row["default_change_pct"], row["taxes_as_in_year"]) == ("free_pf", -12.5, 2027)


def test_the_segment_total_is_no_sum_of_the_rows_above():
    rows = read(assumptions.READER, "what_if,segment,funding_change_pp\na,pf,-1\na,pj,-2\na,total,-3")[1]["rows"]
    assert [row["funding_change_pp"] for row in rows] == [-1, -2, -3]


@pytest.mark.parametrize(
    ("row", "cause"),
    [("a,cards,1,", "must be total or"), ("a,,-101,", "-100 to 1000"), ("a,,,27", "a year from 1994")],
)
def test_an_impossible_what_if_is_refused(row, cause):
    with pytest.raises(InputError, match=cause):
        read(assumptions.READER, f"what_if,segment,default_change_pct,taxes_as_in_year\n{row}")


def test_segments_that_overlap_may_not_disagree(tmp_path):
    data = write(tmp_path / "data", {"assumptions/a.csv": "what_if,segment,iof_change_pct\na,pf,-10\na,free,-20"})
    with pytest.raises(duckdb.Error, match="csv, line 3: two segments of the what-if a overlap"):
        build(data, tmp_path / "out", "int_decomposition__what_ifs")
