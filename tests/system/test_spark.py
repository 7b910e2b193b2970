"""Spark and DuckDB give the same marts from the same files, and refuse the same ones."""

import json
import os
import shutil
import subprocess

import pytest
from support import BIN, NO_TESTS, Warehouse, assert_same_marts, client, doc3040, operation, write

from custo_credito.sample import write_sample

pytestmark = pytest.mark.spark
VARS = ("--vars", "{default_horizon_months: 4, scr3040_first_default_bucket: 220, creditrisk_scale: observed}")
OVER_TIME = ("portfolio_bridge", "largest_borrowers", "roll_rates", "vintage_defaults", "observed_behaviour")
TWO_EXECUTORS = """
spark.master local-cluster[2,1,1024]
spark.scheduler.minRegisteredResourcesRatio 1
spark.scheduler.maxRegisteredResourcesWaitingTime 120s
spark.cores.max 2
spark.locality.wait 0
spark.eventLog.enabled true
spark.eventLog.compress false
spark.eventLog.rolling.enabled false
"""
"""Each is a process of its own, which gets nothing from the driver but through Spark and the shared folders."""
FOR_FEW_ROWS = """
spark.sql.shuffle.partitions 2
spark.sql.codegen.wholeStage false
spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
"""
"""Compiling would take longer than the queries."""
ODD_LOANS = doc3040(
    client(
        operation(TaxEft="99999", DtContr="2025-01-10"),
        operation(DtContr="2031-01-01"),
        operation(DtContr="0001-01-01", DtVencOp="9999-12-31"),
        operation(Mod="0299", TaxEft=None, CaracEspecial="99;19"),
    ),
    DtBase="2025-01",
)


def build(data, out, *arguments, cluster=""):
    environment = os.environ | {"CUSTO_DATA": str(data), "CUSTO_OUT": str(out), "DBT_USE_COLORS": "false"}
    settings = write(data.parent / "conf", {"spark-defaults.conf": FOR_FEW_ROWS + cluster})
    environment["SPARK_CONF_DIR"] = str(settings)
    command = [BIN / "custo", "build", *NO_TESTS, *VARS, *arguments]
    return subprocess.run(command, cwd=data.parent, env=environment, capture_output=True, text=True)


def executors_that_wrote(events):
    lines = next(events.glob("app-*")).read_text().splitlines()
    tasks = [json.loads(line) for line in lines if line.startswith('{"Event":"SparkListenerTaskEnd"')]
    return {t["Task Info"]["Executor ID"] for t in tasks if t["Task Metrics"]["Output Metrics"]["Records Written"]}


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("spark") / "data"
    write_sample(folder, size=0.3, periods=[("2024-08", "2025-02")])
    return write(folder, {"scr3040/odd.xml": ODD_LOANS, "scr3040/copy of odd.xml": ODD_LOANS})


def test_both_engines_give_the_same_marts(data, tmp_path):
    out = tmp_path / "out dir"
    events = write(tmp_path / "events", {".keep": ""})
    on_spark = build(data, out, "--target", "spark", cluster=f"{TWO_EXECUTORS}spark.eventLog.dir {events}")
    assert on_spark.returncode == 0, on_spark.stdout[-3000:] + on_spark.stderr[-3000:]
    assert executors_that_wrote(events) == {"0", "1"}
    assert len(list((out / "spark/tables/intermediate.db").glob("*/_SUCCESS"))) == 20
    marts = Warehouse(out, "").marts()
    assert all(len(marts[name]) for name in ("icc", "tpb", "portfolio_risk", "input_problems", *OVER_TIME))
    assert Warehouse(out, "").value("select sum(defaulted) from int_risk__cohorts") > 0

    # DuckDB then takes over the same warehouse, with nothing of Spark's left to lean on.
    shutil.rmtree(out / "spark")
    shutil.rmtree(out / "landed")
    assert build(data, out).returncode == 0
    assert_same_marts(marts, Warehouse(out, "").marts())


def test_both_engines_refuse_a_bad_value_alike(tmp_path):
    data = write(tmp_path / "data", {"scr3040/bad.xml": doc3040(client(operation(), operation(TaxEft="1,5")))})
    for arguments in (("--target", "spark"), ("--select", "raw_scr3040__files")):
        run = build(data, tmp_path / "out", *arguments)
        assert run.returncode != 0
        assert "scr3040/bad.xml, line 5: TaxEft of <Op> is not a number" in run.stdout + run.stderr
