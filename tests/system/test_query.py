"""`custo query`."""

import subprocess
from decimal import Decimal

import pytest
from support import BIN

from custo_credito.outputs.query import table


def query(built, sql, *flags):
    command = [BIN / "custo", "query", sql, *flags]
    return subprocess.run(command, env={"CUSTO_OUT": built.out}, capture_output=True, text=True)


def test_numbers_line_up_and_a_tiny_one_is_not_zero():
    rows = [("a", 1, 2.5, None), ("long", 20, Decimal("10.25"), 1e-9)]
    assert table(["name", "n", "rate", "chance"], rows).splitlines() == [
        "name   n   rate    chance",
        "a      1   2.50      NULL",
        "long  20  10.25  1.00e-09",
    ]


def test_a_long_answer_is_cut_and_says_so(sample_built):
    run = query(sample_built, "from swap_curve", "--language", "pt")
    assert len(run.stdout.splitlines()) == 1001
    assert "AMOSTRA SINTÉTICA" in run.stderr and "primeiras 1.000 linhas" in run.stderr


@pytest.mark.parametrize(
    ("sql", "cause"),
    [("drop table icc", "one query"), ("select 1; select 2", "one query"), ("select rat from icc", '"rat"')],
)
def test_what_is_no_sound_query_is_refused(sample_built, sql, cause):
    run = query(sample_built, sql)
    assert (run.returncode, run.stdout) == (1, "")
    assert cause in run.stderr and "Traceback" not in run.stderr
