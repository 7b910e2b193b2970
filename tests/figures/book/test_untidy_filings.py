"""Small books worked by hand: what real filings do, and causes that are planted. Each lender is one case."""

import shutil

import pandas as pd
import pytest
from browser import DESKTOP, opened
from support import build, client, custo, doc3040, element, leaks, write

from custo_credito.sample import write_sample

GROUP, LARGE = "GRUPO77", "81234567"
OBSERVED = {"creditrisk_scale": "observed", "history_min_defaults": 3}
RATED = (("2024-12", 0.02), ("03/2025", 0.4))


def loan(name, amount=1000, days=0, bucket=None, leaves=None, borrower=None, group=None, share=0.01, **attributes):
    usual = {"IPOC": name, "Contrt": name, "Mod": "0216", "NatuOp": "01", "OrigemRec": "0199", "Indx": "11"}
    usual |= {"VarCamb": "790", "TaxEft": "30", "DtContr": "2026-01-10", "DtVencOp": "2031-09-30", "VlrContr": 1000}
    usual |= {"ProvConsttd": 0 if leaves or bucket else round(amount * share, 2), "DiaAtraso": days or None}
    inside = element("Venc", {bucket or ("v240" if days > 90 else "v220" if days else "v150"): amount})
    stage = element("ContInstFinRes4966", {"EstInstFin": 1 + (days > 30) + (days > 90), "CartProvMin": "C5"})
    inside = element("Inf", leaves) if leaves else inside + stage
    code = borrower or f"{80_000_000 + int.from_bytes(name.encode()) % 9973}"
    return client(element("Op", usual | attributes, inside), Cd=code, Tp="2", CongEcon=group)


def filing(lender, month, *loans, remessa=1):
    header = {"DtBase": f"2026-{month:02}", "CNPJ": str(lender) * 8, "MetodApPE": "C", "Remessa": remessa}
    return {f"scr3040/{lender}_{month}_{remessa}.xml": doc3040(*loans, **header)}


def crowd(lender, count=200, **changed):
    return [loan(f"{lender}c{number}", 20_000, **changed) for number in range(count)]


def aggregate(amount):
    usual = {"Mod": "0213", "NatuOp": "01", "OrigemRec": "0100", "TpCli": 1, "DesempOp": "01", "QtdOp": 50}
    return element("Agreg", usual, element("Venc", {"v110": amount}))


def exits():
    names = ("stays", "renamed", "ported", "sold", "prepaid", "lingers", "vanishes", "twice")
    files = filing(1, 1, *map(loan, names), loan("twice"), aggregate(500))
    files |= filing(1, 2, loan("stays", days=45))
    after = [loan("stays"), loan("renamed", leaves={"Tp": "0316", "Cd": "new name", "Qtd": 1}), loan("new name")]
    after += [loan(name, leaves={"Tp": code}) for name, code in (("ported", 311), ("sold", 303), ("prepaid", 302))]
    after += [loan("lingers", 0.03), loan("twice"), loan("old", DtContr="2020-01-10"), aggregate(400)]
    files |= filing(1, 2, *after, remessa=2)
    return files | filing(1, 4, loan("stays"), loan("new name", days=95), loan("twice"), loan("old"))


def losses():
    """Of five defaults of 1,000, one cures, one loses 600, one 1,000, one is renegotiated and one stays late."""
    names = ("cures", "recovered", "lost", "renegotiated", "slow")
    files = filing(2, 1, *map(loan, names), loan("was late", days=200))
    files |= filing(2, 2, *(loan(name, days=95) for name in names), loan("was late", bucket="v310"))
    rest = [loan("cures"), loan("lost", bucket="v310"), loan("fresh start"), loan("slow", days=150)]
    change = loan("renegotiated", leaves={"Tp": "0316", "Cd": "fresh start", "Qtd": 2})
    files |= filing(2, 3, *rest, loan("recovered", bucket="v310"), change, loan("was late", leaves={"Tp": "0306"}))
    return files | filing(2, 4, *rest, loan("recovered", 600, bucket="v310"))


def planted():
    """One cause a month: a group draws, loans fall late, the group pays, all amortise, and provisions double."""
    large = {"borrower": LARGE, "group": GROUP}
    late = [loan(f"3c{number}", 20_000, 45, share=0.3) for number in range(40)]
    files = filing(3, 1, *crowd(3), loan("line", 10_000, **large))
    files |= filing(3, 2, *crowd(3), loan("line", 4_510_000, share=0.04, **large))
    files |= filing(3, 3, *crowd(3), loan("line", leaves={"Tp": "0302"}, **large))
    files |= filing(3, 4, *late, *crowd(3)[40:])
    files |= filing(4, 1, *crowd(4)) | filing(4, 2, *(loan(f"4c{number}", 10_000) for number in range(200)))
    return files | filing(4, 3, *(loan(f"4c{number}", 10_000, share=0.03) for number in range(200)))


QUOTES = """\
quote,amount,term_months,pd,modality,portfolio,running_cost_pct_aa,funding_pct_aa
own,500,24,0.04,capGirPrzSup365,3040:22222222:all,2,15
pooled,500,24,0.04,aquVeiculos,3040:22222222:all,2,15
unseen,500,24,0.04,capGirPrzSup365,3040:44444444:all,2,15
"""


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    files = exits() | losses() | planted() | {"quotes/q.csv": QUOTES}
    files["pricing/p.csv"] = "portfolio,admin_cost_pct_aa,funding_pct_aa,confidence\n3040:33333333:all,2,40,0.97\n"
    return write(tmp_path_factory.mktemp("untidy"), files)


@pytest.fixture(scope="module")
def built(data, tmp_path_factory):
    return build(data, tmp_path_factory.mktemp("untidy_out"))


def test_each_kind_of_exit_and_a_gap(built):
    rolls = "select month(reference_month), to_state, loans from roll_rates where institution = '11111111'"
    assert built.rows(f"{rolls} and scale = 'days_late' order by 2") == [
        (2, "current", 3),
        (2, "exit", 4),
        (2, "missing", 1),
    ]
    behaviour = "select prepayments, current_months, defaults from observed_behaviour where institution = '11111111'"
    assert built.rows(behaviour) == [(3, 7, 0)]
    vintages = "select months_on_book, loans, defaulted_loans, flags from vintage_defaults"
    assert built.rows(f"{vintages} where institution = '11111111' order by 1") == [
        (0, 8, 0, None),
        (1, 8, 0, None),
        (3, 8, 1, "filing_gap"),
    ]


def test_a_renamed_loan_is_neither_new_nor_gone_and_aggregates_are_bridged(built):
    """The loan that was filed twice is twice in January's exposure, as it was filed."""
    causes = "select cause, amount_brl from portfolio_bridge where institution = '11111111' and measure = 'exposure'"
    assert dict(built.rows(f"{causes} and month(reference_month) = 2")) == pytest.approx(
        {"exits": -4000, "amortisation": -999.97 - 1000 - 100, "new_loans": 1000, "migration": 0, "parameters": 0}
    )


def test_the_lgd_counts_recoveries_and_no_renegotiation_as_a_cure(data, tmp_path):
    observed = build(data, tmp_path, "loan_quotes", "observed_behaviour", "portfolio_history", **OBSERVED)
    counts = "defaults, ended_defaults, cures, open_defaults, lgd, prepayments"
    assert observed.rows(f"select {counts} from observed_behaviour where institution = '22222222'") == [
        (5, 3, 1, 2, pytest.approx(1600 / 3000), 0)
    ]
    quotes = {name: rest for name, *rest in observed.rows("select quote, lgd, flags from loan_quotes")}
    assert quotes["own"][0] == quotes["pooled"][0] == pytest.approx(1600 / 3000)
    assert ["pooled_behaviour" in (quotes[name][1] or "") for name in ("own", "pooled")] == [False, True]
    assert "lgd" in quotes["unseen"][1]
    flags = "select month(reference_month) from portfolio_history where contains(flags, 'unobserved_lgd')"
    assert observed.rows(f"{flags} and institution = '22222222' order by 1") == [(1,), (2,)]


@pytest.mark.parametrize(
    ("lender", "month", "cause"),
    [(3, 2, "new_loans"), (3, 3, "exits"), (3, 4, "migration"), (4, 2, "amortisation"), (4, 3, "parameters")],
)
def test_a_planted_cause_is_the_largest(built, lender, month, cause):
    largest = built.rows(f"""
        select measure, arg_max(cause, abs(amount_brl)) from portfolio_bridge
        where institution = repeat('{lender}', 8) and month(reference_month) = {month} and measure != 'exposure'
        group by 1
    """)
    assert dict(largest) == {"expected_loss": cause, "capital": cause}


def test_only_the_lenders_own_exports_name_the_group(built):
    where = "institution = '33333333' and month(reference_month) = 2"
    assert built.rows(f"select top10_share, hhi from portfolio_history where {where}") == [
        pytest.approx((4.69 / 8.51, (4.51**2 + 200 * 0.02**2) / 8.51**2))
    ]
    first = f"select is_group, change_brl from largest_borrowers where {where} and borrower_rank = 1"
    assert built.rows(first) == [(True, 4_500_000)]
    custo(built.out, "report", "-o", str(built.out / "published/report.html"))
    assert leaks(built.out / "published", GROUP) == leaks(built.out / "published", LARGE) == set()
    for flag in ("largest", "contracts"):
        custo(built.out, "export", f"--{flag}")
    named = pd.read_csv(built.out / "largest.csv").query("portfolio == '3040:33333333:all' and borrower_rank == 1")
    assert named.set_index("reference_month")["economic_group"].dropna().to_dict() == {"2026-02-01": GROUP}
    contracts = pd.read_csv(built.out / "contracts.csv").query("portfolio == '3040:33333333:all'")
    assert sorted(contracts["borrower_rank"].dropna()) == list(range(1, 11))


def test_the_report_opens_on_the_book_and_tells_one_confidence(built):
    custo(built.out, "report")
    with opened(built.out / "report.html", DESKTOP) as page:
        assert page.locator("section").first.get_attribute("id") == "book"
        finding = page.inner_text("#book .finding")
        assert "33333333 in April 2026" in finding and "the largest cause was migration" in finding
        assert "in 2 of its 2 classes" in finding
        page.select_option("#risk .shared select", "3040:33333333:free_pj.capGirPrzSup365")
        assert "Capital at 97.0%" in page.inner_text("#risk .finding")


def test_a_new_filing_rewrites_no_earlier_month(tmp_path):
    """With observed figures and dated ratings, which could both look ahead."""
    data, marts = tmp_path / "data", ("portfolio_history", "portfolio_bridge", "largest_borrowers", "roll_rates")
    write_sample(data, size=0.3, periods=[("2024-10", "2025-03")], history=18)
    rows = [f"{60_000_013 + 37 * n},{month},{pd}\n" for n in range(60) for month, pd in RATED]
    write(data, {"ratings/r.csv": "borrower,month,pd\n" + "".join(rows)})
    shutil.rmtree(data / "portfolios")
    chosen = OBSERVED | {"default_horizon_months": 2}
    whole = build(data, tmp_path / "whole", *marts, **chosen)
    for path in data.glob("scr3040/*/2025-03*"):
        path.unlink()
    fewer = build(data, tmp_path / "fewer", *marts, **chosen)
    for mart in marts:
        earlier = f"from {mart} where reference_month < '2025-03-01' order by all"
        pd.testing.assert_frame_equal(whole.frame(earlier), fewer.frame(earlier), rtol=1e-9, atol=1e-6, obj=mart)
    moved = "select cause from portfolio_bridge where reference_month = '2025-03-01' and measure = 'expected_loss'"
    assert whole.value(f"{moved} and institution = '99000002' order by amount_brl desc limit 1") == "migration"
