import pytest
from support import client, doc3040, doc3050, operation, read, write

from custo_credito.errors import InputError
from custo_credito.landing.folder import land_files
from custo_credito.readers import scr3040, scr3050, xml

GOOD = doc3040(client(operation()))


def test_an_operation_carries_its_client_buckets_and_lists():
    inside = (
        '<Gar Tp="0902" PercGar="100"/><Gar Tp="0102"/><Inf Tp="1408" Ident="01"/><ContInstFinRes4966 EstInstFin="2"/>'
    )
    aggregate = '<Agreg Mod="0213" OrigemRec="0100" TpCli="2"><Venc v205="7.5"/></Agreg>'
    leaving = '<Op Mod="0203" OrigemRec="0199"><Inf Tp="0301"/></Op>'
    document, tables = read(scr3040.READER, doc3040(aggregate, client(leaving, operation(10, inside))))
    assert (document.institution, str(document.reference_date), document.is_last_part) == (
        "11111111",
        "2020-01-01",
        True,
    )
    columns = ("is_aggregate", "Tp", "v110", "v205", "guarantees", "information", "EstInstFin")
    assert [tuple(row[c] for c in columns) for row in tables["operations"]] == [
        (True, 2, 0, 7.5, None, None, None),
        (False, 1, 0, 0, None, "301", None),
        (False, 1, 10, 0, "902;102", "1408=01", 2),
    ]
    assert [(row["position"], row["item"], row["Tp"]) for row in tables["guarantees"]] == [(3, 1, 902), (3, 2, 102)]


def test_batches_do_not_change_the_rows(monkeypatch):
    text = doc3040(*(client(operation(n), operation(n + 0.5, '<Gar Tp="0101"/>'), Cd=n) for n in range(1, 60)))
    whole = read(scr3040.READER, text)
    monkeypatch.setattr(xml, "BLOCK_BYTES", 700)
    assert read(scr3040.READER, text) == whole
    assert len(whole[1]["operations"]) == 118


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GOOD[:-30], "line 4: the XML ends early"),
        ("", "line 1: the XML ends early"),
        (GOOD.replace("</Op>", "</Po>"), "line 4: malformed XML: mismatched tag"),
        (GOOD.replace('"20"', '"20,5"'), "line 4: TaxEft of <Op> is not a number"),
        (GOOD.replace('"20"', '"nan"'), "line 4: TaxEft of <Op> is not a number"),
        (GOOD.replace("2020-01-10", "2020-02-30"), "line 4: DtContr of <Op> is not a date"),
        (GOOD.replace("2020-01-10", "12345678909"), "line 4: DtContr of <Op> is not a date"),
        (GOOD.replace('v110="1000"', 'v110="-1"'), "line 4: v110 of <Venc> is negative"),
        (GOOD.replace("v110", "v111"), "line 4: <Venc> has the unknown bucket v111"),
        (GOOD.replace("<Venc", "<Venc/><Venc"), "line 4: an operation has a second <Venc>"),
        (GOOD.replace("<Venc", "<venc"), "line 4: <venc> must be spelled <Venc>"),
        (GOOD.replace(' Mod="0203"', ""), "line 4: <Op> has no Mod"),
        (GOOD.replace("0199", "0399"), "line 4: OrigemRec of <Op> is neither"),
        (GOOD.replace('Tp="1"', 'Tp="9"'), "line 3: the client type"),
        (GOOD.replace('DtBase="2020-01"', 'DtBase="2020-13"'), "line 2: DtBase is not a month"),
        (doc3040(operation()), "line 3: <Op> cannot stand inside <Doc3040>"),
    ],
)
def test_a_bad_3040_gives_its_line_and_cause_but_no_identifier(text, message):
    with pytest.raises(InputError) as refusal:
        read(scr3040.READER, text)
    assert str(refusal.value).startswith(message)
    assert "12345678909" not in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (doc3050(txMedJuros="1,5"), "line 3: txMedJuros of <crdPesNaoConsignado> is not a number"),
        (doc3050(txMedEncFiscais=None), "line 3: <crdPesNaoConsignado> has no txMedEncFiscais"),
        (doc3050(sldCarAtiva=-1), "line 3: sldCarAtiva of <crdPesNaoConsignado> is negative"),
        (doc3050(kind="X"), "line 2: indRemessa must be I or A"),
        (doc3050().replace("pre>", "pos>"), "line 2: found <pos>"),
        (doc3050()[:-20], "the XML ends early"),
    ],
)
def test_a_bad_3050_gives_its_line_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(scr3050.READER, text)


def test_a_3050_rate_may_be_negative():
    assert read(scr3050.READER, doc3050(txMedJuros="-0.50"))[1]["lines"][0]["txMedJuros"] == -0.5


@pytest.mark.parametrize(
    ("reader", "files", "message"),
    [
        (scr3040, [doc3040(TpArq=None)], "0.xml: remessa 1 of lender 11111111 for 2020-01 is missing its last part"),
        (scr3040, [doc3040(TpArq=None), doc3040(Parte=3)], "1.xml: .* is missing part 2"),
        (scr3040, [doc3040(), doc3040(Parte=2)], "0.xml: is marked as the last part"),
        (scr3040, [GOOD, doc3040()], "1.xml: differs from 0.xml, and both claim part 1"),
        (scr3050, [doc3050(), doc3050(sldCarAtiva=2)], "0.xml: differs from 1.xml"),
    ],
)
def test_filings_that_cannot_stand_together_are_refused(tmp_path, monkeypatch, reader, files, message):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))
    data = write(tmp_path / "data", {f"{n}.xml": text for n, text in enumerate(files)})
    with pytest.raises(InputError, match=message):
        land_files(reader.READER, list(data.iterdir()), data)


def test_an_operations_first_exit_is_on_its_row():
    exits = '<Inf Tp="1503" Cd="x"/><Inf Tp="0316" Cd="NEW" Qtd="2"/><Inf Tp="0301"/>'
    rows = read(scr3040.READER, doc3040(client(operation(), operation(inside=exits), operation())))[1]["operations"]
    none = (None, None, None)
    assert [(row["ExitTp"], row["ExitCd"], row["ExitQtd"]) for row in rows] == [none, (316, "NEW", "2"), none]
