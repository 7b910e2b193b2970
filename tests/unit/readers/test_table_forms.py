"""Every table reader gives its clean form's rows from every other form, or refuses the file."""

from dataclasses import replace

import pytest
from forms import CASES, CHOICES, NEEDS, Money, saved
from hypothesis import given, settings
from hypothesis import strategies as st
from support import read, workbook

from custo_credito.errors import InputError
from custo_credito.readers import institutions, portfolios, pricing, rates, sgs

FORMS = [
    (name, option, choice)
    for name, case in CASES.items()
    for option, choices in CHOICES.items()
    for choice in choices[1:]
    if case.kinds() & NEEDS.get(option, case.kinds()) and (option != "portuguese" or case.portuguese)
]
TAPE = "portfolio;obligor;exposure;pd\n"


@pytest.mark.parametrize(("name", "option", "choice"), FORMS)
def test_each_form_reads_as_the_clean_one(name, option, choice):
    case = CASES[name]
    assert case.read(saved(case, **{option: choice})) == case.read(saved(case))


@pytest.mark.parametrize("name", CASES)
def test_the_clean_form_holds_the_numbers_written(name):
    case = CASES[name]
    values = {value for rows in case.read(saved(case)).values() for row in rows for value in row.values()}

    assert {cell for row in case.rows for cell in row if isinstance(cell, float)} <= values


@pytest.mark.parametrize("name", CASES)
@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    form=st.fixed_dictionaries({option: st.sampled_from(choices) for option, choices in CHOICES.items()}),
    cents=st.lists(st.integers(0, 10**12), min_size=2, max_size=2),
)
def test_forms_combine_on_any_amounts(name, form, cents):
    rows = zip(CASES[name].rows, cents, strict=True)
    unit = 1 if name == "ifdata" else 100  # IF.data has whole thousands
    case = replace(CASES[name], rows=[[Money(n / unit) if type(c) is Money else c for c in row] for row, n in rows])
    assert case.read(saved(case, **form)) == case.read(saved(case))


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: data[: data.rindex(b";")], "fewer fields|missing"),
        (lambda data: data + b"\x00\x01", "binary"),
        (lambda data: b"<!DOCTYPE html><html>" + data, "web page"),
        (lambda data: "Crédito, não\n".encode() + b"\xe9\n" + data, "mixes UTF-8"),
    ],
)
def test_damage_is_refused(name, damage, cause):
    with pytest.raises(InputError, match=cause):
        CASES[name].read(damage(saved(CASES[name])))


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (portfolios, TAPE + "a;1;1,5;0\na;2;2.5;0\n", "line 3, column exposure: the column mixes"),
        (portfolios, TAPE + "a;1;10;2\n", "line 2, column pd: the value must be from 0 to 1"),
        (portfolios, TAPE.replace(";", ",") + "a,1,10,5,0,02\n", "line 2: 6 fields under a header of 4"),
        (portfolios, workbook([TAPE.split(";"), ["a", 1, "#N/A", 0.1]]), "column exposure: the value is not a number"),
        (portfolios, TAPE + "a;1;\x01;0\n", "line 2, column exposure: the value is not a number"),
        (
            rates,
            "InicioPeriodo;FimPeriodo;codigoSegmento;codigoModalidade;TaxaJurosAoAno;cnpj8\n"
            "05/02/2025;05/08/2025;1;401101;24,5;00000000\n",
            "line 2: the period is not a week or a month",
        ),
        (pricing, "portfolio;admin_cost_brl;spread_pct_aa\na;1;1,234\n", "ambiguous"),
        (institutions, "cnpj_root,macro_segment\n00.360.305/0001-05,b1\n", "line 2, column cnpj_root"),
        (sgs, "Data;433 - IPCA\n01/01/2013;0,86\n02/01/2013;0,60\n03/01/2013;0,47\n01/13/2013;1\n", "line 5"),
        (sgs, "Data;433 - IPCA\n01/01/2013;0,86\n01/02/2013;0,60\n31/02/2013;0,47\n", "line 4.*not a date"),
    ],
)
def test_ambiguous_and_impossible_values_are_refused(reader, content, cause):
    with pytest.raises(InputError, match=cause):
        read(reader.READER, content)


def test_a_no_break_space_does_not_make_another_obligor():
    loans = read(portfolios.READER, f"{TAPE}a;Café\xa0Cia;1;0\na;Café Cia;1;0\n")[1]["loans"]
    assert [loan["obligor"] for loan in loans] == ["Café Cia"] * 2
