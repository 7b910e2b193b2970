"""XML reads the same in every encoding and layout, and the 3040's fast path equals expat's and ElementTree's."""

import random
import re
from dataclasses import replace
from functools import partial
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import client, doc3040, doc3050, element, operation, read

from custo_credito.errors import InputError
from custo_credito.readers import cosif, scr3040, scr3050, xml

BY_EXPAT = replace(scr3040.READER, read=partial(scr3040.read, use_plain_path=False))
BALANCETE = """<?xml version="1.0" encoding="UTF-8"?>
<documento codigoDocumento="4010" cnpj="11111111" dataBase="2020-06" tipoRemessa="I">
<contas><conta codigoConta="10000007" saldo="12.50"/></contas></documento>"""
DOCUMENTS = {
    "scr3040": (scr3040.READER, doc3040(client(operation(Contrt="Ação 1", inside='<Gar Tp="0424"/>'), operation()))),
    "scr3050": (scr3050.READER, doc3050()),
    "cosif": (cosif.READER, BALANCETE),
}
ENCODINGS = {
    "UTF-8": ["utf-8", "utf-8-sig"],
    "UTF-16": ["utf-16", "utf-16-le", "utf-16-be"],
    "ISO-8859-1": ["latin-1"],
    "US-ASCII": ["ascii"],
    "EBCDIC-CP-US": ["cp037"],
}
ENCODED = [(declared, codec) for declared, codecs in ENCODINGS.items() for codec in codecs]


def in_body(change):
    return lambda text: text[: text.index("?>") + 2] + change(text[text.index("?>") + 2 :])


def reversed_attributes(body):
    return re.sub(r'(?: \w+="[^"]*")+', lambda run: "".join(re.findall(r' \w+="[^"]*"', run[0])[::-1]), body)


LAYOUTS = {
    "as_is": str,
    "comments": in_body(lambda body: body.replace(">\n", '><!-- <Op Mod="1"> <Cli -->\n')),
    "default_namespace": in_body(lambda body: re.sub(r"<(\w+) ", r'<\1 xmlns="urn:bcb" ', body, count=1)),
    "prefixes": in_body(lambda body: re.sub(r"<(/?)(?=\w)", r"<\1b:", body).replace(" ", ' xmlns:b="urn:bcb" ', 1)),
    "single_quotes": lambda text: text.replace('"', "'"),
    "attribute_order": in_body(reversed_attributes),
    "mixed_quotes": in_body(lambda body: re.sub(r'(Mod|Cd)="([^"]*)"', r"\1='\2'", body)),
    "long_comments": in_body(lambda body: body.replace(">\n", "><!-- it's\r\n \"<Cli a - b\n -->\n")),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "one_line": lambda text: text.replace("\n", ""),
    "indented": in_body(lambda body: body.replace('" ', '"\n\t').replace("><", ">\n  <").replace("/>", " />")),
    "spaced_equals": in_body(lambda body: body.replace('="', ' = "')),
    "end_tags": in_body(lambda body: re.sub(r"<(\w+)([^<>]*)/>", r"<\1\2></\1>", body)),
}


def encoded(text, declared, codec):
    return text.replace("UTF-8", declared, 1).encode(codec, "xmlcharrefreplace")


def without_lines(result):
    return result[0], {table: [row | {"line": 0} for row in rows] for table, rows in result[1].items()}


def outcome(reader, data):
    try:
        document, tables = read(reader, data)
    except InputError as error:
        return str(error)
    return document, {table: rows for table, rows in tables.items() if rows}


@pytest.mark.parametrize("name", DOCUMENTS)
@pytest.mark.parametrize(
    ("layout", "encoding"), [("as_is", e) for e in ENCODED] + [(layout, ENCODED[0]) for layout in LAYOUTS]
)
def test_encodings_and_layouts(name, layout, encoding):
    reader, text = DOCUMENTS[name]
    clean = without_lines(read(reader, text))
    assert any(clean[1].values())
    assert without_lines(read(reader, encoded(LAYOUTS[layout](text), *encoding))) == clean


@pytest.mark.parametrize("name", DOCUMENTS)
@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text.replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>'), "line 1: a DOCTYPE"),
        (lambda text: text.replace("?>", '?><!DOCTYPE a SYSTEM "other.dtd">'), "line 1: a DOCTYPE"),
        (lambda text: text.replace("11111111", "&b;"), "line 2: malformed XML: undefined entity"),
        (lambda text: text.replace("UTF-8", "KOI8-R"), "not one that BCB allows"),
        (lambda text: text.strip()[:-4], "truncated"),
    ],
)
def test_unsafe_or_broken_xml_is_refused(name, damage, cause):
    reader, text = DOCUMENTS[name]
    with pytest.raises(InputError, match=cause):
        read(reader, damage(text))


def random_filing(rng):
    def loan():
        inside = '<Gar Tp="0424" VlrOrig="1.5"/>' * rng.randrange(3) + '<Inf Tp="1408" Ident="01"/>' * rng.randrange(2)
        inside += '<ContInstFinRes4966 EstInstFin="2"><Estagio Motivo="1"/></ContInstFinRes4966>' * rng.randrange(2)
        contract = rng.choices(["1", "Ação", "a > b", " 7 ", "a&amp;b", "&#65;"], [30, 9, 3, 3, 1, 1])[0]
        return operation(rng.randrange(10**7) / 100, inside, Contrt=contract, DiaAtraso=rng.choice([None, "", 12]))

    aggregate = element("Agreg", {"Mod": "0203", "OrigemRec": "0100", "TpCli": 1, "QtdOp": 3}, '<Venc v110="9"/>')
    clients = [client(*(loan() for _ in range(rng.choice([0, 1, 2, 15]))), Cd=n) for n in range(rng.randrange(1, 9))]
    return doc3040(*clients, aggregate * rng.randrange(3))


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(xml, "BLOCK_BYTES", 900)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("encoding", ENCODED)
def test_the_fast_path_equals_the_reference_parsers(small_blocks, layout, encoding):
    text = random_filing(random.Random(f"{layout}{encoding}"))
    data = encoded(LAYOUTS[layout](text), *encoding)
    ours = outcome(scr3040.READER, data)
    assert ours == outcome(BY_EXPAT, data)
    expected = [
        (borrower.get("Cd"), loan.get("Contrt").strip(), float(loan.find("Venc").get("v110")))
        for borrower in ElementTree.fromstring(text).iter("Cli")
        for loan in borrower
    ]
    rows = ours[1].get("operations", [])
    assert [(row["Cd"], row["Contrt"], row["v110"]) for row in rows if not row["is_aggregate"]] == expected


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(seed=st.integers(0, 10**9), inserted=st.sampled_from([*"<>\"'&/= \t\r\x01-x", "", "<Op>", "</Cli>", "<!--"]))
def test_the_fast_path_gives_the_same_error_at_the_same_line(seed, inserted):
    rng = random.Random(seed)
    text = random_filing(rng).replace("a > b", rng.choice(["a > b", "d'a"]))
    for layout in rng.sample(["comments", "long_comments", "prefixes", "mixed_quotes", "single_quotes"], seed % 3):
        text = LAYOUTS[layout](text)
    at = rng.randrange(len(text))
    data = text[:at] + inserted + text[at + rng.randrange(3) :]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(xml, "BLOCK_BYTES", 900)
        assert outcome(scr3040.READER, data) == outcome(BY_EXPAT, data)


@pytest.mark.parametrize("layout", [layout for layout in LAYOUTS if layout not in ("cr", "indented")])
def test_no_usual_style_reaches_expat(small_blocks, monkeypatch, layout):
    monkeypatch.delattr(scr3040, "_by_expat")
    text = doc3040(client(*[operation()] * 40), *[client(operation(), Cd="Ação")] * 40)
    assert len(read(scr3040.READER, LAYOUTS[layout](text))[1]["operations"]) == 80
