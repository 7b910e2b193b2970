"""The nation's figures under Resolução 4.966, on the public, extended and recent files together."""

import csv
import re

import pandas as pd
import pytest
from support import read
from unit_runner import Runner

from custo_credito.engine.seeds import seed_rows
from custo_credito.readers import ifdata, sgs

TOTAL = "from icc_decomposition where method = 'published' and segment = 'total'"


def test_each_component_follows_bcb_from_2019_to_2024(extended_built, reference):
    published = pd.read_csv(reference / "expected/icc_decomposition_2019_2024.csv", index_col="year")
    ours = extended_built.frame(TOTAL).pivot(index="year", columns="component", values="value_pp")
    errors = (ours.loc[published.index] - published[ours.columns]).abs().mean(skipna=False)
    assert (errors <= 0.15).all(), errors


def test_default_cost_has_a_range_from_2025(extended_built):
    rows = extended_built.frame(TOTAL).set_index(["year", "component"])
    assert list(rows.loc[(2025, "default"), ["low_pp", "value_pp", "high_pp"]]) == pytest.approx(
        [4.14, 4.32, 4.90], abs=0.005
    )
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
    paths = extended_built.frame("from icc_projection where segment = 'total' order by reference_month")
    selic, icc = (
        paths.pivot(index="reference_month", columns="scenario", values=v) for v in ("selic_pct_aa", "icc_pct_aa")
    )
    assert list(selic.loc["2026-06-01"]) == pytest.approx([14.4] * 4)  # the target of 14.5, less 0.1
    assert dict(selic.loc["2027-01-01"]) == pytest.approx(
        {"down": 12.4, "held": 14.4, "up": 16.4, "focus": 12.39}, abs=0.01
    )
    assert (icc.diff().loc[["2026-12-01", "2027-12-01"]] < -0.1).all(axis=None)


def test_new_loans_are_the_workbooks(extended_built):
    row = "select rate_pct_aa, spread_pp, granted_brl / 1e9, arrears_pct, gap_to_icc_pp from new_loan_rates "
    (found,) = extended_built.rows(row + "where segment = 'total' and reference_month = '2026-02-01'")
    assert found == pytest.approx((33.0, 22.1, 602.3, 4.3, 8.8), abs=0.05)


def test_a_title_is_read_within_its_report(reference):
    files = [
        (reference.parent / "cases-2026/ifdata" / name) for name in ("passivo_202506.csv", "relatorio2_202506.csv")
    ]
    rows = [row for file in files for row in read(ifdata.READER, file.read_bytes())[1]["items"]]
    assert [row["thousands"] for row in rows if row["ifdata_item"] == "instrumentos_derivativos"] == [5000]


def test_a_long_table_is_dated_by_its_reference_date():
    text = "data_captura,codigo_serie,nome_serie,data_referencia,valor\n2026-06-13,189,IGP-M,2026-02-01,0.4\n"
    document, tables = read(sgs.READER, text)
    assert [(r["sgs_code"], str(r["observed_on"]), r["value"]) for r in tables["observations"]] == [
        (189, "2026-02-01", 0.4)
    ]
    assert document.notes == []
