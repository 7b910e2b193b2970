"""Replies of BCB's services that look like the ones we want, or have gaps."""

import pytest
from support import read

from custo_credito.errors import InputError
from custo_credito.readers import focus, rates

RATES = "InicioPeriodo,FimPeriodo,Segmento,Modalidade,TaxaJurosAoAno,cnpj8,codigoSegmento,codigoModalidade\n"
WEEK = "2026-04-06,2026-04-10,"


def test_blank_codes_give_way_to_the_names_row_by_row():
    named, coded = WEEK + "PESSOA JURÍDICA,Vendor - Prefixado,17.5,1,,\n", WEEK + ",,21.5,2,1,401101\n"
    by_name, by_code = (2, None, "vendorprefixado", 17.5), (1, 401101, None, 21.5)
    for text, expected in ((named, [by_name]), (named + coded + named, [by_name, by_code, by_name])):
        rows = read(rates.READER, RATES + text)[1]["rows"]
        assert [(r["segment_code"], r["rate_code"], r["modality_words"], r["rate_pct_aa"]) for r in rows] == expected
    with pytest.raises(InputError, match="line 3, column Modalidade: the value is missing"):
        read(rates.READER, RATES + coded + WEEK + ",,9,3,,\n")


def test_the_top_5_are_not_the_market():
    document, tables = read(focus.READER, "indicador,Data,reuniao,tipoCalculo,mediana\nSelic,2026-03-02,R3/2026,C,13\n")
    assert not tables and "Top 5" in document.notes[0]


def test_a_nul_in_json_is_refused():
    with pytest.raises(InputError, match="column Reuniao: the cell holds a NUL"):
        read(focus.READER, '[{"Data": "2026-03-02", "Reuniao": "R3\\u0000", "Mediana": 13}]')
