import gzip
import json

import pytest
from support import read

from custo_credito.errors import InputError
from custo_credito.readers import ifdata
from custo_credito.readers.ifdata import READER

OLINDA = ["TipoInstituicao", "CodInst", "AnoMes", "NumeroRelatorio", "Grupo", "NomeColuna", "Saldo"]
LOANS = "Operações de Crédito"


def items(content):
    return {(r["scope"], r["institution"], r["ifdata_item"]): r["thousands"] for r in read(READER, content)[1]["items"]}


def as_csv(rows):
    return "\n".join(",".join(f'"{cell}"'.replace(".", ",") for cell in row) for row in [OLINDA, *rows]) + "\n"


def as_json(rows):
    return json.dumps({"@odata.context": "x", "value": [dict(zip(OLINDA, row, strict=True)) for row in rows]})


@pytest.mark.parametrize("form", [as_csv, as_json])
def test_olinda_is_in_reais_and_keyed_on_group_and_title(form):
    rows = [
        [3, "00000000", 202412, "2", LOANS, f"{LOANS} \n(d1)", 600000.25],
        [3, "11222333", 202506, "2", LOANS, "Valor Contábil Bruto \n(e1)", 700000],
        [3, "11222333", 202506, "2", LOANS, f"{LOANS} \n(e)", 650000],
        [3, "11222333", 202506, "2", "Operações de Arrendamento Financeiro", "Valor Contábil Bruto \n(f1)", 5],
        [2, "C0010069", 202412, "11", "Veículos", "Total", 9000],
        [1, "C0080099", 202506, "1", "", "Carteira de Crédito", 8000],
    ]
    assert items(form(rows)) == {
        ("individual", "00000000", "operacoes_de_credito"): 600.00025,
        ("individual", "11222333", "operacoes_de_credito"): 700,
        ("financial", "C0010069", "veiculos.balance"): 9,
        ("individual", "11222333", "operacoes_de_arrendamento_financeiro"): 0.005,
        ("prudential", "C0080099", "carteira_de_credito"): 8,
    }


@pytest.mark.parametrize("letter", ["e", "h"])
def test_loans_of_2025_are_gross_whatever_their_letter(letter):
    content = (
        f"Instituição;Código;TI;Data;{LOANS};;Outras Operações;\n"
        f";;;;Valor Contábil Bruto ({letter}1);{LOANS} ({letter});Valor Contábil Bruto (g1);\n"
        "B;0;8;06/2025;600;560;7\n"
    )
    assert items(content) == {("individual", "00000000", "operacoes_de_credito"): 600}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (as_csv([]).replace(',"Saldo"', ""), "line 1: the header has no column saldo"),
        (as_json([[3, "0", 202412, "1", "", "Ativo Total", 1]])[:-9], "truncated JSON"),
        ('{"value": [], "@odata.nextLink": "x"}', "only the first page"),
        ('/*{"codigo": 500, "mensagem": "Erro"}*/', "answered with an error"),
        ("Instituição;Código;Data;Ativo Total\nB;0;06/2025;1\n", "no column TD"),
    ],
)
def test_refusals_name_their_cause(content, message):
    with pytest.raises(InputError, match=message):
        read(READER, content)


def test_real_files_in_every_layout(reference):
    assert items((reference / "specimens/ifdata/olinda_ativo_202412.csv").read_bytes())[
        "individual", "00000000", "operacoes_de_credito"
    ] == pytest.approx(924_782_249.89982)
    for name, key, thousands in [
        (
            "extended/ifdata/2025_03_2_resumo",
            ("individual", "00000000", "carteira_de_credito"),
            1_060_554_908,
        ),
        ("specimens/ifdata/2018_12_0_resumo", ("prudential", "C0080099", "ativo_total"), 1_453_209_508),
        ("extended/ifdata/2018_12_1_resumo", ("financial", "00360305", "ativo_total"), 1_264_649_576),
        (
            "extended/ifdata/2018_12_1_carteira_credito_ativa_pf_modalidade_prazo_vencimento",
            ("financial", "C0049906", "veiculos.late"),
            32_562,
        ),
    ]:
        assert items(gzip.decompress((reference / f"{name}.csv.gz").read_bytes()))[key] == thousands


def test_a_title_is_read_within_its_report(reference):
    files = [
        (reference.parent / "cases-2026/ifdata" / name) for name in ("passivo_202506.csv", "relatorio2_202506.csv")
    ]
    rows = [row for file in files for row in read(ifdata.READER, file.read_bytes())[1]["items"]]
    assert [row["thousands"] for row in rows if row["ifdata_item"] == "instrumentos_derivativos"] == [5000]
