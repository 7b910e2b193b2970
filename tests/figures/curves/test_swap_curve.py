"""Interpolation and day counts against B3's own vertices."""

import pandas as pd
import pytest
from support import build, client, doc3040, operation, read, write, zipped

from custo_credito.errors import InputError
from custo_credito.readers.b3 import READER
from custo_credito.sample.write_b3 import record

HEADER = "Descrição da Taxa;Dias Úteis;Dias Corridos;Preço/Taxa\n"


def test_knots_give_b3s_other_vertices_and_day_counts(reference, tmp_path):
    vertices = pd.read_csv(reference / "expected/b3_flatforward_20141212.csv")
    knots = vertices[vertices["role"] == "knot"]
    text = "".join(
        record("20141212", "PRE", k.calendar_days, k.business_days, k.rate_252_pct) for k in knots.itertuples()
    )
    files = {"b3/download.zip": zipped({"TS141212.ex_": b"MZ" + bytes(500) + zipped({"TaxaSwap.txt": text})})}
    recent = pd.read_parquet(reference / "expected/PRE_20260327_20260430.parquet")
    for day, curve in recent.groupby("date"):
        lines = (f"DI x pré;{v.tenor_bd};{v.tenor_cd};{v.rate:.2f}\n".replace(".", ",") for v in curve.itertuples())
        files[f"b3/PRE {day:%d-%m-%Y}.csv"] = (HEADER + "".join(lines)).encode("latin-1")
    built = build(write(tmp_path / "data", files), tmp_path / "out", "swap_curve")

    ours = built.frame("select * from swap_curve where curve_date = '2014-12-12'")
    assert sorted(ours["calendar_days"]) == list(range(1, 751))
    checks = vertices[vertices["role"] == "check"].merge(ours, on="calendar_days")
    assert len(checks) == 91
    assert checks["is_interpolated"].all()
    assert (checks["rate_pct_aa"] - checks["rate_252_pct"]).abs().max(skipna=False) <= 0.001
    assert checks["business_days_x"].equals(checks["business_days_y"].astype("int64"))
    assert built.rows(
        "select count(distinct curve_date), count(*), count(*) filter (to_business_days = b3_business_days) "
        "from int_curves__spans where year(curve_date) = 2026"
    ) == [(23, len(recent), len(recent))]


def test_a_cdi_loan_without_a_curve_is_reported_and_never_priced(tmp_path):
    loans = [
        operation(amount, Mod="0215", ClassOp="AA", Indx="31", PercIndx="100", TaxEft="2", DtContr=day)
        for amount, day in ((10_000, "2020-01-10"), (20_000, "2020-01-17"), (40_000, "2020-01-20"))
    ]
    files = {
        "scr3040/a.xml": doc3040(client(*loans, Cd="11222333", Tp="2", PorteCli="4")),
        "b3/curve.txt": record("20200110", "PRE", 3, 1, 5) + record("20200110", "PRE", 731, 501, 5),
    }
    built = build(write(tmp_path / "data", files), tmp_path / "out")
    assert built.rows("select tpb_pct_aa, granted_brl from tpb where institution = 'all'") == [
        (pytest.approx(7), 30_000)
    ]
    assert built.value("select granted_brl from tpb_funnel where criterion = 'no_curve'") == 40_000
    problems = dict(built.rows("select problem, amount_brl from input_problems"))
    assert (problems["missing_curve"], problems["carried_curve"], problems["unknown_lender"]) == (
        40_000,
        20_000,
        70_000,
    )
    assert "nominal_floor" in problems


@pytest.mark.parametrize("rate", ["+000152000000 ", "+000152000000F", "+00000152000000F", "+00000152000000F00001"])
def test_every_width_of_taxaswap(rate):
    rows = read(READER, f"0000010010120010315T1PRE  DIxPRE         0000100001{rate}\r\n" * 2)[1]["vertices"]
    assert [(row["calendar_days"], row["rate_pct_aa"]) for row in rows] == [(1, 15.2)]


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        (record("20200110", "PRE", 3, 1, 5)[:64], "x", "line 1: it is not a 72-character"),
        (record("20030110", "PRE", 3, 1, 5) + record("20030110", "PRE", 4, 2, 5)[:64], "x", "line 2: it is not a 72"),
        (record("20200110", "PRE", 3, 1, 5) * 2 + "00000100101202001", "x", "line 3: it is not a 72-character"),
        (record("20200230", "PRE", 3, 1, 5), "x", "line 1: the curve's date is impossible"),
        (record("20200110", "PRE", 3, 1, 5) + record("20200110", "PRE", 3, 1, 6), "x", "line 2: curve PRE has two"),
        (HEADER + "DI x pré;1;3;14,65\n", "pre.csv", "its name must hold exactly one"),
        (HEADER + "DI x pré;1;3;\n", "20260327.csv", "line 2, column Preço/Taxa: the value is missing"),
        (HEADER + "DI x pré;5;3;14,65\n", "20260327.csv", "line 2: the vertex has an impossible"),
    ],
)
def test_bad_curves_are_refused(content, name, message):
    with pytest.raises(InputError, match=message):
        read(READER, content, name)


def test_business_days_equal_b3s_on_every_vertex_of_2014(public_built):
    assert public_built.rows(
        "select count(*), count(*) filter (to_business_days = b3_business_days) from int_curves__spans "
        "where curve_code = 'PRE'"
    ) == [(348, 348)]
