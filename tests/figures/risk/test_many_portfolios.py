"""Portfolios are computed a few at a time, and too many are refused."""

import duckdb
import pytest
from support import build, write

from custo_credito.storage.spool import GRIDS

BRANCHES = GRIDS + 8
TAPE = "portfolio,exposure,pd\n" + "".join(f"b{n},{100 * n},0.1\n" for n in range(1, BRANCHES + 1))
FILES = {"portfolios/t.csv": TAPE, "assumptions/s.csv": "stress,pd_multiplier\nmild,1.1\nharsh,5\n"}


def test_each_branch_has_its_own_distribution(tmp_path):
    """A Poisson's 99% quantile is 1 default at a mean of 0.1, and 3 at 0.5."""
    built = build(write(tmp_path / "data", FILES), tmp_path / "out", "portfolio_stress", "risk_contributions")
    sizes = {f"b{n}": 100 * n for n in range(1, BRANCHES + 1)}
    assert dict(built.rows("select portfolio, var_brl from portfolio_risk where confidence = 0.99")) == sizes
    harsh = dict(built.rows("select portfolio, economic_capital_brl from portfolio_stress where stress = 'harsh'"))
    assert harsh == pytest.approx({name: 2.5 * size for name, size in sizes.items()}, rel=1e-3)
    assert built.value("select count(distinct grid_id) from int_risk__tail_chances") == BRANCHES


@pytest.mark.parametrize(
    ("var", "needed", "place"),
    [
        ("creditrisk_max_portfolios", BRANCHES, f"portfolios/t.csv, line {BRANCHES + 1}"),
        ("creditrisk_max_stressed", 2 * BRANCHES, "assumptions/s.csv, line 3"),
    ],
)
def test_one_too_many_is_refused_at_its_line(tmp_path, var, needed, place):
    data = write(tmp_path / "data", FILES)
    build(data, tmp_path / "enough", "int_risk__portfolios", **{var: needed})
    with pytest.raises(duckdb.Error, match=f"{place}: .* limit of {needed - 1} here.* {var}"):
        build(data, tmp_path / "out", "int_risk__portfolios", **{var: needed - 1})
