"""Filings as lenders make them, on B3's curves of 2014-12-12 and the real IPCA, against values worked by hand."""

import random
from datetime import date, timedelta

import pytest
from support import build, client, doc3040, doc3050, element, operation, read, write

from custo_credito.errors import InputError
from custo_credito.readers import scr3040

DOLLAR = 10.69
TWO_YEARS = {"DtContr": "2014-12-12", "DtVencOp": "2016-12-01", "PercIndx": 100}
JULY_2022 = {"DtContr": "2022-07-15", "DtVencOp": "2042-07-15", "PercIndx": 100}
# B3's vertices at 720 days: DI x Pré 12.57, DI x IPCA 5.42, DI x IGP-M 5.95, TR x Pré 1.79, dollar x Pré 10.69.
# Libor at 180 days is 0.34. IBGE's IPCA for the twelve months to July 2022 is 10.07%.
SINGLE_LOANS = {
    "cdi": (TWO_YEARS | {"Indx": 31}, 1.05 * 1.1257, 12.57, "curve"),
    "120% of cdi": (
        TWO_YEARS | {"Indx": 31, "PercIndx": 120},
        1.05 * (1 + 1.2 * (1.1257 ** (1 / 252) - 1)) ** 252,
        12.57,
        "curve",
    ),
    "selic": (TWO_YEARS | {"Indx": 32}, 1.05 * 1.1257, 12.57, "curve"),
    "ipca": (TWO_YEARS | {"Indx": 42}, 1.05 * 1.1257 / 1.0542, 12.57, "curve"),
    "igpm": (TWO_YEARS | {"Indx": 41}, 1.05 * 1.1257 / 1.0595, 12.57, "curve"),
    "tr": (TWO_YEARS | {"Indx": 21}, 1.05 * 1.0179, 100 * (1.006**12 - 1), "curve"),
    "tjlp": (TWO_YEARS | {"Indx": 22}, 1.05 * 1.055, 5.5, "rate_in_force"),
    "dollar": (TWO_YEARS | {"VarCamb": 220}, 1.05 * (1 + DOLLAR / 100), 0.34 + DOLLAR, "curve"),
    "prefixed": (TWO_YEARS, 1.05, 12.57, None),
    "ipca without curves": (JULY_2022 | {"Indx": 42}, 1.05 * 1.1007, None, "trailing_year"),
    "tlp without curves": (
        JULY_2022 | {"Indx": 24},
        1.05 * (1 + 0.91 * 0.05) * 1.1007,
        100 * (1.0455 * 1.1007 - 1),
        "trailing_year",
    ),
    "tr before May 2012": (
        {"DtContr": "2011-12-10", "DtVencOp": "2031-12-10", "PercIndx": 100, "Indx": 21},
        1.05 * 1.001**12,
        100 * (1.007**12 - 1),
        "trailing_year",
    ),
}
LINES = {"ipca": 1.1257 / 1.0542, "igpm": 1.1257 / 1.0595, "tr": 1.0179, "flu": 1}


def root(group, number):
    return f"{group}{number:06d}"


def cdi_loans():
    rng = random.Random(13)
    return [
        {"TaxEft": round(rng.choice([0, rng.uniform(0, 1), rng.uniform(0, 30)]), 4), "Indx": 31, "PercIndx": 100}
        | {"DtContr": day, "DtVencOp": day + timedelta(rng.choice([1, rng.randint(2, 90), rng.randint(91, 5000)]))}
        | {"Mod": rng.choice(["0214", "0215", "0216"]), "Contrt": n}
        for n in range(60)
        for day in [date(2014, 12, rng.randint(1, 31)) if n % 4 else date(2013, rng.randint(1, 12), 5)]
    ]


@pytest.fixture(scope="module")
def built(reference, cases, tmp_path_factory):
    folder = tmp_path_factory.mktemp("real_filings")
    files = {f"{p.parent.name}/{p.name}": p.read_bytes() for p in cases.glob("scr30*/*") if p.stem != "doc3042"}
    for name in ("b3/TaxaSwap_20141212.txt", "sgs/bcdata.sgs.433.csv", "sgs/bcdata.sgs.4390.csv"):
        files[name] = (reference / "public" / name).read_bytes()
    series = [("195", "2014-12", 0.6), ("25", "2014-12", 9), ("25", "2011-12", 0.7), ("256", "2014-12", 5.5)]
    series += [("27572", "2022-07", 5), *(("226", f"2011-{month:02d}", 0.1) for month in range(1, 13))]
    series += [("4389", f"{year}-{month:02d}", 7 + month / 4) for year in (2012, 2013) for month in range(1, 13)]
    files["sgs/own.csv"] = "code,date,value\n" + "".join(
        f"{code},{month}-01,{value}\n" for code, month, value in series
    )

    def filing(name, *loans, month="2014-12"):
        files[f"scr3040/{name}.xml"] = doc3040(client(*loans, Tp=2), CNPJ=name, DtBase=month)

    for n, (attributes, *_) in enumerate(SINGLE_LOANS.values()):
        filing(root(20, n), operation(Mod="0216", TaxEft=5, **attributes), month="2022-12")
    for n, attributes in enumerate(cdi_loans()):
        filing(root(30, n), operation(**attributes))
    filing("40000000", *(operation(n + 1, **loan | {"TaxEft": 0.5}) for n, loan in enumerate(cdi_loans())))
    for n, line in enumerate(LINES):
        filing(root(50, n), operation(Mod="0216", **TWO_YEARS))
        weeks = doc3050("2014-12-12", "capGirPrzSup365", lender=root(50, n), txMedJuros="2.00", przDecMedConcessoes=720)
        files[f"scr3050/{line}.xml"] = weeks.replace("pre>", f"{line}>").replace("pesFisica", "pesJuridica")

    twice = doc3040(client(operation(700), operation(700), operation(5, Contrt="Ação")), CNPJ="60000000")
    files |= {"scr3040/twice.xml": twice, "scr3040/latin.xml": twice.replace("UTF-8", "ISO-8859-1").encode("latin-1")}
    files["scr3040/wide.xml"] = twice.replace("UTF-8", "UTF-16").replace("\n", "\r\n\r\n").encode("utf-16")
    filing("70000000", operation(Mod="1403", NatuOp="03", OrigemRec="0101"), operation(5, Mod="1401"), month="2020-01")
    filing("80000000", operation(Mod="0503", TaxEft=3, VarCamb=220, **TWO_YEARS))
    exited = element("Op", {"Contrt": 1, "Mod": "0203", "OrigemRec": "0199"}, '<Inf Tp="0301"/>')
    files |= {
        f"scr3040/paid_{month}.xml": doc3040(client(loan), CNPJ="90000000", DtBase=month)
        for month, loan in (("2020-01", operation()), ("2020-02", exited))
    }
    return build(write(folder / "data", files), folder / "out")


def total(built, institution, columns, method="contract"):
    where = f"institution = '{institution}' and method = '{method}' and segment = 'total'"
    (row,) = built.rows(f"select {columns} from icc where {where}")
    return row


@pytest.mark.parametrize(("number", "name"), list(enumerate(SINGLE_LOANS)))
def test_single_loans_of_each_index(built, number, name):
    _, factor, funding, basis = SINGLE_LOANS[name]
    ours = total(built, root(20, number), "icc_pct_aa, funding_pct_aa, index_basis, index_fallback_share")
    assert ours == pytest.approx((100 * (factor - 1), funding, basis, float(basis == "trailing_year")), abs=0.011)


@pytest.mark.parametrize(("number", "line"), list(enumerate(LINES)))
def test_official_adds_the_same_expected_index(built, number, line):
    """2 + 2 + 1 of interest and charges. A floating line's already holds the swap."""
    (icc,) = total(built, root(50, number), "icc_pct_aa", "official")
    assert icc == pytest.approx(100 * (1.05 * LINES[line] - 1), abs=0.011)


def test_cdi_plus_x_has_a_spread_of_about_x(built):
    spreads = dict(built.rows("select institution, spread_pp from icc where method = 'contract' and segment = 'total'"))
    margins = {root(30, n): loan["TaxEft"] for n, loan in enumerate(cdi_loans())} | {"40000000": 0.5}
    for institution, x in margins.items():
        assert abs(spreads[institution] - x) <= 0.15 * x + 0.01, institution


@pytest.mark.parametrize(
    ("institution", "column", "expected"),
    [
        ("10000001", "spread_pp", 2.66),
        ("80000000", "spread_pp", 2.66),
        ("10000011", "spread_pp", 0.5 * 1.1257),
        ("10000012", "icc_pct_aa", 15.57),
        ("10000003", "balance_brl", 2e6),
        ("70000000", "balance_brl", 1000),
        ("60000000", "balance_brl", 1405),
    ],
)
def test_cases_of_the_3040(built, institution, column, expected):
    assert total(built, institution, column) == pytest.approx((expected,), abs=0.006)


def test_receivables_have_safra_weights_of_their_own(built):
    rows = built.rows("select modality, weight from icc_by_safra where institution = '10000003' order by 1")
    assert rows == [("antFatCarCredito", 1), ("capGirPrzSup365", 1)]


def test_a_late_aggregate_is_late_whole(built):
    assert built.value("select past_due_90_brl from int_scr3040__classified where institution = '10000005'") == 100_000


def test_the_tpb_takes_only_the_lenders_own_loans(built):
    assert built.value("select granted_brl from tpb where institution = '10000008'") == 1e6
    assert (
        built.value("select granted_brl from tpb_funnel where criterion = 'nature' and reference_month = '2025-07-01'")
        == 2e6
    )


def test_cases_of_the_3050(built):
    assert total(built, "10000009", "balance_brl", "official") == (330_000,)
    assert total(built, "10000010", "balance_brl", "official") == (100_000,)


def test_the_regulatory_checks(built):
    sql = "select institution, amount_brl from input_problems where problem = '{}' and institution != '70000000'"
    assert built.rows(sql.format("vanished_loans")) == [("11222333", 900_000)]
    assert built.rows(sql.format("repeated_operation")) == [("60000000", 700)]
    assert ("10000012", 1e6) in built.rows(sql.format("index_fallback"))
    assert built.value("select count(*) from input_files where institution = '60000000' and status = 'duplicate'") == 2


def test_a_3042_is_refused(cases):
    with pytest.raises(InputError, match=r"a partial replacement.*give the corrected 3040"):
        read(scr3040.READER, (cases / "scr3040/doc3042.xml").read_bytes())


def test_a_negative_spread_is_a_doubtful_result(built):
    """The single loans at 5% are lent below their funding cost."""
    assert built.rows("from result_warnings where (warning, mart) = ('negative_spread', 'icc_by_modality')")
