"""Refusals and warnings in Portuguese, and that the catalogue keeps up with the English."""

import ast
import csv
import re

import pytest
from support import ROOT

from custo_credito.cli import EPILOG, main
from custo_credito.engine.seeds import seed_rows
from custo_credito.language.packaged import read_yaml
from custo_credito.language.translation import SLOT, catalogue, to_portuguese
from custo_credito.language.words import TEXTS

SOURCE = ROOT / "src/custo_credito"
ENGLISH = re.compile(r"\b(the|is|are|has|have|not|and|of|with|must|cannot)\b", re.I)
NOT_SENTENCES = {
    # Lists of columns, parts that are joined, SQL, and what is written to files.
    "_brl is null, typed.performing_brl, 0)",
    "DATA_BASE, DOCUMENTO, CNPJ, CONTA and SALDO",
    "Data, Reuniao and Mediana",
    "Descrição da Taxa, Dias Úteis, Dias Corridos and Preço/Taxa",
    "InicioPeriodo, cnpj8 and TaxaJurosAoAno",
    "exposure, and pd or rating",
    "not available",
    "the 7 of 7",
    "the workbook is 7",
    "The .duckdb file is of an earlier build. Close it, and build again.\n",
    "These files are a simulation made by custo-credito. No lender, borrower or figure in them is real.",
    # What argparse prints is in English.
    "The cost of credit in Brazil, from BCB's and B3's files.",
    EPILOG,
    "the language must be en or pt, not 7",
    "it must be a whole number from 0, not 7",
    "it must be a number above 0 and up to 10,000, not 7",
}


@pytest.mark.parametrize(
    ("english", "portuguese"),
    [
        (
            "sgs/the year.xlsx, line 3, sheet A, column the value: the value is not a number",
            "sgs/the year.xlsx, linha 3, aba A, coluna the value: o valor não é um número",
        ),
        ("a.xml, line 9: v110 of <Venc> is negative", "a.xml, linha 9: v110 de <Venc> é negativo"),
        ("The 3050 has R$ 1,200 and the 3040 R$ 34.", "O 3050 tem R$ 1.200 e o 3040, R$ 34."),
        (
            "column {a} is not known and was not read; column b is not known and was not read",
            "a coluna {a} não é conhecida e não foi lida; a coluna b não é conhecida e não foi lida",
        ),
        (
            "the header has no column exposure and no column pd or rating",
            "o cabeçalho não tem a coluna exposure nem a coluna pd ou rating",
        ),
        ("3040:1:all: a sector has no volatility.", "3040:1:all: um setor não tem volatilidade."),
        ("x is -0.5, below 0. No cost is below zero.", "x é -0,5, abaixo de 0. Nenhum custo é negativo."),
        (
            "the reply is not a usable file (a.json, line 1: the file is empty)",
            "a resposta não é um arquivo utilizável (a.json, linha 1: o arquivo está vazio)",
        ),
        ("the value must be 1, 2 or 3", "o valor deve ser 1, 2 ou 3"),
        (
            "the value must be from 0.01 to 0.99999, or a percentage with %",
            "o valor deve ser de 0,01 a 0,99999, ou um percentual com %",
        ),
        ("HTTP 500, after 3 attempts", "HTTP 500, após 3 tentativas"),
        ("Words that it lacks, and keeps.\n", "Words that it lacks, and keeps.\n"),
    ],
)
def test_names_stay_and_numbers_take_commas(english, portuguese):
    assert to_portuguese(english) == portuguese


def test_a_refused_command_says_why_in_portuguese(capsys):
    assert main(["quote", "--amount", "9", "--months", "2", "--pd", "3%", "--grace", "2", "--language", "pt"]) == 1
    assert capsys.readouterr().err == "custo: --grace: a carência deve acabar antes do prazo, que a inclui\n"


def test_each_entry_is_reached_and_keeps_its_slots():
    for english, portuguese in catalogue().items():
        assert SLOT.findall(english) == SLOT.findall(portuguese), english
        assert to_portuguese(SLOT.sub("7", english)) == SLOT.sub("7", portuguese)


def python_sentences():
    """The strings of the code that refuses, but its docstrings and SQL, with 7 for each value."""
    for path in SOURCE.rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if re.search(r"Error\(|refuse\(|cause", text) and path.name not in ("translation.py", "moved.py"):
            nodes = list(
                ast.walk(ast.parse(re.sub(r'(?m)(help=|^HELP = )f?"[^"]*"', r'\1""', text)))
            )  # --help is English
            inner = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
            inner |= {id(part) for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
            for node in nodes:
                if id(node) not in inner and isinstance(node, ast.JoinedStr | ast.Constant):
                    parts = getattr(node, "values", [node])
                    text = "".join(str(part.value) if isinstance(part, ast.Constant) else "7" for part in parts)
                    yield from [text] * (not re.search(r"^\s*(select|comment|create|from icc|<!|\^)|\$1|\|", text))


def sql_sentences():
    for path in (ROOT / "models").rglob("*.sql"):
        text = re.sub(r"--.*", "", path.read_text(encoding="utf-8"))
        if re.search(r"problem\(|refuse\(|advice", text):
            text = re.sub(r'"\s+~ "|\'\s+\|\| \'', "", text)
            for quoted in re.findall(r"'((?:[^'\"\n]|'')*)'", text):
                sentence = re.sub(r"\{[^}]*\}", "7", quoted.replace("''", "'"))
                yield from [sentence] * (not re.search(r"_share >|is_aggregate|filter \(", sentence))


def seeded_sentences():
    for name, column in (("result_bounds", "reason"), ("mart_inputs", "purpose")):
        yield from (row[column] for row in seed_rows(name))


def test_every_refusal_and_warning_has_its_portuguese():
    """A part of a sentence, which the code joins to others, must be a part of some entry."""
    known = SLOT.sub("7", "\n".join(catalogue()))
    texts = {text for text in (*python_sentences(), *sql_sentences(), *seeded_sentences()) if ENGLISH.search(text)}
    assert len(texts) > 300
    lacking = [text for text in texts if ENGLISH.search(to_portuguese(text)) and text.strip(" .,:;") not in known]
    assert set(lacking) == NOT_SENTENCES


def test_every_mart_is_described_in_both_languages():
    assert {f"about_{path.stem}" for path in (ROOT / "models/marts").rglob("*.sql")} <= TEXTS.keys()


def test_every_flag_that_a_unit_test_expects_has_words():
    flags = set()
    for path in (ROOT / "models").rglob("*.yml"):
        for test in read_yaml(str(path)).get("unit_tests", []):
            rows = test["expect"]["rows"]
            for row in csv.DictReader(rows.splitlines()) if isinstance(rows, str) else rows:
                flags.update(re.findall(r"\w+", str(row.get("flags") or row.get("price_flag") or "")))
    assert {"absurd", "above_95", "write_off_rule"} <= flags
    assert flags - set(TEXTS) == set()
