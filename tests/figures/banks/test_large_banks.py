"""The large banks of 2025 as an analyst would read them, against their raw files and a trial that we did not run."""

import pandas as pd
import pytest
from support import custo

ITAU, BRADESCO, BB, CAIXA, SANTANDER = "C0080099", "C0080075", "C0080329", "C0080738", "C0080185"
NUBANK, BTG, SAFRA = "C0084693", "C0080336", "C0080109"
DECEMBER = "reference_month = '2025-12-01'"


def test_treasury_and_credits_margin_are_near_the_trials(extended_built):
    banks = [ITAU, BRADESCO, BB, CAIXA, SANTANDER, NUBANK]
    treasury = dict(extended_built.rows("select bank, treasury_result_brl / 1e9 from bank_profit where year = 2025"))
    margins = dict(
        extended_built.rows("select bank, value_pp from bank_credit_cost where year = 2025 and component = 'margin'")
    )
    assert [treasury[bank] for bank in banks] == pytest.approx([48, 8, 23, 25, 37, 0], abs=2)
    assert [margins[bank] for bank in banks] == pytest.approx([1.56, 0.48, -1.02, 0.26, 1.25, 5.57], abs=0.06)
    assert sum(filter(None, treasury.values())) == pytest.approx(234, rel=0.05)


def test_nubanks_treasury_from_its_raw_lines(extended_built, reference):
    """It has no balancete, so IF.data's letters are all there is."""

    def lines(month, report):
        rows = pd.read_csv(reference / f"recent/ifdata/valores_2025{month}_t1_r{report}.csv.gz", dtype={"CodInst": str})
        rows = rows[rows["CodInst"] == NUBANK]
        return rows.groupby(rows["NomeColuna"].str.extract(r"\((\w\d?)\)")[0])["Saldo"].sum()

    year = lines("06", 4) + lines("12", 4)
    income = year[["a", "b", "i", "j", "c2", "c3", "g2", "g3"]].sum()
    expense = year["g2"] + year["g3"] - year["g"] - year["h"]
    found = f"from int_decomposition__statements where year = 2025 and institution = '{NUBANK}'"
    assert extended_built.rows(f"select treasury_income_brl, funding_expense_brl {found}") == [
        pytest.approx((income, expense), abs=1)
    ]


def test_lines_that_are_believable_only_together_are_flagged(extended_built):
    flags = dict(extended_built.rows("select bank, flags from bank_profit where year = 2025"))
    banks = (ITAU, BRADESCO, BB, CAIXA, SANTANDER, SAFRA)
    assert [bank for bank in banks if "offsetting_lines" in flags[bank]] == [SANTANDER]
    assert [bank for bank in banks if "large_hedge" in flags[bank]] == [SAFRA]
    assert (
        extended_built.value("select treasury_result_brl from bank_profit where year = 2018 and bank = 'C0010069'") > 0
    )


def test_a_groups_lenders_weigh_by_the_product(extended_built):
    rows = extended_built.frame(f"from bank_icc where {DECEMBER}").set_index(["product", "bank"])
    assert rows["icc_pct_aa"]["vehicles", BTG] == pytest.approx(42, abs=0.5)
    assert list(rows.loc[("vehicles", BRADESCO), ["icc_pct_aa", "high_pct_aa"]]) == pytest.approx([23.7, 26.7], abs=0.1)
    payroll = rows.loc["payroll"].loc[[ITAU, BRADESCO, BB, SANTANDER]]
    assert payroll["low_pct_aa"].max() < payroll["high_pct_aa"].min()


def test_2025_has_prices_and_a_spread(extended_built):
    prices = extended_built.frame("from aumann_shapley_prices where year = 2025 and quantity_brl > 0")
    assert prices[["unit_cost", "actual_unit_cost", "low_unit_cost"]].min(axis=None, skipna=False) >= 0
    itau = prices.query("institution == @ITAU and product == 'livre'").iloc[0]
    assert itau["actual_unit_cost"] == pytest.approx(0.053, abs=0.003) and "at_floor" in itau["flags"]
    spreads = extended_built.frame("from bank_spread_decomposition where year = 2025").set_index("institution")
    assert {"all", ITAU, BRADESCO, BB, CAIXA, SANTANDER, BTG} <= set(spreads.index)
    assert spreads[["value_pp", "revenue_allocation_pp"]].notna().all(axis=None)
    assert spreads["flags"][ITAU].str.contains("at_floor").all()
    assert not extended_built.rows("from input_problems where problem = 'no_loan_rate'")
    kept = "select share_of_free_loans from bank_spread_funnel where year = 2025 and criterion = 'selected'"
    assert extended_built.value(kept) > 0.9


def test_banks_have_their_names_histories_and_groups(extended_built):
    banks = extended_built.frame("from dim_bank").set_index("bank").fillna({"lender_group": ""})
    assert list(banks.loc["C0052058", ["latest_bank", "everyday_name"]]) == [NUBANK, "Nubank"]
    large = banks.query("lender_group == 'complex' and bank.str.startswith('C008')")
    assert set(large.index) == {ITAU, BRADESCO, BB, CAIXA, SANTANDER}
    assert banks["lender_group"][BTG] == ""
    assert not extended_built.rows("from seeds.bank_names anti join dim_bank using (bank)")


@pytest.mark.parametrize(
    ("asked", "title"),
    [
        (["NUBANK"], f"Nubank ({NUBANK}), December 2025"),
        (["bb"], f"Banco do Brasil ({BB})"),
        (["caixa economica"], f"Caixa ({CAIXA})"),
        (["60.701.190/0001-04"], f"Itaú ({ITAU})"),
        (["pan", "--month", "2018-12"], "BTG Pactual (C0031323), December 2018"),
    ],
)
def test_a_bank_is_found_as_people_name_it(extended_built, asked, title):
    assert custo(extended_built.out, "explain", "--bank", *asked).startswith(title)


def test_the_sheet_has_the_marts_figures_and_the_banks_own_notices(extended_built):
    sheet = " ".join(custo(extended_built.out, "explain", "--bank", "santander").split())
    where = f"where year = 2025 and bank = '{SANTANDER}'"
    treasury = extended_built.value(f"select treasury_result_brl / 1e6 from bank_profit {where}")
    spread = extended_built.rows(
        "select value_pp, revenue_allocation_pp from bank_spread_decomposition "
        f"where year = 2025 and institution = '{SANTANDER}' and component = 'residual'"
    )
    assert f"Treasury {treasury:,.0f}" in sheet and "Residual {:.2f} {:.2f}".format(*spread[0]) in sheet
    assert "Quote their sum. [offsetting_lines]" in sheet and "large_hedge" not in sheet
    assert "not among the commercial" in custo(extended_built.out, "explain", "--bank", "bndes")
