import shutil

import pytest
from support import build, read

from custo_credito.errors import InputError
from custo_credito.readers import cosif, ifdata

HEADER = "Title\n#DATA_BASE;DOCUMENTO;CNPJ;CONTA;NOME_CONTA;SALDO\n"
IFDATA = "Instituição financeira;Código;Conglomerado;TCB;Data;Ativo Total\nBANCO;0;;b1;12/2018;1.369\n"


def test_every_specimen_is_read_and_balances(reference, tmp_path):
    shutil.copytree(reference / "specimens/cosif", tmp_path / "data/cosif", copy_function=shutil.copyfile)
    built = build(tmp_path / "data", tmp_path / "out", "lender_costs")
    files, worst, checked, filings = built.rows(
        "select count(distinct file_name), max(abs(identity_gap_brl)), count(identity_gap_brl), count(*) "
        "from int_accounts__filings"
    )[0]
    assert (files, checked) == (6, filings)
    assert worst < 0.01
    used = built.rows("select year, months, fgc_basis, count(*) from lender_costs group by all order by 1")
    assert used == [
        (2017, 1, "statutory_estimate", 175),
        (2022, 6, "statutory_estimate", 175),
        (2025, 3, "account", 171),
    ]


def test_a_conglomerates_xml_gives_its_consolidated_balances():
    blocks = "".join(
        f'<{block}><conta codigoConta="1000000009" saldoAglutinado="9" saldoConsolidado="{n}"/></{block}>'
        for n, block in enumerate(("consolidadoPais", "consolidadoPaisExterior"))
    )
    rows = read(cosif.READER, f'<documento codigoDocumento="4060" cnpj="1" dataBase="2026-06">{blocks}</documento>')[1]
    assert [(row["cosif_document"], row["balance_brl"]) for row in rows["balances"]] == [(4060, 1)]


def test_an_empty_month_has_no_rows():
    assert not read(cosif.READER, "NAO EXISTE DADOS PARA ESTE SEGMENTO\r\n")[1]


def test_ifdata_is_in_thousands_and_ni_is_unknown():
    tables = read(ifdata.READER, IFDATA + "OUTRO;60.746.948;;b3S;12/2018;NI\nTCB - Tipo\nb1;;;;;78,28%\n")[1]
    assert [(row["institution"], row["thousands"]) for row in tables["items"]] == [("00000000", 1369)]
    assert [(row["institution"], row["macro_segment"]) for row in tables["lenders"]][1] == ("60746948", "b3s")


@pytest.mark.parametrize(
    ("reader", "content", "message"),
    [
        (cosif, HEADER + "201812;4010;0;10000008;x;1,00\n", "line 3, column CONTA: the account's check digit is wrong"),
        (cosif, HEADER + "201812;4010;0;10000007;x;\n", "line 3, column SALDO: the value is missing"),
        (cosif, HEADER + "201812;4010;0;10000007;x;1,00\n201812;4010;0;1", "line 4: the row has fewer fields"),
        (cosif, "<documento codigoDocumento='4010' cnpj='1' dataBase='2025-13'/>", "line 1: dataBase"),
        (cosif, HEADER.replace(";SALDO", ";VALOR"), "line 2: the header has no column saldo"),
        (ifdata, IFDATA.replace("1.369", "1.37"), "not a whole number of thousands"),
    ],
)
def test_bad_files_are_refused(reader, content, message):
    with pytest.raises(InputError, match=message):
        read(reader.READER, content)
