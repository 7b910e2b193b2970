"""Runs dbt and the readers as users do, and writes small input files."""

import gzip
import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from collections import defaultdict
from pathlib import Path

import duckdb
import forked
import graph
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from custo_credito.engine.runner import START

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(sys.executable).parent
NO_TESTS = ("--exclude-resource-type", "test")
WITHOUT_DATA_TESTS = {"DBT_EXCLUDE_RESOURCE_TYPES": "test", "DBT_WRITE_JSON": "false"}
"""The same for `custo build`, for which a flag would mean a whole build. It writes no manifest either."""


class Warehouse:
    def __init__(self, out, log):
        self.out, self.log = out, log

    def frame(self, sql):
        with duckdb.connect(str(self.out / "custo_credito.duckdb"), read_only=True) as connection:
            schemas = connection.execute("select string_agg(distinct schema_name) from duckdb_tables()").fetchone()[0]
            connection.execute(f"set search_path = '{schemas}'")
            return connection.execute(sql).df()

    def rows(self, sql):
        frame = self.frame(sql).astype(object)
        return [tuple(row) for row in frame.where(frame.notna(), None).itertuples(index=False)]

    def value(self, sql):
        ((value,),) = self.rows(sql)
        return value

    def nodes(self, *kinds):
        """Those of dbt's manifest, for a warehouse that has one."""
        return {key: node for key, node in self.manifest["nodes"].items() if node["resource_type"] in kinds}

    def marts(self):
        return _marts(self.out / "custo_credito.duckdb")


def published_marts(out):
    """The Parquet files, which must be the same as the DuckDB file beside them."""
    marts = _marts((out / "published/custo_credito.duckdb").resolve())
    for name in marts:
        count = duckdb.read_parquet(str(out / f"published/{name}.parquet")).aggregate("count(*)").fetchall()[0][0]
        assert count == len(marts[name]) + (name == "edition")
    assert duckdb.read_parquet(str(out / "published/icc.parquet")).order("all").df().equals(marts["icc"])
    return marts


def _marts(path):
    """Every row but the time of the build."""
    with duckdb.connect(str(path), read_only=True) as session:
        names = session.execute("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
        where = {"edition": "where name != 'built_at'"}
        return {
            name: session.execute(f"from marts.{name} {where.get(name, '')} order by all").df() for (name,) in names
        }


def assert_same_marts(ours, theirs):
    assert ours.keys() == theirs.keys()
    for name, frame in ours.items():
        pd.testing.assert_frame_equal(frame, theirs[name], rtol=1e-9, atol=1e-9, obj=name)


class Project:
    """dbt parses the project afresh whenever a setting changes, so each build sees the same two links."""

    def __init__(self, folder, root=ROOT, start=START, **settings):
        self.folder, self.root, self.start, self.settings = folder, root, start, settings

    def environment(self, data, out):
        out.mkdir(parents=True, exist_ok=True)
        for name, target in (("data", data), ("out", out)):
            (self.folder / name).unlink(missing_ok=True)
            if target:
                (self.folder / name).symlink_to(target)
        return (
            os.environ
            | self.settings
            | {
                "CUSTO_DATA": str(self.folder / "data") if data else "",
                "CUSTO_SAMPLE": "" if data else "1",
                "CUSTO_OUT": str(self.folder / "out"),
                "DBT_TARGET_PATH": str(self.folder / "target"),
                "DBT_LOG_PATH": str(out / "logs"),
                "DBT_USE_COLORS": "false",
            }
        )

    def dbt(self, data, out, *arguments, fails=False):
        # Vars, too, have the project parsed afresh, so they get a folder of their own.
        apart = ("--target-path", self.folder / "target-with-vars") * ("--vars" in arguments)
        command = [*arguments, *apart, "--threads", "1"]  # the other core is the other workers'
        status, log = forked.run_dbt(self.start, command, self.root, self.environment(data, out))
        assert (status != 0) == fails, log.split("Finished running")[-1][-4000:]
        return Warehouse(out, log)

    def build(self, data, out, *arguments, fails=False):
        return self.dbt(data, out, "build", *arguments, fails=fails)


def stock_dbt(root, *arguments, fails=False):
    """What dbt prints in a project's folder, with none of our settings and none of its own."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("CUSTO_", "DBT_"))}
    run = subprocess.run([BIN / "dbt", *arguments], cwd=root, env=environment, capture_output=True, text=True)
    assert (run.returncode != 0) == fails, run.stdout.split("Finished running")[-1][-3000:] + run.stderr[-2000:]
    return re.sub(r"\x1b\[\d+m", "", run.stdout)


def build(data, out, *targets, **changed_vars):
    """A build without dbt, for a test of figures. See graph.py."""
    graph.build(data, out, *targets, **changed_vars)
    return Warehouse(out, "")


def copy_of_project(folder):
    """A checkout whose seeds and models a test may edit."""
    for name in ("analyses", "macros", "models", "seeds", "tests/dbt", "tests/figures", "tests/system", "tests/unit"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return root


def read(reader, content, name="file"):
    """A document's header, and its rows by table."""
    tables = defaultdict(list)

    def emit(table, rows):
        rows = pa.Table.from_pylist(rows, reader.tables[table]) if isinstance(rows, list) else rows
        tables[table] += rows.select(reader.tables[table].names).cast(reader.tables[table]).to_pylist()

    data = content.encode() if isinstance(content, str) else content
    return reader.read(name, io.BufferedReader(io.BytesIO(data)), emit), tables


def element(tag, attributes, inside=""):
    text = "".join(f' {name}="{value}"' for name, value in attributes.items() if value is not None)
    return f"<{tag}{text}>{inside}</{tag}>\n" if inside else f"<{tag}{text}/>\n"


def operation(balance=1000, inside="", **attributes):
    usual = {"Contrt": "1", "Mod": "0203", "NatuOp": "01", "OrigemRec": "0199", "Indx": "11", "VarCamb": "790"}
    usual |= {"TaxEft": "20", "DtContr": "2020-01-10", "DtVencOp": "2021-01-10", "VlrContr": balance}
    return element("Op", usual | attributes, f'<Venc v110="{balance}"/>{inside}')


def client(*operations, **attributes):
    return element("Cli", {"Cd": "12345678909", "Tp": "1", "PorteCli": "3"} | attributes, "\n" + "".join(operations))


def doc3040(*clients, **attributes):
    usual = {"DtBase": "2020-01", "CNPJ": "11111111", "Remessa": 1, "Parte": 1, "TpArq": "F"}
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + element("Doc3040", usual | attributes, "\n" + "".join(clients))


def doc3050(day="2020-01-31", modality="crdPesNaoConsignado", kind="I", lender="11111111", monthly=True, **attributes):
    usual = {"txMedJuros": "20.00", "txMedEncFiscais": "2.00", "txMedEncOperacionais": "1.00"}
    row = element(modality, usual | {"vlrConcessoes": 1, "przDecMedConcessoes": 360, "sldCarAtiva": 1} | attributes)
    body = f"<diario><crdLivre><pesFisica><pre>\n{row}</pre></pesFisica></crdLivre></diario>" + "<mensal/>" * monthly
    header = {"cnpjInstituicao": lender, "dataBase": day, "indRemessa": kind}
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + element(
        "DocTXB", header, element("referencia", {"dataRef": day}, body)
    )


def assert_decomposition_adds_up(warehouse, method, institution, years):
    """Every figure is there, components make the adjusted ICC, and segments make the total."""
    frame = warehouse.frame(f"from icc_decomposition where method = '{method}' and institution = '{institution}'")
    frame = frame[frame["year"].isin(years)]
    assert set(frame["year"]) == set(years)
    assert frame[["value_pp", "amount_brl", "share_of_icc"]].notna().all(axis=None)
    sums = frame.groupby(["year", "segment"]).agg({"value_pp": "sum", "adjusted_icc_pct_aa": "max"})
    assert (sums["value_pp"] - sums["adjusted_icc_pct_aa"]).abs().max() < 1e-9
    amounts = frame.pivot(index=["year", "component"], columns="segment", values="amount_brl")
    lent = amounts.columns.intersection  # a lender may have no loans in a cell
    for parts in (["pf", "pj"], ["free", "earmarked"], ["free_pf", "free_pj", "earmarked_pf", "earmarked_pj"]):
        assert ((amounts[lent(parts)].sum(axis=1, skipna=False) / amounts["total"] - 1).abs() < 1e-9).all()


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def workbook(rows, formats=None, others=()):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    for other in others:
        sheet = book.create_sheet()
        for row in other:
            sheet.append(row)
    book.save(buffer)
    return buffer.getvalue()


def custo(out, *arguments):
    environment = os.environ | {"CUSTO_OUT": str(out)}
    return subprocess.run(
        [BIN / "custo", *arguments], env=environment, capture_output=True, text=True, check=True
    ).stdout


def leaks(folder, text):
    """The files under a folder that hold a text, in their bytes or, for Parquet and archives, in what they store."""

    def content(path):
        stored = path.read_bytes()
        if path.suffix == ".parquet":
            columns = (column for column in pq.read_table(path) if not pa.types.is_primitive(column.type))
            return stored + str([column.unique().to_pylist() for column in columns]).encode()
        if zipfile.is_zipfile(path):
            return stored + b"".join(map((archive := zipfile.ZipFile(path)).read, archive.namelist()))
        return gzip.decompress(stored) if stored.startswith(b"\x1f\x8b") else stored

    return {path.name for path in folder.resolve().rglob("*") if path.is_file() and text.encode() in content(path)}
