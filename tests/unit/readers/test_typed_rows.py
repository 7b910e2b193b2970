"""Which rows of a typed table are records, and what is said of the others."""

import pytest
from support import read, workbook

from custo_credito.errors import InputError
from custo_credito.readers import assumptions, histories, institutions, portfolios, pricing, quotes, ratings

TAPE = "cliente;saldo;pd\nAlfa;1.000,10;2%\nBeta;3.000,20;4%\n"
BOOKS = "carteira;cliente;saldo;pd\npf;a;10;1%\npf;b;20;1%\n"


def lines(reader, content):
    """Those of the records, and what was said of each line."""
    document, tables = read(reader.READER, content)
    said = {
        remark.line: remark.wording if remark.code == "row_left_out" else remark.code for remark in document.remarks
    }
    return [row["line"] for row in next(iter(tables.values()))], said


@pytest.mark.parametrize(
    ("reader", "content", "kept", "said"),
    [
        (portfolios, TAPE + "Total Freios;700;2%\nFonte Azul Águas;800;2%\n*Nota Dez;1;2%", [2, 3, 4, 5, 6], {}),
        (portfolios, TAPE + "Total Freios;4.000,30;2%", [2, 3, 4], {4: "possible_total"}),
        (portfolios, TAPE + "Soma;700;2%", [2, 3, 4], {4: "possible_total"}),
        (portfolios, TAPE + "Média;2.000,15;3%", [2, 3, 4], {4: "possible_total"}),
        (portfolios, TAPE + "TOTAL GERAL;4.000,30;3,5%", [2, 3], {4: "total"}),
        (portfolios, TAPE + "Total da carteira:;R$ 4.000;", [2, 3], {4: "total"}),
        (portfolios, TAPE + ";4.000,30;\n\nFonte: sistema de crédito", [2, 3], {4: "total", 6: "footnote"}),
        (portfolios, TAPE + "Total 2 clientes;4.000,30", [2, 3], {4: "total"}),
        (portfolios, TAPE + "cliente;saldo;pd\ncliente;5;1%", [2, 3, 5], {4: "header"}),
        (portfolios, "cliente,saldo,pd\na,1,0\nFonte: BCB, 2024", [2], {3: "footnote"}),
        (portfolios, "saldo;pd\n100;1%\n100;1%\n200;1%", [2, 3, 4], {}),
        (portfolios, "saldo;pd\n100;1%\n100;1%\n50;1%\n250;1%", [2, 3, 4, 5], {5: "possible_total"}),
        (portfolios, "saldo;pd\n100;1%\n100;1%\n200;", [2, 3], {4: "total"}),
        (portfolios, "carteira;saldo;pd\nTotal;100;1%\nTotal;100;1%", [2, 3], {}),
        (
            portfolios,
            BOOKS + "pf Total;;30;1%\npj;c;5;1%\npj;d;7;1%\npj;Subtotal;12;1%\nTotal;;42;1%",
            [2, 3, 5, 6],
            {4: "total", 7: "total", 8: "total"},
        ),
        (portfolios, workbook([["cliente", "saldo", "pd"], ["a", 1.5, 0], ["Total", 1.5, 0]]), [2], {3: "total"}),
        (quotes, "proposta;valor;prazo;pd\nproposta;5;12;1%\nTotal Flex;7;6;1%\nTotal;12;;", [2, 3], {4: "total"}),
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;9;1\n2022;B;8;2\n2022;Total;17;3", [2, 3], {4: "total"}),
        (histories, "ano;rating;default\n2022;A;1\n2022;A;1\nTotal;;2", [2, 3], {4: "footnote"}),
        (pricing, "carteira;custo administrativo\nGiro;5\nFonte Nova;7\nFim de ano;2", [2, 3, 4], {}),
        (ratings, "contrato;cliente;rating\nNota 1;1;A\nFim 2;2;B\nFonte:;risco;", [2, 3], {4: "footnote"}),
        (assumptions, "stress;pd_multiplier\nleve;2\nFim do mundo;9", [2, 3], {}),
        (institutions, "nome;cnpj;tcb\nBanco;1;b1\nTotal Bank;2;b1\nGerado em 01/02/2026", [2, 3], {4: "footnote"}),
    ],
)
def test_only_a_real_total_or_footnote_is_left_out(reader, content, kept, said):
    assert lines(reader, content) == (kept, said)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (TAPE + "Total;9.000,00;", "line 4: the row is labelled as a total, but is not the sum"),
        ("cliente;saldo;pd\nTotal;30;1%\na;10;1%\nb;20;1%", "line 2: the row is labelled as a total"),
        (TAPE + ";9.000,00;2%", "line 4, column cliente: the value is missing"),
        (TAPE + "Obs: cliente novo;500;", "line 4: the row has no pd and no rating"),
        (TAPE + "Gama;;", "line 4, column saldo: the value is missing"),
    ],
)
def test_a_row_that_is_neither_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read(portfolios.READER, content)


def test_a_name_is_the_same_however_its_accents_are_stored():
    rows = read(pricing.READER, "carteira;admin_cost_brl\nSa\u0303o Paulo;1\n")[1]["rows"]
    assert [row["portfolio"] for row in rows] == ["São Paulo"]


def test_a_rating_has_its_month_in_any_usual_form():
    months = ("2026-03", "03/2026", "31/03/2026", "202603", "mar/26", "")
    rows = read(ratings.READER, "ipoc;Data-base;pd\n" + "".join(f"L;{month};1%\n" for month in months))[1]["rows"]
    assert [str(row["month"]) for row in rows] == ["2026-03-01"] * 5 + ["None"]
    with pytest.raises(InputError, match="line 2, column m"):
        read(ratings.READER, "ipoc,month,pd\nL,2026-13,0.1\n")
