"""Hand-written filings through dbt: classification, and each problem's stated outcome."""

import pytest
from support import build, client, doc3040, doc3050, operation, write

PF, PJ = "1", "2"
CLASSIFIED = [
    (PF, {"Mod": "0202", "inside": '<Inf Tp="1501" Ident="11222333000181"/>'}, "free_pf.crdPesConTraSetPublico"),
    (PF, {"Mod": "0202", "inside": '<Inf Tp="1501" Ident="05485046000161"/>'}, "free_pf.crdPesConTraSetPrivado"),
    (PF, {"Mod": "0202"}, "free_pf.outCrdLivres"),
    (PF, {"Mod": "0203", "inside": '<Gar Tp="0321"/>'}, "free_pf.crdPesNaoConsignado"),
    (PF, {"Mod": "0203", "inside": '<Gar Tp="0901"/><Gar Tp="0350"/>'}, "free_pf.outCrdLivres"),
    (PF, {"Mod": "0299", "CaracEspecial": "02;1"}, "free_pf.crdPesNaoConVinComposicao"),
    (PF, {"Mod": "0210"}, "free_pf.carCrdParcelado"),
    (PF, {"Mod": "0218", "NatuOp": "33"}, "free_pf.carCrdRotativo"),
    (PF, {"Mod": "0901", "OrigemRec": "0208"}, "earmarked_pf.finImobReguladas"),
    (PF, {"Mod": "0901", "OrigemRec": "0202"}, "earmarked_pf.finInvRecBNDES"),
    (PF, {"Mod": "0902"}, "earmarked_pf.finImobMercado"),
    (PF, {"Mod": "0801", "CaracEspecial": "17"}, "earmarked_pf.crdRurReguladas"),
    (PF, {"Mod": "0250", "NatuOp": "02", "inside": '<Inf Tp="1002" Ident="11222333"/>'}, "free_pj.desDuplicatas"),
    (PJ, {"Mod": "0216"}, "free_pj.capGirPrzSup365"),
    (PJ, {"Mod": "0216", "inside": '<Inf Tp="1408" Ident="01"/>'}, "earmarked_pj.crdProgramasMPMe"),
    (PJ, {"Mod": "0216", "CaracEspecial": "24"}, "earmarked_pj.outCrdDirecionados"),
    (PJ, {"Mod": "0216", "OrigemRec": "0205"}, "earmarked_pj.outCrdDirecionados"),
    (PJ, {"Mod": "0301", "OrigemRec": "0102"}, "free_pj.repExterno"),
    (PJ, {"Mod": "0101", "CaracEspecial": "37"}, "free_pj.conGarantida"),
    (PJ, {"Mod": "0501", "inside": '<Inf Tp="1403"/>'}, "earmarked_pj.outCrdDirecionados"),
    (PJ, {"Mod": "0407"}, "free_pj.aquVeiculos"),
]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filings")
    kinds = [client(operation(n + 1, **attributes), Tp=kind) for n, (kind, attributes, _) in enumerate(CLASSIFIED)]
    odd = [
        operation(1, Mod="0298"),
        operation(2, DtContr="2020-02-01"),
        operation(4, TaxEft="99999"),
        operation(8, Indx="21", PercIndx="100"),
        operation(16, NatuOp="04"),
        operation(32, Indx="77"),
    ]
    files = {
        "scr3040/kinds.xml": doc3040(*kinds, CNPJ="22222222", DtBase="2021-01"),
        "scr3040/odd.xml": doc3040(client(*odd), CNPJ="33333333"),
        "scr3040/first.xml": doc3040(client(operation(999))),
        "scr3040/second.xml": doc3040(client(operation(5000)), Remessa=2),
        "scr3040/second again.xml": doc3040(client(operation(5000)), Remessa=2),
        "scr3050/early.xml": doc3050("2020-01-10", monthly=False, vlrConcessoes=3, txMedJuros="10.00"),
        "scr3050/original.xml": doc3050(txMedJuros="99.00"),
        "scr3050/replacement.xml": doc3050(kind="A", txMedJuros="30.00"),
        "scr3050/february.xml": doc3050("2020-02-28", vlrConcessoes=1),
        "scr3050/march.xml": doc3050("2020-03-06", monthly=False),
        "scr3050/alone.xml": doc3050("2019-05-31", modality="novidade", lender="44444444", txMedJuros="99999.00"),
    }
    return build(write(folder / "data", files), folder / "out")


def test_operations_reach_their_3050_modality(built):
    rows = built.rows("select modality_key from int_scr3040__classified where institution = '22222222' order by line")
    assert [key for (key,) in rows] == [expected for _, _, expected in CLASSIFIED]


def test_official_uses_the_replacement_and_the_nearest_weights(built):
    """January is (13 x 3 + 33 x 1) / 4. February's one safra is its own, by age. March is still open."""
    rows = built.rows(
        "select icc_pct_aa from icc where method = 'official' and institution = '11111111' and segment = 'total' "
        "order by reference_month"
    )
    assert [icc for (icc,) in rows] == pytest.approx([18, 23])


def test_a_3050_without_any_3040_has_a_balance_and_no_icc(built):
    sql = "select balance_brl, icc_pct_aa from icc where institution = '44444444' and segment = 'total'"
    assert built.rows(sql) == [(1000, None)]


def test_a_resubmission_is_counted_once(built):
    sql = "select balance_brl from icc where method = 'contract' and institution = '11111111' and segment = 'total'"
    assert built.value(sql) == 5000
    statuses = built.rows("select status from input_files where source = 'scr3040' and institution = '11111111'")
    assert sorted(statuses) == [("duplicate",), ("read",), ("superseded",)]


@pytest.mark.parametrize(
    ("institution", "problem", "amounts"),
    [
        ("33333333", "unknown_code", [1, 32]),
        ("33333333", "impossible_date", [2]),
        ("33333333", "impossible_rate", [4]),
        ("33333333", "missing_index", [8, 32]),
        ("33333333", "nature_outside_3050", [16]),
        ("22222222", "sent_to_outros", [3, 17]),
        ("11111111", "balances_differ", [4000]),
        ("11111111", "missing_month", [1000]),
        ("11111111", "duplicate_file", [None]),
        ("11111111", "missing_week", [1000, 1000]),
        ("11111111", "open_month", [1000]),
        ("44444444", "unknown_code", [1000]),
        ("44444444", "impossible_rate", [1000]),
    ],
)
def test_each_problem_is_reported_with_its_reais(built, institution, problem, amounts):
    rows = built.rows(
        f"select amount_brl from input_problems where institution = '{institution}' "
        f"and problem = '{problem}' order by 1"
    )
    assert [amount for (amount,) in rows] == amounts


def test_bcbs_examples_have_their_active_portfolio(reference, tmp_path):
    """Summed from the examples' own buckets. They share lenders, so each gets a CNPJ of its own."""
    expected = {
        "exemploCessao_IF02533346Cessionaria": 150_000,
        "exemploCessao_IF29507878Cedente": 150_000,
        "exemploCreditosLiberar": 50_000,
        "exemploDesempenhoOperacao": 4_270,
        "exemploDocPadraoInfosBasicas": 350_000,
        "exemploLimiteCredito": 0,
    }
    files = {}
    for number, name in enumerate(expected):
        text = (reference / f"specimens/scr3040/{name}.xml").read_bytes()
        files[f"scr3040/{name}.xml"] = text.replace(b'CNPJ="12345678"', b'CNPJ="1234567%d"' % number)
    built = build(write(tmp_path / "data", files), tmp_path / "out", "icc")
    rows = built.rows(
        "select parse_filename(file_name, true), coalesce(sum(balance_brl), 0) from stg_scr3040__filings as filings "
        "left join icc on icc.institution = filings.institution and segment = 'total' group by 1"
    )
    assert dict(rows) == expected
