"""Takes turns between dbt on Spark, for the operation_grain models, and dbt on DuckDB, for all else."""

import glob
import os
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import duckdb

from custo_credito import sample, settings
from custo_credito.engine.extras import install_command
from custo_credito.engine.runner import dbt_environment, run_dbt
from custo_credito.engine.spark.landing import land_on_executors
from custo_credito.errors import CustoError
from custo_credito.landing import store
from custo_credito.language.messages import _
from custo_credito.storage.publish import refuse_sample_over_real_edition

TAG = "operation_grain"
WITHOUT_TESTS = ("--resource-type", "model", "--resource-type", "seed")


def build(arguments: Sequence[str]) -> int:
    """`arguments` go to the last dbt build, and its --vars to every step."""
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise CustoError(_("the Spark target needs Java 17 and: {command}", command=install_command("spark")))
    if not (shutil.which("java") or os.environ.get("JAVA_HOME")):
        raise CustoError(_("the Spark target needs Java 17"))
    folder = settings.out_dir().resolve() / "spark"
    folder.mkdir(parents=True, exist_ok=True)
    try:
        lock = duckdb.connect(str(folder / "lock.duckdb"))
    except duckdb.IOException:
        raise CustoError(_("another Spark build is using {folder}; wait for it or close it", folder=folder)) from None
    with lock:
        refuse_sample_over_real_edition()
        if settings.uses_sample():
            sample.ensure_sample(settings.data_dir())
        shutil.rmtree(folder / "tables", ignore_errors=True)
        spark = _session(folder)
        try:
            land_on_executors(spark.sparkContext)
            status = _run_models(spark, folder, _vars_of(arguments))
        finally:
            spark.stop()
        return status or run_dbt(["build", *arguments], _tables(folder))


def _session(folder: Path) -> Any:
    """The master, memory and so on are Spark's own settings, from SPARK_CONF_DIR or spark-submit."""
    from pyspark.sql import SparkSession

    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    own: dict[str, Any] = {
        "spark.sql.warehouse.dir": str(folder / "tables"),
        "spark.sql.session.timeZone": "UTC",
        "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
        "spark.ui.showConsoleProgress": "false",
        "spark.ui.enabled": "false",
        "spark.log.level": "ERROR",
    }
    return SparkSession.builder.appName("custo-credito").config(map=own).getOrCreate()


def _tables(folder: Path) -> dict[str, str]:
    return {"CUSTO_SPARK_TABLES": glob.escape(str(folder / "tables"))}


def _vars_of(arguments: Sequence[str]) -> list[str]:
    pairs = zip(arguments, ["", *arguments], strict=False)
    return [argument for argument, before in pairs if argument.startswith("--vars") or before == "--vars"]


def _run_models(spark: Any, folder: Path, dbt_vars: list[str]) -> int:
    from dbt.cli.main import dbtRunner

    # In this process, so that dbt-spark finds the session.
    environment = dbt_environment()
    for name in os.environ.keys() - environment.keys():
        del os.environ[name]
    os.environ.update(environment)
    options = ["--target", "spark", "--target-path", str(folder / "target"), *dbt_vars]
    parsed = dbtRunner().invoke(["--quiet", "parse", *options])
    if not parsed.success:
        return 1
    manifest: Any = parsed.result
    built: list[str] = []
    for models, inputs in _turns(manifest.nodes):
        ancestors = [f"+{node.name}" for node in inputs]
        chosen = ["--select", *ancestors, *(["--exclude", *built] if built else [])]
        if status := run_dbt(["--quiet", "build", *WITHOUT_TESTS, *dbt_vars, *chosen], _tables(folder)):
            return status
        built += ancestors
        _expose(spark, "raw", "raw_scr3040__operations", store.source_dir("scr3040").resolve(), "*/operations.parquet")
        with duckdb.connect(str(settings.warehouse_path()), read_only=True) as warehouse:
            for node in inputs:
                warehouse.table(f"{node.schema}.{node.name}").to_parquet(str(folder / f"{node.name}.parquet"))
                _expose(spark, node.schema, node.name, folder, f"{node.name}.parquet")
        if not dbtRunner(manifest).invoke(["run", *options, "--select", *models]).success:
            return 1
    return 0


def _expose(spark: Any, schema: str, name: str, folder: Path, pattern: str) -> None:
    literal = re.sub(r"([\[\]{}*?\\])", r"\\\1", str(folder)).replace("`", "``")
    spark.sql(f"create schema if not exists {schema}")
    spark.sql(f"create or replace view {schema}.{name} as select * from parquet.`{literal}/{pattern}`")


def _turns(nodes: dict[str, Any]) -> Iterator[tuple[list[str], list[Any]]]:
    """Spark's models in batches, each with the small tables that DuckDB must first give it."""
    waiting = {key for key, node in nodes.items() if node.resource_type == "model" and TAG in node.tags}

    def parents(key: str) -> list[str]:
        return [parent for parent in nodes[key].depends_on_nodes if parent in nodes]

    def is_blocked(key: str, is_needed_by_duckdb: bool = False) -> bool:
        is_on_spark = TAG in nodes[key].tags
        if is_on_spark and is_needed_by_duckdb:
            return key in waiting
        return any(is_blocked(parent, is_needed_by_duckdb or not is_on_spark) for parent in parents(key))

    while waiting:
        ready = sorted(key for key in waiting if not is_blocked(key))
        inputs = {parent for key in ready for parent in parents(key) if TAG not in nodes[parent].tags}
        yield [nodes[key].name for key in ready], [nodes[key] for key in sorted(inputs)]
        waiting -= set(ready)
