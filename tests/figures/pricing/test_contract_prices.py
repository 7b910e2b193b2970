"""A 3040 of 2026: exposure, losses from its own provisions, the user's scale and ratings, and each contract's price."""

import duckdb
import pandas as pd
import pytest
from support import build, client, custo, doc3040, element, operation, read, workbook, write

from custo_credito.errors import InputError
from custo_credito.readers import assumptions, pricing, ratings

RISK = ("portfolio_risk", "exposure_funnel", "int_risk__scale_notices")


def loan(balance, provision=0, carteira="C5", stage=None, **attributes):
    inside = element("ContInstFinRes4966", {"EstInstFin": stage, "CartProvMin": carteira})
    usual = {"DtContr": "2026-06-10", "DtVencOp": "2028-11-29", "ProvConsttd": provision}
    return operation(balance, inside, **usual | attributes)


def filing(lender, *clients):
    return {f"scr3040/{lender}.xml": doc3040(*clients, DtBase="2026-11", CNPJ=lender)}


def firm(number, *loans, **attributes):
    return client(*loans, Cd=f"{number:08d}", Tp=2, **attributes)


def book(built, lender):
    return built.frame(f"from portfolio_risk where portfolio = '3040:{lender}:all' and confidence = 0.999").iloc[0]


@pytest.fixture(scope="module")
def cases(reference):
    return {f"{path.parent.name}/{path.name}": path.read_bytes() for path in reference.parent.glob("cases-2026/*/*")}


@pytest.fixture(scope="module")
def built(cases, reference, tmp_path_factory):
    folder = tmp_path_factory.mktemp("4966")
    files = {name: content for name, content in cases.items() if name.startswith(("scr3040", "portfolios"))}
    limit = "scr3040/card_limit_not_cancellable.xml"  # its mark meant that until October
    files[limit] = files[limit].replace(b'DtBase="2026-11"', b'DtBase="2026-10"')
    files["assumptions/r1.csv"] = cases["assumptions/scale_r1.csv"]
    for name in ("public", "recent"):
        files |= {f"sgs/{name}/{path.name}": path.read_bytes() for path in (reference / name / "sgs").iterdir()}
    files["b3/TaxaSwap_20260610.csv"] = "Descrição da Taxa;Dias Úteis;Dias Corridos;Preço/Taxa\n".encode("latin-1") + (
        b"DI x PRE;1;1;15,00\nDI x PRE;2500;3650;15,00\n"
    )
    dear = [firm(n, loan(1e5, 1000, Mod="0216", TaxEft=42.576089)) for n in range(1, 101)]
    files |= filing("71000001", *dear)
    files |= filing("71000002", *dear, *(firm(n, loan(1e5, 1000, Mod="0216", TaxEft=10)) for n in range(101, 201)))
    firms = [{"CongEcon": "77"} if n <= 20 else {"CongEcon": "000000"} for n in range(1, 201)]
    files |= filing("71000003", *(firm(n, loan(1e6, 1e4), **group) for n, group in enumerate(firms, 1)))
    files |= filing("71000004", *(firm(max(n, 20), loan(1e6, 1e4, Contrt=n)) for n in range(1, 201)))
    files |= filing("71000005", firm(1, loan(1000, 95, stage=2)), firm(2, loan(1000, 700, stage=3, CaracEspecial=19)))
    files |= filing("71000006", firm(1, loan(3e5, 3e3, Mod="0216")), client(loan(1e5, 1e3)))
    files["pricing/p.csv"] = (
        "portfolio,modality,admin_cost_brl,admin_cost_pct_aa,fees_pct_aa,funding_pct_aa\n3040:71000006:all,,10000,,,\n"
        "3040:71000006:all,crdPesNaoConsignado,,7,2,12\n3040:71000006:all,vendor,5,,,\n"
    )
    rows = "".join(f"flat,{n},1000,0.02,0.01,s{n % 27}\n" for n in range(2700))
    files["portfolios/sectors.csv"] = "portfolio,obligor,exposure,pd,pd_sd,sector\n" + rows
    return build(write(folder / "data", files), folder / "out")


@pytest.mark.parametrize(
    ("lender", "exposure", "defaulted"),
    [("70000007", 12e6, 4e6), ("70000006", 1e6, 0), ("70000008", 4e5, 0), ("70000009", 1e5, 0)],
)
def test_exposures(built, lender, exposure, defaulted):
    assert list(book(built, lender)[["exposure_brl", "defaulted_brl"]]) == pytest.approx([exposure, defaulted])


def test_the_funnel_has_a_reason_for_every_real(built):
    steps = "select step, amount_brl from exposure_funnel where amount_brl != 0 and institution = "
    assert dict(built.rows(steps + "'70000006'")) == {
        "filed": 2e6,
        "repeats_sold_loans": -1e6,
        "exposure": 1e6,
        "loans": 1e6,
    }
    assert dict(built.rows(steps + "'70000008'"))["not_converted"] == pytest.approx(-6e5)
    assert dict(built.rows(steps + "'70000007'"))["securities"] == 11e6


def test_losses_are_the_filed_provisions(built):
    losses = "select expected_loss_brl from risk_contributions where portfolio = '3040:{}:all' order by 1"
    assert list(built.frame(losses.format("70000001")).iloc[:, 0]) == pytest.approx([1400, 38000])
    assert book(built, "70000001")["placeholder_share"] == 0
    # 19% over two years is 10% a year, of which half is lost.
    assert list(built.frame(losses.format("71000005")).iloc[:, 0]) == pytest.approx([50, 700], rel=1e-3)


def test_a_loan_at_its_floor_is_low_risk(built):
    assert built.rows(
        "select count(*), sum(low_risk_brl) from int_tpb__borrowers where borrower_id like '800001%'"
    ) == [(3, 15e6)]


def test_rural_tcr_adds_only_ipca(built):
    ((rate, index),) = built.rows(
        "select rate_pct_am, index_name from int_icc__contract_rates where institution = '70000016'"
    )
    ipca = built.value("select index_pct_aa from int_icc__line_funding where index_name = 'ipca'")
    assert (index, (1 + rate / 100) ** 12) == ("ipca", pytest.approx(1.03 * (1 + ipca / 100)))


def test_a_row_mostly_without_funding_is_not_compared(built):
    assert built.rows(
        "select contracted_spread_pct_aa, surplus_pp, compared_brl, split_part(flags, ', ', 1) "
        "from loan_prices where portfolio like '%70000003%'"
    ) == [(None, None, 10000, "not_comparable")]


def test_a_tapes_own_pd_keeps_the_scales_lgd(built):
    assert built.value("select max(expected_loss_brl) from portfolio_risk where portfolio = 'book'") == pytest.approx(
        20
    )


def test_earnings_are_twelve_monthly_spreads(built):
    row = built.frame("from loan_prices where portfolio = '3040:71000001:all'").iloc[0]
    assert row["earned_brl"] == pytest.approx(12 * (0.03 - 0.011715) * 1e7, rel=1e-4)
    assert row["surplus_pp"] == pytest.approx(100 * (row["earned_brl"] - row["required_spread_brl"]) / 9.9e6)
    assert built.rows("select exposure_brl, underpriced_brl from loan_prices where portfolio like '%71000002%'") == [
        (2e7, 1e7)
    ]


def test_a_group_is_one_borrower(built):
    group, one = (book(built, lender)["economic_capital_brl"] for lender in ("71000003", "71000004"))
    assert group == pytest.approx(one) and group > 9e6


def test_a_modality_pays_its_own_cost_and_the_rest_is_shared(built):
    assert built.rows(
        "select admin_cost_brl::int, fees_brl::int, funding_pct_aa from int_pricing__costs "
        "where portfolio like '%71000006%' order by modality_key"
    ) == [(7000, 2000, 12), (3000, 0, None)]
    assert built.rows("select file_name, line from input_problems where problem = 'unknown_modality'") == [
        ("pricing/p.csv", 4)
    ]


def test_a_mistake_made_again_is_warned_of_again(tmp_path):
    """Each sheet has a row 2, so a row's number does not tell two mistakes apart."""
    quote = ["quote", "amount", "term_months", "pd", "lgd", "funding_pct_aa", "target_raroc_pct", "upfront_cost_brl"]
    price = ["portfolio", "modality", "admin_cost_brl"]
    files = filing("71000006", firm(1, loan(3e5, 3e3, Mod="0216")), client(loan(1e5, 1e3)))
    lender, absent = "3040:71000006:all", "3040:71000009:all"
    sheets = {
        "quotes/q.xlsx": [[quote, [name, 100, 2, 0.5, 1, 15, 20, 5000]] for name in "ab"],
        "pricing/p.xlsx": [[price, [name, None, 5]] for name in "xy"]
        + [[price, [absent, modality, 5]] for modality in (None, "vendor")]
        + [[price, [lender, modality, 5]] for modality in ("crdPesNaoConsignado", "vendor", "leasing")],
    }
    files |= {name: workbook(first, others=others) for name, (first, *others) in sheets.items()}
    built = build(write(tmp_path / "data", files), tmp_path / "out", "input_problems")
    assert built.rows("select sheet, detail from input_problems where line = 2 order by detail, sheet") == [
        ("Sheet2", f"No tape or 3040 has portfolio {absent}, so it is not priced."),
        ("Sheet3", f"No tape or 3040 has portfolio {absent}, so it is not priced."),
        ("Sheet", "No tape or 3040 has portfolio x, so it is not priced."),
        ("Sheet1", "No tape or 3040 has portfolio y, so it is not priced."),
        ("Sheet6", f"Portfolio {lender} has no performing loans of modality leasing."),
        ("Sheet5", f"Portfolio {lender} has no performing loans of modality vendor."),
        ("Sheet3", f"Portfolio {absent} has no performing loans of modality vendor."),
        ("Sheet", "Quote a has no rate: no rate of up to 100% a month covers the costs."),
        ("Sheet1", "Quote b has no rate: no rate of up to 100% a month covers the costs."),
    ]


def test_a_modality_priced_under_two_names_is_refused(tmp_path):
    files = filing("71000006", client(loan(1e5, 1e3)))
    rows = "".join(f"3040:71000006:all,{prefix}crdPesNaoConsignado,5\n" for prefix in ("", "free_pf."))
    files["pricing/p.csv"] = "portfolio,modality,admin_cost_brl\n" + rows
    with pytest.raises(duckdb.Error, match=r"pricing/p.csv, line 3: .* is also in pricing/p.csv, line 2; keep one"):
        build(write(tmp_path / "data", files), tmp_path / "out", "int_pricing__costs")


def test_defaults_are_stated(built):
    assert built.rows(
        "select confidence, provision_pct, lender_kind, admin_basis from loan_pricing where portfolio like '%70000001%'"
    ) == [(0.95, 0.3, "bank", "national")]
    problems = dict(built.rows("select problem, max(detail) from input_problems where severity = 'warning' group by 1"))
    assert "taxed as a bank" in problems["unknown_lender_kind"]
    # Variances of 54 x 1000² and 27 x 1000² apart, and of 27² x 1000² together.
    assert "3.1 times" in problems["independent_sectors"]


def test_contracts_add_up_to_their_portfolio(built):
    custo(built.out, "export", "--contracts", "-o", str(path := built.out / "contracts.parquet"))
    sums = pd.read_parquet(path).groupby("portfolio")[["required_brl", "earned_brl"]].sum()
    whole = built.frame(
        "select portfolio, any_value(loan_pricing.required_spread_brl) as required_brl, "
        "coalesce(sum(earned_brl), 0) as earned_brl "
        "from loan_pricing join loan_prices using (portfolio) group by 1 order by 1"
    )
    pd.testing.assert_frame_equal(sums, whole.set_index("portfolio"), rtol=1e-9)
    assert "method contract, lender " in custo(built.out, "explain", "--lender", "71000001")


def test_the_users_scale_and_ratings_come_first(cases, tmp_path):
    files = {name: cases[name] for name in ("scr3040/simplified.xml", "assumptions/carteiras.csv")}
    loans = [
        loan(1000, 10, "C3", 1, Contrt="a", IPOC="X1"),
        loan(1000, 10, "C3", 1, Contrt="b"),
        loan(1000, 10, "C3", 2, Contrt="c", DiaAtraso=40),
        loan(1000, 10, "C4", 1, Contrt="d"),
    ]
    files |= filing("71000001", client(*loans, Cd="00345678909"), firm(123456, loan(1000, 10, "C4", 1)))
    files["assumptions/s.csv"] = (
        "estágio,carteira,dias de atraso,pd,lgd\n2,,,0.2,\n2,,31,0.3,\n,C3,,,0.1\n3,C1,,1,0.9\n"
    )
    files["ratings/r.csv"] = (
        "ipoc,cpf/cnpj,contrato,rating,pd,lgd\nX1,,,,0.5,0.8\n,345678909,b,,0.4,\n,00.123.456/0001-00,,C5,,\n,98765432100,,,0.1,\n"
    )
    built = build(write(tmp_path / "data", files), tmp_path / "out", *RISK)
    losses = "select performing_brl * pd * lgd from int_risk__scr_loans where institution = '{}' order by position"
    assert list(built.frame(losses.format("70000001")).iloc[:, 0]) == pytest.approx([600, 6400])
    assert list(built.frame(losses.format("71000001")).iloc[:, 0]) == pytest.approx([400, 40, 30, 10, 64])
    assert built.rows(
        "select code, line, regexp_matches(parameters::varchar, '[0-9]{8}') from int_risk__scale_notices "
        "where code in ('unmatched_ratings', 'unused_scale_row') order by 1"
    ) == [("unmatched_ratings", 5, False), ("unused_scale_row", 5, False)]


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (ratings, "borrower;pd\n1,23457E+10;0,1\n", "rounded the identifier"),
        (ratings, "borrower,pd,lgd\n12345678909,,\n", "no rating and no pd"),
        (ratings, "borrower,pd\n12345678909,7\n", "from 0 to 1"),
        (assumptions, "stage,pd\n4,0.1\n", "1, 2 or 3"),
        (pricing, "portfolio,modality,confidence\n3040:1:all,vendor,0.9\n", "a whole portfolio"),
    ],
)
def test_bad_rows_are_refused_without_an_identifier(reader, content, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(reader.READER, content)
    assert "2345" not in str(refusal.value)
