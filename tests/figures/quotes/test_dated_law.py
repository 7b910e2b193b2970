"""Each loan pays the law of its own day, against figures worked by hand and the seeds read apart from the models."""

import os
import subprocess
from datetime import date, timedelta

import duckdb
import graph
import pandas as pd
import pytest
from support import BIN, ROOT, build, custo, write

USUAL = {"amount": 100_000, "term_months": 24, "pd": 0.03, "lgd": 0.45, "running_cost_pct_aa": 2}
USUAL |= {"funding_pct_aa": 14, "target_raroc_pct": 15, "date": "2026-03-02"}
RISKY = {"pd": 0.3, "lgd": 0.9, "running_cost_pct_aa": 10}
IN_2027 = {"date": "2027-01-04"}
ONE_YEAR = {"term_months": 12, "amortisation": "bullet"}
KINDS = ("bank", "finance_company", "payment", "non_bank", "cooperative")
QUOTES = {
    "safe 2025": {"date": "2025-03-03"},
    "safe 2027": IN_2027,
    "safe 2034": {"date": "2034-01-04"},
    "risky 2025": RISKY | {"date": "2025-03-03"},
    "risky 2027": RISKY | IN_2027,
    "old taxes": IN_2027 | {"pis_pct": 0.65, "cofins_pct": 4},
    "both taxes": IN_2027 | {"pis_pct": 0.65, "cofins_pct": 4, "cbs_ibs_pct": 10.85},
    "with a fee": IN_2027 | {"fee_brl": 900, "upfront_cost_brl": 2500},
    "ends in time": {"term_months": 9},
    "person": ONE_YEAR,
    "farm": ONE_YEAR | {"modality": "crdRurMercado"},
    "export": ONE_YEAR | {"modality": "finExportacoes"},
    "home": ONE_YEAR | {"modality": "finImobMercado"},
    "finame": ONE_YEAR | {"iof_regime": "Finame"},
    "small": ONE_YEAR | {"iof_regime": "MEI", "amount": 30_000},
    "not small": ONE_YEAR | {"iof_regime": "simples", "amount": 40_000},
    "eve": ONE_YEAR | {"borrower": "pj", "date": "2025-07-15"},
    "decree": ONE_YEAR | {"borrower": "pj", "date": "2025-07-16"},
    "pension": {"modality": "crdPesConApoINSS"},
    "dear pension": {"modality": "crdPesConApoINSS", "running_cost_pct_aa": 9},
    "card": RISKY | {"modality": "carCrdParcelado", "term_months": 12},
    "long card": RISKY | {"modality": "carCrdParcelado", "term_months": 36},
    "standardised": {"capital_basis": "padronizado"},
    "greatest": {"capital_basis": "greatest", "risk_weight_pct": 20},
    "own weight": {"capital_basis": "standardised", "risk_weight_pct": 100, "capital_ratio_pct": 12},
    "floor": {"provision_floor_pct": 2, "opportunity_pct_aa": 12},
    **{f"{kind} {year}": {"lender_kind": kind, "date": f"{year}-04-03"} for kind in KINDS for year in (2026, 2028)},
}
UNDATED = {
    "a person": {"modality": "crdPesConApoINSS", "lender_kind": "bank"},
    "a company": {"borrower": "pj", "lender_kind": "finance_company"},
    "a small firm": {"iof_regime": "simples", "amount": 1000, "lender_kind": "payment"},
    "an overdraft": {"modality": "chqEspecial", "lender_kind": "non_bank"},
    "by BNDES": {"modality": "capGirRecBNDES", "borrower": "pj"},
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    rows = QUOTES | {name: row | {"date": None} for name, row in UNDATED.items()}
    table = pd.DataFrame([{"quote": name} | USUAL | row for name, row in rows.items()])
    files = {"quotes/q.csv": table.to_csv(index=False), "portfolios/t.csv": "exposure,pd,lgd\n" + "900,0.04,0.5\n" * 50}
    files["pricing/p.csv"] = "portfolio,admin_cost_brl,target_raroc_pct\nt,1000,20\n"
    folder = tmp_path_factory.mktemp("law")
    return build(write(folder / "data", files), folder / "out", as_of="2029-05-02")


@pytest.fixture(scope="module")
def quotes(built):
    return built.frame("from loan_quotes").set_index("quote").fillna({"flags": ""})


def test_the_required_rates_worked_by_hand(quotes):
    """A change of rate alone would give 20.03 and 88.58."""
    rates = quotes["rate_pct_aa"][["safe 2025", "safe 2027", "risky 2025", "risky 2027"]]
    assert list(rates) == pytest.approx([19.63, 19.78, 82.63, 81.48], abs=0.005)


def test_one_loan_pays_three_taxes(quotes):
    rows = quotes.loc[["safe 2025", "safe 2027", "safe 2034"]]
    assert list(rows["pis_cofins_rate"]) == pytest.approx([0.0465, 0, 0])
    assert list(rows["cbs_ibs_rate"]) == pytest.approx([0, 0.1085, 0.125])
    before_tax = rows["cost_pct_am"] + rows["capital_pct_am"] / 0.55
    spreads = rows["rate_pct_am"] - rows["funding_pct_am"]
    assert list(spreads[1:]) == pytest.approx(list((rows["loss_pct_am"] + before_tax * [0, 1.1085, 1.125])[1:]))
    assert ["stale_law" in flags for flags in rows["flags"]] == [False, False, True]


def test_a_loan_with_a_fee_earns_its_target_on_a_ledger_of_the_new_taxes(quotes):
    row = quotes.loc["with a fee"]
    rate, funding, hazard = row.rate_pct_am / 100, 1.14 ** (1 / 12) - 1, 1 - 0.97 ** (1 / 12)
    owed, worth = 100_000, 0
    for month in range(24):
        worth += owed * (1 - hazard) ** month / (1 + funding) ** (month + 1)
        owed = owed * (1 + rate) - row.first_instalment_brl
    base = worth * (rate - funding - hazard * 0.45) + 900
    profit = (base / 1.1085 - worth * 0.02 / 12 - 2500) * 0.55
    assert profit == pytest.approx(worth * row.capital_brl / 100_000 * (1.15 ** (1 / 12) - 1))
    assert row.taxes_pct_am / 100 * worth == pytest.approx(base * 0.1085 / 1.1085 + profit / 0.55 * 0.45)


def test_typed_pis_and_cofins_hold_unless_cbs_and_ibs_are_typed(quotes):
    rows = quotes.loc[["old taxes", "both taxes"]]
    assert list(rows["rate_pct_aa"]) == pytest.approx([19.63, 19.78], abs=0.005)
    assert ["typed_pis_cofins" in flags for flags in rows["flags"]] == [True, False]


def test_a_quote_that_runs_past_the_change_gives_both_rates(quotes):
    runs, ends = quotes.loc["risky 2025"], quotes.loc["ends in time"]
    assert (runs.later_law_date, runs.later_rate_pct_aa) == (
        pd.Timestamp("2027-01-01"),
        pytest.approx(81.48, abs=0.005),
    )
    assert "tax_changes" in runs["flags"] and "tax_changes" not in ends["flags"] and pd.isna(ends.later_rate_pct_am)


def test_iof_follows_the_regime_and_the_very_day(quotes):
    """Each is repaid whole after 360 days: 0.38%, and 360 times the daily rate."""
    expected = {"person": 3332, "farm": 380, "export": 0, "home": 0, "finame": 0, "eve": 1856, "decree": 3332}
    expected |= {"small": 114 + 295.92, "not small": 0.4 * 3332}
    assert dict(quotes["iof_brl"][list(expected)]) == pytest.approx(expected)


def test_each_kind_of_lender_pays_its_own_income_tax(quotes):
    for year, rates in ((2026, [0.45, 0.425, 0.37, 0.4, 0]), (2028, [0.45, 0.45, 0.4, 0.4, 0])):
        rows = quotes.loc[[f"{kind} {year}" for kind in KINDS]]
        assert list(rows["income_tax_rate"]) == pytest.approx(rates)
        assert rows["taxes_pct_am"].iloc[-1] == 0 and not rows["flags"].str.contains("unknown_lender_kind").any()
    assert "unknown_lender_kind" in quotes["flags"]["person"]


def test_a_quote_past_its_ceiling_keeps_its_rate_and_is_flagged(quotes):
    rows = quotes.loc[["pension", "dear pension", "card", "long card"]]
    assert list(rows["ceiling_pct_am"][:2]) == [1.85, 1.85] and rows["rate_pct_am"].iloc[1] > 2
    assert list((rows["first_instalment_brl"] * rows["term_months"])[2:] > 200_000) == [False, True]
    found = [[code for code in flags.split(", ") if "ceiling" in code] for flags in rows["flags"]]
    assert found == [[], ["above_ceiling"], [], ["charges_above_ceiling"]]


def test_capital_by_each_basis(quotes):
    usual = quotes.loc["safe 2027"]
    assert (usual.capital_basis, usual.standardised_capital_brl) == ("irb", pytest.approx(7875))
    rows = quotes.loc[["standardised", "own weight", "greatest"]]
    assert list(rows["capital_brl"]) == pytest.approx([7875, 12_000, usual.irb_capital_brl])
    assert list(rows["capital_pct_am"][:2]) == pytest.approx([share * (1.15 ** (1 / 12) - 1) for share in (7.875, 12)])


def test_a_provision_floor_costs_only_its_carry(quotes):
    assert quotes["cost_pct_am"]["floor"] == pytest.approx((2 + 2 * 0.12) / 12)


def test_what_is_undated_takes_as_of(built, quotes):
    assert built.value("select value from edition where name = 'as_of'") == "2029-05-02"
    assert (quotes["law_date"]["a person"], quotes["cbs_ibs_rate"]["a person"]) == (pd.Timestamp("2029-05-02"), 0.11)
    book = built.frame("from loan_pricing where portfolio = 't'").iloc[0]
    assert book.required_spread_brl == pytest.approx(
        900 + 1.11 * (1000 + 135 * 1.2 + 0.2 * book.capital_brl / 0.55), rel=1e-6
    )
    assert book.standardised_capital_brl == pytest.approx(45_000 * 0.07875)
    assert built.value("select sum(required_spread_brl) from loan_prices") == pytest.approx(book.required_spread_brl)


def test_the_command_takes_the_editions_fixed_day_and_the_laws_flags(built):
    flags = "quote --amount 100000 --months 12 --pd 3% --lgd 45% --funding 14 --target 15 --running-cost 9"
    flags += " --modality crdPesConApoINSS --lender-kind financeira --iof-regime rural --capital-basis standardised"
    text = custo(built.out, *flags.split(), "--risk-weight", "50")
    for words in ("R$ 380.00", "R$ 5,250.00", "a finance company on 2029-05-02", "from 2030-01-01", "above_ceiling"):
        assert words in text
    run = subprocess.run([BIN / "custo", "build"], env=os.environ | {"CUSTO_AS_OF": "4/1/27"}, capture_output=True)
    assert run.returncode and b"CUSTO_AS_OF is 4/1/27, but must be a day" in run.stdout + run.stderr


def seed(name):
    rows = pd.read_csv(next(ROOT.glob(f"seeds/*/{name}.csv")))
    return rows.assign(day=rows.get("decreed_on", rows["valid_from"]).fillna(rows["valid_from"])).sort_values("day")


def in_force(rows, column, day):
    return next(reversed(rows[rows["day"] <= str(day)][column].tolist()), None)


LAWS_READ = """
select
    quote, pis_cofins_rate, cbs_ibs_rate, income_tax_rate, capital_ratio_pct, iof_pct_ad, iof_flat_pct, ceiling_pct_am
from int_quotes__taxes join int_quotes__iof using (quote) join int_quotes__ceilings using (quote)
union all by name
select portfolio as quote, (pis_pct + cofins_pct) / 100 as pis_cofins_rate, cbs_ibs_pct / 100 as cbs_ibs_rate
from int_pricing__assumptions
"""


def laws_on(warehouse, days):
    """What the models read for the undated quotes and the tape, with the var `as_of` at each day."""
    steps = ["int_pricing__books", "int_pricing__assumptions"]
    steps += [f"int_quotes__{step}" for step in ("loans", "iof", "inherited", "taxes", "ceilings")]
    render = graph.Renderer()
    queries = {name: render(graph.FILES[name].read_text()).sql for name in steps}
    with duckdb.connect(str(warehouse), read_only=True, config={"threads": 1}) as session:
        session.execute(f"set search_path = '{','.join(graph.SCHEMAS)}'; create temp macro custo_fixed_day() as null")
        session.execute("create temp table stg_quotes__rows as from stg_quotes__rows where date is null")
        unpriced = "select *, 0 as rate, 0 as contract_rate, false as is_offer from int_quotes__loans"
        session.execute(f"create temp view int_quotes__rates as {unpriced}")
        for day in days:
            today = render(graph.FILES["stg_inputs__today"].read_text(), {"as_of": day}).sql
            for name, query in {"stg_inputs__today": today, **queries}.items():
                session.execute(f"create or replace temp table {name} as {query}")
            yield day, session.execute(LAWS_READ).df().set_index("quote")


def test_as_of_on_both_sides_of_every_date_in_the_seeds(built):
    """`as_of` starts in 2000. Reserves, JCP and the like are by the month, and have no undated reader."""
    rates, ceilings, regimes = seed("statutory_rates"), seed("rate_ceilings"), seed("iof_regimes")
    rates = rates[rates["rate_name"].str.match("iof|pis|cofins|cbs|irpj|csll|capital")]
    changes = {date.fromisoformat(day) for rows in (rates, ceilings, regimes) for day in rows["day"] if day > "2001"}
    days = sorted(changes | {day - timedelta(1) for day in changes})
    assert len(days) > 90
    for day, read in laws_on(built.out / "custo_credito.duckdb", days):
        law = {name: in_force(rows, "value", day) for name, rows in rates.groupby("rate_name")}
        limit = {key: in_force(rows, "ceiling_pct_am", day) for key, rows in ceilings.groupby("modality_key")}
        csll = {"a person": law["csll_pct"], "a small firm": law["csll_payment_pct"]}
        csll |= {"a company": law["csll_finance_company_pct"] or law["csll_non_bank_pct"]}
        csll |= {"an overdraft": law["csll_non_bank_pct"]}
        expected = {(name, "income_tax_rate"): (law["irpj_pct"] + rate) / 100 for name, rate in csll.items()}
        for name in ("a person", "t"):
            expected[name, "pis_cofins_rate"] = (law["pis_pct"] + law["cofins_pct"]) / 100
            expected[name, "cbs_ibs_rate"] = law["cbs_ibs_pct"] / 100
        expected |= {
            ("a person", "capital_ratio_pct"): law["capital_ratio_pct"],
            ("a person", "iof_pct_ad"): law["iof_pf_pct_ad"],
            ("a person", "iof_flat_pct"): law["iof_flat_pct"],
            ("a company", "iof_pct_ad"): law["iof_pj_pct_ad"],
            ("a company", "iof_flat_pct"): law["iof_flat_pct"] + law["iof_pj_surcharge_pct"],
            ("a small firm", "iof_pct_ad"): law["iof_simples_pct_ad"],
            ("by BNDES", "iof_pct_ad"): law["iof_pj_pct_ad"] * (day >= date(2015, 9, 1)),
            ("a person", "ceiling_pct_am"): limit["free_pf.crdPesConApoINSS"] or float("nan"),
            ("an overdraft", "ceiling_pct_am"): limit["free_pf.chqEspecial"] or float("nan"),
        }
        assert {cell: read.loc[cell] for cell in expected} == pytest.approx(expected, nan_ok=True), day


def test_only_calendars_read_the_calendars_last_year():
    readers = {name for name, node in graph.in_order().items() if "calendar_last_year" in node.vars_read}
    assert readers == {"edition", "int_curves__calendar", "int_curves__holidays"}
    assert not [path for path in ROOT.glob("m*/**/*.sql") if "2099-" in path.read_text()]
