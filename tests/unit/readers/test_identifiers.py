"""Lenders' CNPJs in every spelling, and borrowers' identifiers inside names."""

import re

import pytest
from support import read, workbook

from custo_credito.errors import InputError
from custo_credito.readers import assumptions, institutions, portfolios, pricing, quotes, ratings
from custo_credito.readers.identifiers import cnpj_root
from custo_credito.readers.personal import without_cpfs

CPF, SHORT_CPF = "529.982.247-25", "012.345.678-90"


def roots(*cells):
    rows = read(institutions.READER, "cnpj;tcb\n" + "".join(f"{cell};b1\n" for cell in cells))[1]["rows"]
    return [row["institution"] for row in rows]


def test_a_short_number_among_whole_cnpjs_is_whole():
    assert roots("191", "272", "208000100", "60701190000104") == ["00000000", "00000000", "00000208", "60701190"]
    assert roots("272", "208", "00000191", "60701190000104") == ["00000272", "00000208", "00000191", "60701190"]
    with pytest.raises(InputError, match=r"line 3, column cnpj: .*the root 00000191, or a whole CNPJ of the root 0{8}"):
        roots("60701190", "191")


def test_a_cnpj_may_be_all_letters():
    assert roots("AB.CDE.FGH/IJKL-80", "zyxwvuts", "12.345.6E7", "12.ABC.345/01DE-35") == [
        *("ABCDEFGH", "ZYXWVUTS", "123456E7", "12ABC345")
    ]
    for text in ("6.07012E+13", "6,07012E13", "Banco Pan", "C6 Consig", "Votorantim", "AB.CDE.FGH/IJKL-81"):
        assert cnpj_root(text) is None


def test_a_borrowers_cnpj_gets_its_zeros_back():
    rows = read(ratings.READER, "cnpj;rating\n1234000153;A\n52998224725;B")[1]["rows"]
    assert [row["borrower"] for row in rows] == ["00001234000153", "52998224725"]


@pytest.mark.parametrize("spelling", [CPF, "52998224725", "529982247-25", "529 982 247 25", "529.982.247/25"])
@pytest.mark.parametrize("name", ["{}", "Ana {}", "{} Ana", "cpf{}x", "lote 12 {} 7", "a_{}.csv"])
def test_a_cpf_is_hidden_wherever_it_stands(name, spelling):
    code = without_cpfs(CPF)
    assert re.fullmatch("CPF-[A-Z]{4}", code)
    assert without_cpfs(name.format(spelling)) == name.format(code)


def test_a_cpf_without_its_zeros_is_the_same_cpf():
    assert without_cpfs("1234567890") == without_cpfs("12.345.678-90") == without_cpfs(SHORT_CPF) != without_cpfs(CPF)


def test_a_quote_keeps_any_name_but_a_borrowers():
    private = [f"Ana ({CPF})", "52998224725", "Loja 11.222.333/0001-81", "990000010203152998224725C1"]
    public = ["20270000456", "529.982.247-26", "111.111.111-11", "2027/000123-4", "11.222.333/0001-82"]
    text = "quote;amount;term_months;pd\n" + "".join(f"{name};1;1;0\n" for name in (*public, *private))
    document, tables = read(quotes.READER, text)
    assert [row["quote"] for row in tables["rows"]] == public + [None] * len(private)
    assert [(remark.code, remark.line) for remark in document.remarks] == [("replaced_name", 7)]


@pytest.mark.parametrize(
    ("reader", "content"),
    [
        (portfolios, "carteira;rating;setor;saldo\n{0};{0};{0};1"),
        (portfolios, "saldo;pd;w_{0};{0}\n1;0;1;x"),
        (pricing, "carteira;custo administrativo\n{0};1"),
        (assumptions, "stress;pd_multiplier\n{0};2"),
        (assumptions, "cenário;mês;selic\n{0};01/2027;14"),
        (institutions, "cnpj;tcb;nome\n1;b1;{0}"),
    ],
)
def test_no_name_that_a_mart_shows_keeps_a_cpf(reader, content):
    assert not re.search("529.?982", str(read(reader.READER, content.format(f"Ana {CPF}"))))


def test_nor_does_a_refusal():
    assert str(InputError("why", 2, file=f"quotes/{CPF}.csv")) == f"quotes/{without_cpfs(CPF)}.csv, line 2: why"


def test_a_nul_in_a_workbook_is_refused():
    with pytest.raises(InputError, match="line 2, sheet Sheet, column quote: the cell holds a NUL"):
        read(quotes.READER, workbook([["quote", "amount", "term_months", "pd"], ["a_x0000_b", 1, 1, 0]]))
