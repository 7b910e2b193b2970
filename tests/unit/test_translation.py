"""Messages in Portuguese, and that the gettext catalogue keeps up with the code."""

import ast
import pickle
import re
import string
from datetime import date

import pytest
from catalogue import gettext_file, translated
from support import ROOT, build, read, workbook, write

from custo_credito.cli import main
from custo_credito.errors import InputError
from custo_credito.language.messages import CATALOGUE, _, ngettext, worded
from custo_credito.language.translation import catalogue, to_portuguese
from custo_credito.language.words import TEXTS, Words
from custo_credito.readers import portfolios, pricing


def test_the_catalogue_has_the_codes_messages_and_no_others():
    assert CATALOGUE.read_text(encoding="utf-8") == gettext_file(), "run: make messages"


def test_each_message_is_translated_with_its_own_values():
    def names(text):
        return {name for _text, name, *_rest in string.Formatter().parse(text) if name}

    assert len(translated()) > 300
    for english, portuguese in translated().items():
        pairs = zip(english, portuguese, strict=True) if isinstance(english, tuple) else [(english, portuguese)]
        assert all(other and names(one) == names(other) for one, other in pairs), english


def test_no_error_or_note_is_given_bare_text():
    """Text that is written in place, or added together, has no Portuguese."""
    bare = []
    for path in (ROOT / "src").rglob("*.py"):
        for call in (node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Call)):
            name = ast.unparse(call.func)
            if re.search(
                r"(Custo|Input|Fetch|Reply|Unreachable|Estimation)Error$|\.(refuse|error)$|notes\.append", name
            ):
                texts = [one for one in call.args if isinstance(one, ast.Constant | ast.JoinedStr | ast.BinOp)]
                bare += [(path.name, text) for text in map(ast.unparse, texts) if re.search("[a-z]+ [a-z]{2,}", text)]
    assert [(name, text) for name, text in bare if name != "__init__.py" or "arguments" not in text] == []


@pytest.mark.parametrize(
    ("reader", "content", "english", "portuguese"),
    [
        (
            portfolios,
            "obligor,lgd\na,1\n",
            "line 1: the header has no column exposure and no column pd or rating",
            "linha 1: o cabeçalho não tem a coluna exposure nem a coluna pd ou rating",
        ),
        (
            portfolios,
            workbook([["exposure", "pd"], [1, 0.1], ["the file is empty", 0.1]]),
            "line 3, sheet Sheet, column exposure: the value is not a number",
            "linha 3, aba Sheet, coluna exposure: o valor não é um número",
        ),
        (
            pricing,
            "portfolio,admin_cost_brl,confidence\np,1,7\n",
            "line 2, column confidence: the value must be from 0.01 to 0.99999, or a percentage with %",
            "linha 2, coluna confidence: o valor deve ser de 0,01 a 0,99999, ou um percentual com %",
        ),
    ],
    ids=["header", "sheet", "range"],
)
def test_a_refusal_keeps_its_values_in_both_languages(reader, content, english, portuguese):
    with pytest.raises(InputError) as refused:
        read(reader.READER, content)
    assert (str(refused.value), worded(refused.value, "pt")) == (english, portuguese)


def test_a_name_is_never_taken_for_a_message():
    refusal = InputError(_("the file is empty"), 3, file="Varejo: the file is empty {x}.csv")
    assert worded(refusal, "pt") == "Varejo: the file is empty {x}.csv, linha 3: o arquivo está vazio"
    assert pickle.loads(pickle.dumps(refusal.message)).inside("pt") == worded(refusal, "pt")


def test_numbers_dates_and_plurals_follow_the_language():
    def more(count):
        return ngettext("({count:,} more like it.)", "({count:,} more like it.)", count)

    assert [more(1).inside("pt"), more(1200).inside("pt")] == [
        "(Há mais 1 caso assim.)",
        "(Há mais 1.200 casos assim.)",
    ]
    assert more(1200) == "(1,200 more like it.)"
    twice = _("series {code} has two values for {day}", code=20714, day=date(2025, 3, 1))
    assert twice == "series 20714 has two values for 2025-03-01"
    assert twice.inside("pt") == "a série 20714 tem dois valores para 01/03/2025"
    assert [Words(language).month(date(2025, 3, 1)) for language in ("en", "pt")] == ["March 2025", "março de 2025"]
    assert Words("pt").number(-1234.5) == "−1.234,50"


def test_a_refused_command_says_why_in_portuguese(capsys):
    assert main(["quote", "--amount", "9", "--months", "2", "--pd", "3%", "--fee", "2%", "--language", "pt"]) == 1
    assert capsys.readouterr().err == "custo: --fee: o valor é um percentual, e esta coluna não\n"


def test_a_model_refuses_in_the_chosen_language(tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_LANGUAGE", "pt")
    write(tmp_path / "data", {"pricing/p.csv": "portfolio,admin_cost_brl\nVarejo: SP,1\nVarejo: SP,2\n"})
    with pytest.raises(
        Exception, match=r"pricing/p.csv, linha 3: o preço de Varejo: SP também está em pricing/p.csv, linha 2"
    ):
        build(tmp_path / "data", tmp_path / "out", "stg_pricing__assumptions")


def test_the_released_lookups_find_whole_texts():
    assert to_portuguese("the file is empty") == catalogue()["the file is empty"] == "o arquivo está vazio"
    assert to_portuguese("It holds no rows.") == "Não tem linhas."
    assert to_portuguese("Words that it lacks, and keeps.") == "Words that it lacks, and keeps."


def test_every_mart_is_described_in_both_languages():
    assert {f"about_{path.stem}" for path in (ROOT / "models/marts").rglob("*.sql")} <= TEXTS.keys()


def test_a_number_that_rounds_to_zero_has_no_sign_and_one_thing_is_singular():
    say = Words("pt")
    assert [say.number(-0.04, 1), say.number(-0.06, 1), say.signed(-0.004)] == ["0,0", "−0,1", "0,00"]
    assert "de uma só linha" in say("bank_rates_finding", month="", bank="", count=1, below=1, side="")
    counted = {key for key, texts in TEXTS.items() if re.search(r"{count} (lines|years|classes|months)", texts[0])}
    assert len(counted) == 4 and {f"{key}_one" for key in counted} <= TEXTS.keys()
