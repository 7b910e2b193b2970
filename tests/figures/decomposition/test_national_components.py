"""The nation's five components against BCB's, and its accounts under Resolução 4.966, on the real files."""

import csv
import re
import shutil

import pandas as pd
import pytest
from real_files import on_marchs_workbook
from support import assert_decomposition_adds_up, build
from unit_runner import Runner

from custo_credito.engine.seeds import seed_rows

TOTAL = "from icc_decomposition where method = 'published' and segment = 'total'"


def test_each_component_follows_bcb_from_2019_to_2024(extended_built, reference):
    """BCB's figures are older than its revision of arrears in July 2026. docs/accuracy.md has the errors after it."""
    published = pd.read_csv(reference / "expected/icc_decomposition_2019_2024.csv", index_col="year")
    rows = on_marchs_workbook(extended_built, "icc_decomposition", f"select year, component, value_pp {TOTAL}")
    ours = pd.DataFrame(rows).pivot(index=0, columns=1, values=2)
    errors = (ours.loc[published.index] - published[ours.columns]).abs().mean(skipna=False)
    assert (errors <= 0.15).all(), errors


def test_bcbs_figures_are_seeded_as_published(reference):
    names = ("published", "2019_2024", "2025")
    published = pd.concat(pd.read_csv(reference / f"expected/icc_decomposition_{name}.csv") for name in names)
    expected = published.set_index("year").drop(columns="adjusted_icc").stack().to_dict()
    seeded = {(int(row["year"]), row["component"]): row["value_pp"] for row in seed_rows("published_decomposition")}
    assert {key: float(value) for key, value in seeded.items()} == expected


def test_default_cost_has_a_range_from_2025_on_marchs_workbook(public_built):
    found = public_built.rows(f"select low_pp, value_pp, high_pp {TOTAL} and year = 2025 and component = 'default'")
    assert found == [pytest.approx((4.14, 4.32, 4.90), abs=0.005)]


def test_only_figures_from_2025_have_a_range(extended_built):
    rows = extended_built.frame(TOTAL).set_index(["year", "component"])
    assert list(rows["flags"].fillna("").str.contains("write_off_rule")) == [year >= 2025 for year, _ in rows.index]
    assert (rows.loc[2024, "low_pp"] == rows.loc[2024, "high_pp"]).all()
    flagged = "select distinct year(reference_month) from bank_benchmark where contains(flags, 'write_off_rule')"
    assert extended_built.rows(flagged) == [(2025,)]


@pytest.mark.parametrize(
    ("concept", "letters", "sign"),
    [
        ("net_credit", ["Carteira de Crédito"], 1),
        ("service_income", ["(m)", "(n)", "(l1)"], 1),
        ("provision_expense", ["(f3)", "(f4)", "(f5)", "(l2)"], -1),
        ("total_assets", ["Ativo Total"], 1),
    ],
)
def test_the_accounts_of_2025_are_bcbs(reference, concept, letters, sign):
    with (reference.parent / "reference/ifdata_formulas.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["month"] == "202603"]
    theirs = {}
    for title in letters:
        report = "Demonstração de Resultado" if title[0] == "(" else "Resumo"
        formula = next(row["formula"] for row in rows if row["title"].endswith(title) and row["report"] == report)
        for minus, account in re.findall(r"(-?)\s*\[(\d+)\]", formula):
            theirs[account] = theirs.get(account, 0) + sign * (-1 if minus else 1)
    way = (concept, "account", "2025")
    ours = {
        r["term"]: int(r["sign"]) for r in seed_rows("cosif_concepts") if (r["concept"], r["basis"], r["chart"]) == way
    }
    assert ours == {account: count for account, count in theirs.items() if count}


def test_balancetes_and_ifdata_agree_in_september_2025(extended_built):
    sums = extended_built.frame(
        """select concept, sum(filed) / sum(reported) as ratio from (
            select concept, max(amount_brl) filter (basis != 'ifdata') as filed,
                max(amount_brl) filter (basis = 'ifdata') as reported
            from int_accounts__measures where reference_month = '2025-09-01' and scope = 'individual'
            group by concept, institution
        ) where filed + reported is not null group by 1"""
    ).set_index("concept")["ratio"]
    wanted = ["net_credit", "credit_income", "service_income", "administrative_expense", "provision_expense"]
    assert list(sums[wanted]) == pytest.approx([1] * 5, abs=0.02)


def test_the_loan_book_is_gross_and_rows_count_once(extended_built):
    """The real summary's Carteira de Crédito is net, at R$7,855 billion. September's individuals come three times."""
    book = "select sum(amount_brl) / 1e9 from int_accounts__months where concept = 'credit_portfolio' and "
    assert extended_built.value(book + "scope = 'prudential' and reference_month = '2025-12-01'") == pytest.approx(
        6731.5 + 33.6 + 1019.5 + 593.5, abs=0.3
    )
    assert 7000 < extended_built.value(book + "scope = 'individual' and reference_month = '2025-09-01'") < 7700


SOURCES = [f"cosif/{year}" for year in range(2019, 2026)]
SOURCES += [
    r"ifdata/.*2025",
    r"2025.*_t3_r1",
    r"2025.*_t3_r4",
    r"202512_t3",
    r"202506_t3",
    r"ifdata/.*2026",
    "2026.*r2",
]


def test_no_source_moves_another_year_without_a_flag(extended_built):
    runner = Runner(extended_built.out / "custo_credito.duckdb")

    periods = "(year(reference_date) > 2018 or year(reference_date) > 2013 and month(reference_date) % 6 = 0)"

    def without(source, half=False):
        gone = f"regexp_matches(file_name, '{source}')" + " and hash(institution) % 2 = 0" * half
        inputs = {
            "raw_ifdata__items": f"not ({gone}) and scope = 'individual' and {periods}",
            "int_accounts__filings": f"not regexp_matches(file_name, '{source}') and year(reference_month) > 2013",
        }
        rows = runner.rebuild("icc_decomposition", inputs).execute(TOTAL + " and year > 2017").df()
        return rows.set_index(["year", "component"]).fillna({"flags": ""})

    whole = without("nothing")
    for source, half in [*((source, False) for source in SOURCES), ("202512_t3", True)]:
        fewer, year = without(source, half), int(re.search(r"20\d\d", source)[0])
        assert not fewer.equals(whole), source
        for key in whole.index[~((fewer["value_pp"] - whole["value_pp"]).abs() <= 0.2)]:
            appeared = set(fewer["flags"][key].split(", ")) - set(whole["flags"][key].split(", "))
            assert key[0] == year or appeared & {"non_banks_carried", "short_window"}, (source, key)
    assert {"incomplete_ifdata", "non_banks_interpolated"} <= set(fewer["flags"][2025, "margin"].split(", "))
    runner.session.close()


@pytest.fixture(scope="module")
def built_without_ifdata(reference, tmp_path_factory):
    folder = tmp_path_factory.mktemp("without_ifdata")
    for name in ("sgs", "cosif"):
        shutil.copytree(reference / "public" / name, folder / "data" / name, copy_function=shutil.copyfile)
    return build(folder / "data", folder / "out", "icc_decomposition")


@pytest.mark.parametrize("inputs", ["public_built", "built_without_ifdata"])
def test_the_decomposition_follows_bcb(request, reference, public_built, inputs):
    warehouse = request.getfixturevalue(inputs)
    published = pd.read_csv(reference / "expected/icc_decomposition_published.csv", index_col="year")
    ours = warehouse.frame("from icc_decomposition where method = 'published' and segment = 'total'")
    errors = (ours.pivot(index="year", columns="component", values="value_pp").loc[published.index] - published).abs()
    errors = errors.drop(columns="adjusted_icc")
    # BCB's figures for earlier years come from editions with other tax rules.
    assert errors.loc[[2017, 2018]].max(axis=None, skipna=False) <= (0.15 if inputs == "public_built" else 0.25)
    assert errors[["funding", "default"]].max(axis=None, skipna=False) <= 0.15
    assert (inputs != "public_built") == ours[ours["year"] == 2018]["flags"].fillna("").str.contains("no_ifdata").all()
    assert warehouse.value("select min(value_pp) from icc_decomposition where component != 'margin'") >= 0
    for method in ("published", "public"):
        assert_decomposition_adds_up(warehouse, method, "all", list(published.index))


def test_a_year_without_balancetes_has_no_margin(public_built):
    rows = public_built.rows(
        "select component from icc_decomposition where year = 2022 and method = 'published' and segment = 'total' "
        "and value_pp is not null order by 1"
    )
    assert rows == [("default",), ("funding",)]
    assert public_built.rows(
        "select distinct year from icc_decomposition where is_part_year and segment = 'total'"
    ) == [(2026,)]


def test_public_balancetes_never_pass_for_a_zero_fgc(public_built):
    assert public_built.rows("select distinct fgc_basis from lender_costs") == [("statutory_estimate",)]


def test_the_ifdata_of_june_2017_is_caught(public_built):
    rows = public_built.rows(
        "select distinct strftime(reference_month, '%Y-%m') from input_problems "
        "where problem = 'unreconciled_ifdata' and institution is null"
    )
    assert rows == [("2017-06",)]
    assert (
        public_built.value(
            "select count(*) from int_accounts__months where reference_month = '2017-06-01' and basis = 'ifdata'"
        )
        == 0
    )
