"""Dated, floating and offered contracts, against a bank's CET sheet, a clerk's ledger and money-warp."""

import json
from dataclasses import asdict
from datetime import date, datetime, timedelta
from decimal import Decimal

import graph
import money_warp as mw
import numpy as np
import openpyxl
import pandas as pd
import pytest
from oracles.quotes import Contract
from support import build, client, doc3040, operation, write

import custo_credito
from custo_credito.cli import main
from custo_credito.engine import steps
from custo_credito.errors import CustoError
from custo_credito.outputs.quote import FLAGS, PARTS
from custo_credito.readers import quotes
from custo_credito.storage.companion import FIRST_QUOTE_STEP, QUOTE_MARTS

SELIC, BOOK, CPF = 14.9, "3040:11111111:all", "11144477735"
SHEET = {"amount": 10000, "term_months": 12, "date": date(2013, 4, 22), "first_due_date": date(2013, 5, 22)}
SHEET |= {"offered_rate_pct_am": 1.55, "finance_iof": True, "pd": 0.03, "lgd": 0.5, "funding_pct_aa": 8}
PLAIN = {"amount": 5000, "term_months": 12, "pd": 0.03, "lgd": 0.5, "upfront_cost_brl": 200}
IMPOSSIBLE = {
    "due_before_grant": ({"first_due_date": date(2026, 1, 5)}, "first due date is not after the day of the grant"),
    "grace_too_long": ({"grace_months": 13}, "grace lasts as long as the term or longer"),
    "uncovered_loss": ({"pd": 1}, "covers the expected loss"),
    "uncovered_cost": ({"upfront_cost_brl": 1e6}, "covers the costs"),
}
EVERY_OPTION = PLAIN | {
    **{"rating": "A", "portfolio": BOOK, "sector": "s", "modality": "aquVeiculos", "borrower": "pj", "fee_brl": 20},
    **{"amortisation": "sac", "grace_months": 2, "date": date(2026, 3, 31), "first_due_date": date(2026, 7, 10)},
    **{"day_count": "calendar", "finance_iof": True, "insurance_brl": 90, "prepayment_pct_aa": 25, "index": "cdi"},
    **{"index_pct": 110, "offered_rate_pct_am": 1.2, "funding_pct_aa": 13, "funding_spread_pp": 1.5},
    **{"target_raroc_pct": 18, "running_cost_pct_aa": 2, "confidence": 0.99, "opportunity_pct_aa": 11},
    **{"provision_pct": 1.5, "provision_floor_pct": 2, "lender_kind": "finance_company", "iof_regime": "simples"},
    **{"pis_pct": 0.6, "cofins_pct": 3, "cbs_ibs_pct": 11, "irpj_pct": 20, "csll_pct": 10},
    **{"capital_basis": "greatest", "risk_weight_pct": 90, "capital_ratio_pct": 12},
}


def random_contract(rng):
    def maybe(value, otherwise=None):
        return value if rng.random() < 0.5 else otherwise

    def figure(low, high):
        return round(rng.uniform(low, high), 2)

    day, term = date(2025, 1, 1) + timedelta(int(rng.integers(720))), int(rng.choice([1, 2, 6, 12, 13, 24, 48, 84]))
    grace, index = maybe(int(rng.integers(min(term, 7))), 0), maybe(maybe("cdi"), None)
    return Contract(
        amount=figure(5000, 200_000),
        term_months=term,
        date=maybe(day, maybe(day, day.replace(day=1) + timedelta(30))),
        pd=figure(0.5, 20) / 100,
        lgd=figure(0.1, 1),
        amortisation=str(rng.choice(["price", "price", "sac", "bullet"])),
        grace_months=grace,
        first_due_date=maybe(day + timedelta(31 * grace + int(rng.integers(31, 75)))),
        day_count=maybe("calendar", "months"),
        finance_iof=maybe(True, False),
        insurance_brl=maybe(figure(10, 500), 0),
        fee_brl=maybe(figure(1, 30), 0),
        upfront_cost_brl=figure(30, 400),
        running_cost_pct_aa=figure(0, 5),
        prepayment_pct_aa=maybe(figure(1, 60), 0),
        funding_pct_aa=figure(8, 18),
        funding_spread_pp=maybe(figure(-1, 4), 0),
        target_raroc_pct=figure(10, 30),
        risk_weight_pct=figure(35, 150),
        capital_ratio_pct=figure(8, 14),
        cbs_ibs_pct=maybe(figure(10, 13)),
        offered_rate_pct_am=maybe(figure(0.3, 5)),
        index=index,
        index_pct=index and maybe(figure(80, 180)),
    )


RNG = np.random.default_rng(37)
CONTRACTS = {f"random {n}": random_contract(RNG) for n in range(240)}
TYPED = {name: asdict(contract) | {"capital_basis": "standardised"} for name, contract in CONTRACTS.items()}
TYPED |= {"sheet": SHEET | {"day_count": "calendar"}, "equal months": SHEET, "every option": EVERY_OPTION}
TYPED |= {name: PLAIN | fault for name, (fault, _sentence) in IMPOSSIBLE.items()}
FRAME = pd.DataFrame([{"quote": name} | row for name, row in TYPED.items()])


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("contracts")
    loans = [operation(size, Contrt=f"c{size}", ClassOp="A", Mod="0401") for size in (20_000, 40_000)]
    files = {
        "quotes/q.csv": FRAME.to_csv(index=False),
        "sgs/4189.csv": f"data;valor\n01/12/2024;{SELIC}".replace(".", ","),
        "scr3040/a.xml": doc3040(client(*loans, Cd=CPF), client(operation(900, Mod="0213", ClassOp="A"))),
        "assumptions/scale.csv": "rating;pd;lgd\nA;2%;50%\nB;60%;90%\nH;100%;90%",
        "pricing/p.csv": f"portfolio;admin_cost_brl;funding_pct_aa;capital_basis\n{BOOK};1218;12;standardised",
    }
    return build(write(folder / "data", files), folder / "out")


@pytest.fixture(scope="module")
def priced(built):
    return custo_credito.read("loan_quotes", built.out).set_index("quote")


@pytest.fixture(scope="module")
def pricer(built):
    with custo_credito.open_pricer(built.out) as opened:
        yield opened


@pytest.fixture
def custo(built, monkeypatch, capsys):
    def run(*arguments, status=0):
        assert main(list(map(str, arguments))) == status
        return "".join(capsys.readouterr())

    monkeypatch.setenv("CUSTO_OUT", str(built.out))
    return run


def flags_of(columns):
    return [f"--{flag.replace('_', '-')}={columns[name]}" for flag, name in FLAGS.items() if name in columns]


def test_a_banks_cet_sheet(priced):
    row = priced.loc["sheet"]
    assert (row.iof_brl, row.financed_brl, row.first_instalment_brl) == pytest.approx((123.07, 10123.07, 932.45))
    assert round(row.cet_pct_aa, 2) == 23.41
    assert round(priced.loc["equal months"].first_instalment_brl, 2) == 930.97


def test_random_contracts_agree_with_a_ledger(built, priced):
    schedules = custo_credito.read("quote_schedules", built.out).sort_values("month_number").groupby("quote")
    for name, contract in CONTRACTS.items():
        row, months = priced.loc[name], schedules.get_group(name)
        index, rate = contract.index_rate(SELIC), contract.required_rate()
        assert row.rate_pct_am == pytest.approx(100 * ((1 + rate) / (1 + index) - 1), abs=1e-7), name
        assert sum(row[f"{part}_pct_am"] for part in PARTS) == pytest.approx(row.rate_pct_am, abs=1e-8), name
        if contract.offered_rate_pct_am or contract.index_pct:
            rate = (1 + index) * (1 + (contract.offered_rate_pct_am or 0) / 100) - 1
        iof, instalments, cet = contract.as_signed(rate)
        assert [row.iof_brl, *months.instalment_brl, row.cet_pct_aa] == pytest.approx([iof, *instalments, cet]), name
        assert list(months.due_date.dt.date) == contract.dues, name
        assert months.principal_brl.sum() == pytest.approx(row.financed_brl), name
        earned = [contract.raroc_pct(rate), contract.surplus(rate)]
        assert [row.achieved_raroc_pct, row.surplus_brl] == pytest.approx(earned, abs=1e-5), name


def test_money_warp_agrees_on_the_contracts_that_it_can_price(priced):
    def money(value):
        return mw.Money(Decimal(f"{value:.2f}"))

    compared = 0
    for name, ours in CONTRACTS.items():
        if ours.day_count != "calendar" or ours.grace_months or ours.amortisation == "bullet":
            continue
        row, start = priced.loc[name], datetime.combine(ours.date, datetime.min.time(), mw.get_tz())
        monthly = ours.offered_rate_pct_am or (0 if ours.index_pct else row.rate_pct_am)
        monthly = (1 + ours.index_rate(SELIC)) * (1 + monthly / 100) - 1
        rate = mw.InterestRate(Decimal(monthly), mw.CompoundingFrequency.MONTHLY, year_size=mw.YearSize.banker)
        scheduler = mw.PriceScheduler if ours.amortisation == "price" else mw.InvertedPriceScheduler
        terms = (rate, ours.dues, start, scheduler)
        taxes = [mw.IOF(Decimal("0.000082"), Decimal("0.0038"))]
        if ours.finance_iof:
            loan = mw.grossup_loan(money(ours.amount + ours.insurance_brl), *terms, taxes, mw.get_tz())
        else:
            loan = mw.Loan(money(ours.amount), *terms, taxes=taxes)
        first = loan.get_original_schedule()[0]
        assert row.first_instalment_brl == pytest.approx(float(first.payment_amount.real_amount), abs=0.05), name
        rounding = 0.005 * ours.term_months  # it rounds each instalment's IOF, and under SAC they all go one way
        assert row.iof_brl == pytest.approx(float(loan.total_tax.real_amount), abs=max(0.05, rounding)), name
        compared += 1
    assert compared > 40


def test_an_offer_at_the_required_rate_earns_the_target(priced, pricer):
    offers = FRAME[: len(CONTRACTS)].assign(offered_rate_pct_am=priced.rate_pct_am[list(CONTRACTS)].to_numpy())
    rows = pricer.price(offers)
    assert list(rows.achieved_raroc_pct) == pytest.approx(list(offers.target_raroc_pct), abs=1e-5)
    assert rows.surplus_brl.abs().max() < 1e-4


def test_the_required_percentage_of_cdi_earns_the_target(pricer):
    loan = PLAIN | {"index": "cdi", "target_raroc_pct": 18, "day_count": "calendar"}
    share = pricer.price(loan)["required_index_pct"]
    assert pricer.price(loan, index_pct=share)["achieved_raroc_pct"] == pytest.approx(18)


def test_the_function_gives_the_marts_rows_in_the_frames_order(built, priced):
    backwards = FRAME[::-1]
    rows = custo_credito.price(backwards, folder=built.out)
    assert rows.index.equals(backwards.index)
    pd.testing.assert_frame_equal(rows.set_index("quote"), priced.loc[backwards.quote], rtol=1e-9, atol=1e-9)


def test_the_command_takes_every_column_and_gives_the_marts_row(priced, custo):
    assert set(FLAGS.values()) == EVERY_OPTION.keys() == quotes.NAMES.keys() - {"quote"}
    told, row = json.loads(custo("quote", *flags_of(EVERY_OPTION), "--json")), priced.loc["every option"]
    for name, value in row.items():
        value = None if pd.isna(value) else f"{value:%Y-%m-%d}" if isinstance(value, pd.Timestamp) else value
        assert told[name] == pytest.approx(value), name
    assert list(told["notices"]) == row["flags"].split(", ")


def test_the_steps_parents_are_the_refs_that_rendering_meets():
    rendered = graph.in_order(QUOTE_MARTS)
    for name in steps.between(FIRST_QUOTE_STEP, *QUOTE_MARTS)[1:]:
        assert rendered[name].parents <= set(steps.parents(name)) <= rendered[name].parents | {"result_bounds"}, name


def test_an_open_pricer_forgets_each_quote(pricer):
    first = pricer.price(PLAIN)
    assert pricer.price(EVERY_OPTION)["day_count"] == "calendar"
    assert pricer.price(PLAIN) == first
    assert pricer.price(PLAIN, lgd=0)["loss_pct_am"] == 0
    assert pricer.price(FRAME[:0]).empty
    assert len(pricer.schedule(PLAIN)) == 12
    assert pricer.trace(PLAIN).set_index("item").value["rate_pct_am"] == first["rate_pct_am"]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (PLAIN | {"offerd_rate": 2}, "offerd_rate is not known"),
        ({"amount": 1000}, "needs term_months and pd or rating"),
        (PLAIN | {"amount": float("nan")}, "column amount: the value is missing"),
        (PLAIN | {"offered_rate_pct_am": -1}, "only a spread over an index may be negative"),
        (PLAIN | {"index": "fixed", "index_pct": 120}, "no percentage of an index"),
        (pd.DataFrame([PLAIN, PLAIN | {"lgd": -1}]), "row 2, column lgd"),
        (pd.DataFrame([PLAIN | {"quote": "a"}] * 2), "row 2: an earlier quote has the same name"),
    ],
)
def test_a_programs_bad_input_is_refused_by_its_place(pricer, given, cause):
    with pytest.raises(CustoError, match=cause):
        pricer.price(given)


def test_a_frames_other_columns_are_named(pricer):
    with pytest.warns(UserWarning, match="branch is not known") as told:
        assert list(pricer.price(pd.DataFrame([PLAIN] * 2), branch=7).quote) == ["1", "2"]
    assert told[0].filename == __file__


def test_an_impossible_contract_gets_a_sentence(built, priced, custo):
    details = [detail for (detail,) in built.rows("select detail from input_problems where problem = 'unpriced_quote'")]
    for name, (_fault, sentence) in IMPOSSIBLE.items():
        assert [detail for detail in details if name in detail and sentence in detail], name
    assert set(priced.index[priced.rate_pct_am.isna()]) == IMPOSSIBLE.keys()
    assert "grace lasts as long" in custo("quote", *flags_of(TYPED["grace_too_long"]), status=1)


def test_a_quote_is_explained_in_the_terminal_and_in_excel(custo, tmp_path):
    text = " ".join(custo("explain", "--quote", "sheet").split())
    assert "Funding Funding (% a year) 8.00 the quote (quotes/q.csv:242)" in text
    assert "1 2013-05-22 30 10,123.07 156.91 775.54 932.45 9,347.53" in text
    custo("explain", "--quote", "sheet", "-o", tmp_path / "a.xlsx", "--language", "pt")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert [row[8] for row in book["quote_schedules"].values] == ["Parcela (R$)", *[932.45] * 12]
    assert ("Perda esperada", "PD", 0.03, "a cotação") in [row[2:6] for row in book["quote_traces"].values]
    assert "nearest are sheet" in custo("explain", "--quote", "shet", status=1)


def test_a_contract_of_a_3040_has_the_same_trace(custo):
    """Its loss is 2% x 50% / 12, its cost 1218 / 60900 / 12, and its funding 1.12^(1 / 12) - 1."""
    text = " ".join(custo("explain", "--contract", "c20000").split())
    for line in ("Funding (% a month) 0.9489 your", "PD 2.000% your", "Loss (% a month) 0.0833", "(% a year) 2.00"):
        assert line in text
    assert CPF not in text + custo("explain", "--contract", CPF, status=1)


def test_the_rate_card_is_the_quote_of_each_mean_loan(built, pricer, custo, tmp_path):
    card = custo_credito.read("rate_card", built.out).sort_values(["modality_key", "rating", "term_months"])
    assert card.groupby(["amount_brl", "rating"]).size().to_dict() == {
        **{(900, "A"): 1, (900, "B"): 1, (30_000, "A"): 6, (30_000, "B"): 6}
    }
    asked = card[["portfolio", "rating", "term_months", "amount_brl"]].assign(modality=card.modality_key)
    assert list(pricer.price(asked).rate_pct_am) == pytest.approx(list(card.rate_pct_am))

    custo("export", "--rate-card", "-o", tmp_path / "card.xlsx")
    cells = [row for row in openpyxl.load_workbook(tmp_path / "card.xlsx")["11111111"] if row[0].value in ("A", "B")]
    shown = [cell for row in cells for cell in row[1:] if cell.value]
    assert [cell.value for cell in shown] == pytest.approx(list(np.ceil(100 * card.rate_pct_am) / 100))
    barred = [cell.value for cell in shown if "*" in cell.number_format]
    assert len(barred) == 1 and barred[0] > 8 == card.ceiling_pct_am.max()
