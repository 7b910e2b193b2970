"""Books under Resolução 4.966, with losses, floors and returns worked by hand. Each lender is one case."""

import pandas as pd
import pytest
from support import build, client, doc3040, element, read, write

from custo_credito.errors import InputError
from custo_credito.readers import scr3040


def loan(number, provision, stage=1, days=None, carteira="C5", amount=200_000, **attributes):
    usual = {"IPOC": f"L{number}", "Contrt": number, "Mod": "0216", "NatuOp": "01", "OrigemRec": "0199", "Indx": "11"}
    usual |= {"VarCamb": "790", "TaxEft": "30", "DtContr": "2026-01-10", "DtVencOp": "2031-09-30", "VlrContr": amount}
    usual |= {"ProvConsttd": provision, "DiaAtraso": days}
    inside = element("Venc", {"v240" if (days or 0) > 90 else "v150": amount})
    inside += element("ContInstFinRes4966", {"ClasAtFin": 1, "EstInstFin": stage, "CartProvMin": carteira})
    return client(element("Op", usual | attributes, inside), Cd=f"{80_000_000 + number}", Tp="2")


def filing(lender, *loans, month="2026-09", method="C"):
    return {f"scr3040/{lender}_{month}.xml": doc3040(*loans, DtBase=month, CNPJ=str(lender) * 8, MetodApPE=method)}


def limit(number):
    usual = {"Contrt": 1, "Mod": "1904", "NatuOp": "01", "OrigemRec": "0199", "Indx": "11", "VarCamb": "790"}
    return client(element("Op", usual | {"CaracEspecial": 25}, '<Venc v20="1000"/>'), Cd=f"{number:08}", Tp="2")


SOUND = [loan(number, 4000, TaxEft=12) for number in range(50, 70)]
SCALE = """\
modality,rating,stage,days_late_from,pd,lgd
capGirPrzSup365,B,,,0.02,0.5
capGirPrzAte365,B,,,0.02,0.5
capGirPrzAte365,,2,,0.3,0.5
capGirPrzAte365,,2,31,0.55,0.5
aquVeiculos,D,,,0.09,0.35
"""
QUOTES = """\
quote,amount,term_months,pd,lgd,rating,modality,portfolio,running_cost_pct_aa,provision_pct,funding_pct_aa,date
by scale,30000,36,,,D,aquVeiculos,,2,,13,2026-10-01
by hand,30000,36,0.09,0.35,,aquVeiculos,,2,,13,2026-10-01
inherits,500,24,0.04,0.5,,capGirPrzSup365,3040:44444444:all,,,,2026-10-01
typed,500,24,0.04,0.5,,capGirPrzSup365,3040:44444444:all,2.5,0.3,15,2026-10-01
coop,500,24,0.04,0.5,,,3040:55555555:all,2,,15,2026-10-01
next day,30000,36,0.04,0.5,,,,2,,,2026-12-18
new year,30000,36,0.04,0.5,,,,2,,,2027-01-06
own next day,30000,36,0.04,0.5,,,,2,,16,2026-12-18
own new year,30000,36,0.04,0.5,,,,2,,16,2027-01-06
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    files = filing(1, loan(1, 2000), loan(2, 70_000, 2, 90), loan(3, 120_000, 3))
    files |= filing(2, loan(4, 70_000, 2, 45, Mod="0215"))
    files |= filing(3, loan(5, 44_000, 2, 87))
    files |= filing(4, *SOUND)
    files |= filing(5, loan(6, 1000, None), loan(7, 30_000, None, 40), loan(8, 50_000, None, 125, "C3"), method="S")
    files |= filing(6, loan(9, 90_000), month="2027-02")
    files |= filing(7, loan(10, 2000), limit(1), month="2026-10") | filing(8, loan(11, 2000), limit(2), month="2026-11")
    files |= {
        "assumptions/scale.csv": SCALE,
        "ratings/r.csv": "ipoc,rating\n" + "".join(f"L{number},B\n" for number in (1, 2, 3, 4, 9)),
        "pricing/p.csv": "portfolio,admin_cost_pct_aa,funding_pct_aa,target_raroc_pct\n3040:44444444:all,2.5,15,20\n",
        "institutions/i.csv": "cnpj_root,macro_segment\n55555555,b3s\n",
        "quotes/q.csv": QUOTES,
        "b3/pre_2026-12-17.csv": "Descrição da Taxa;Dias Úteis;Dias Corridos;Preço/Taxa\n"
        "DI x pré;1;1;11,50\nDI x pré;1252;1826;11,50\n",
        "sgs/bcdata.sgs.4189.json": '[{"data":"01/08/2026","valor":"13.00"},{"data":"01/09/2026","valor":"13.00"}]',
    }
    folder = tmp_path_factory.mktemp("late")
    targets = ("loan_quotes", "loan_pricing", "provision_shortfalls", "exposure_funnel", "input_problems")
    return build(write(folder / "data", files), folder / "out", *targets)


def book(built, lender, mart="portfolio_risk"):
    return built.frame(f"from {mart} where portfolio = '3040:{str(lender) * 8}:all'").fillna({"flags": ""}).iloc[0]


@pytest.fixture(scope="module")
def quotes(built):
    return built.frame("from loan_quotes").set_index("quote").fillna({"flags": ""})


def test_a_good_rating_does_not_save_a_late_loan_or_one_in_stage_3(built):
    """The sound loan loses 2% of a half, the late one its provision, and the one in stage 3 its lgd."""
    assert book(built, 1)[["certain_loss_brl", "expected_loss_brl"]].tolist() == pytest.approx([100_000, 172_000])


def test_the_most_specific_row_of_a_scale_wins(built):
    assert book(built, 2).expected_loss_brl == pytest.approx(200_000 * 0.55 * 0.5)
    assert not built.rows("from input_problems where problem = 'unused_scale_row'")


def test_a_loan_near_default_loses_near_its_provision_within_the_year(built):
    """The lifetime pd is 44%, and one of 5 years' is 10.95%. At 87 of 90 days, 29 parts in 30 are the former."""
    assert book(built, 3).expected_loss_brl == pytest.approx(100_000 * (29 * 0.44 + 0.1095) / 30, rel=1e-4)
    assert round(book(built, 3).expected_loss_brl) == 42898


def test_a_loss_far_under_the_provisions_is_warned_of(built):
    assert [n for n in range(1, 7) if "loss_under_provisions" in book(built, n)["flags"]] == [6]


def test_the_book_earns_what_its_contracts_pay(built):
    priced = book(built, 4, "loan_pricing")
    earned = 4_000_000 * 12 * (1.12 ** (1 / 12) - 1.15 ** (1 / 12))
    profit = (earned * (1 - 0.0465) - 80_000 - 100_000 - 12_000 * 1.13) * 0.55
    assert [priced.raroc_pct, priced.achieved_raroc_pct] == pytest.approx([20, 100 * profit / priced.capital_brl])


def test_a_3040_pays_the_taxes_of_its_month(built):
    rates = [book(built, lender, "loan_pricing")[["pis_cofins_rate", "cbs_ibs_rate"]].tolist() for lender in (4, 6)]
    assert rates == [pytest.approx([0.0465, 0]), pytest.approx([0, 0.1085])]


def test_only_the_floors_that_bind_the_lender_count(built):
    """1.9% and 15% while performing. In its second month of default, C3 has 45%, a step of 3.7 and 3.7 more."""
    rows = built.frame("from provision_shortfalls order by loan_state").groupby("institution")
    assert rows.get_group("55555555")[["floor_brl", "shortfall_brl"]].values.tolist() == [
        pytest.approx([104_800, 54_800]),
        pytest.approx([33_800, 2800]),
    ]
    assert rows.get_group("11111111")["floor_brl"].sum() == 0


def test_characteristic_25_means_what_it_did_in_the_filings_month(built):
    october, november = (book(built, lender).exposure_brl - 200_000 for lender in (7, 8))
    assert [october, november] == pytest.approx([400, 100])


def test_a_3044_is_refused_by_name():
    with pytest.raises(InputError, match="3044"):
        read(scr3040.READER, '{"cnpjIF": "11111111", "operacoes": []}')


def test_a_quote_takes_its_products_row_and_its_books_costs(quotes):
    assert quotes.loc["by scale", ["pd", "lgd"]].tolist() == [0.09, 0.35]
    assert quotes["rate_pct_am"]["by scale"] == pytest.approx(quotes["rate_pct_am"]["by hand"])
    assert quotes["cost_pct_am"]["inherits"] == pytest.approx((2.5 + 0.3 * 1.13) / 12)
    assert quotes["rate_pct_am"]["inherits"] == pytest.approx(quotes["rate_pct_am"]["typed"])


def test_a_quote_takes_its_books_kind_and_a_thin_share_of_capital_is_warned_of(quotes):
    assert quotes.loc["coop", ["lender_kind", "taxes_pct_am"]].tolist() == ["cooperative", 0]
    assert "thin_capital" in quotes["flags"]["typed"] and "thin_capital" not in quotes["flags"]["by hand"]


def test_funding_is_the_users_or_else_the_latest_curves(quotes):
    names = ["next day", "new year", "own next day", "own new year"]
    assert list(quotes["funding_pct_aa"][names]) == pytest.approx([11.5, 11.5, 16, 16])


def test_observed_rates_are_yearly_and_by_product(tmp_path):
    """In three months, 12 of 60 working capital loans default, and none of 60 short ones. 0.8 ** 4 is 0.4096."""
    files = {}
    for month in pd.period_range("2026-03", periods=4, freq="M").astype(str):
        late = range(12) if month == "2026-06" else ()
        loans = [loan(n, 2000, None, 95 if n in late else None, Mod="0216" if n < 60 else "0215") for n in range(120)]
        files |= filing(1, *loans, month=month, method="S")
    chosen = {"creditrisk_scale": "observed", "default_horizon_months": 3}
    built = build(
        write(tmp_path / "data", files), tmp_path / "out", "portfolio_risk", "observed_default_rates", **chosen
    )
    assert built.value("select distinct default_rate from observed_default_rates") == pytest.approx(1 - 0.9**4)
    risk = built.frame("from portfolio_risk").groupby("scope").first()
    performing = dict(risk["expected_loss_brl"] - risk["certain_loss_brl"])
    assert performing["free_pj.capGirPrzSup365"] == pytest.approx(48 * 100_000 * (1 - 0.4096))
    assert performing["free_pj.capGirPrzAte365"] == pytest.approx(60 * 100_000 * (1 - 0.9**4))
    assert "loss_under_floor" in risk["flags"]["all"]
