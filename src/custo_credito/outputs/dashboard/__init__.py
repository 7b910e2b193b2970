"""A Superset dashboard of the published marts, as a zip for its Import button. charts.yml says what it shows."""

import uuid
import zipfile
from pathlib import Path
from typing import Any

import yaml

from custo_credito import settings
from custo_credito.storage.publish import open_published

SPECIFICATION = Path(__file__).with_name("charts.yml")
VERSION = {"version": "1.0.0"}
TYPES = {"DATE": "DATE", "DOUBLE": "DOUBLE", "INTEGER": "INTEGER"}


def write_dashboard(path: Path) -> None:
    specification = yaml.safe_load(SPECIFICATION.read_text(encoding="utf-8"))
    charts = [chart for tab in specification["tabs"].values() for chart in tab]
    address = (settings.published_dir() / settings.WAREHOUSE_FILE).absolute().as_posix()
    database: dict[str, Any] = {
        "database_name": "custo-credito",
        "sqlalchemy_uri": f"duckdb:///{address}",
        "uuid": _id("database"),
    }
    database |= {"extra": {"engine_params": {"connect_args": {"read_only": True}}}, "expose_in_sqllab": True}
    files: dict[str, dict[str, Any]] = {"metadata": {"type": "Dashboard"}, "databases/custo": database}
    with open_published() as published:
        for chart in charts:
            name, columns = chart["name"], published.execute(f"describe {chart['sql']}").fetchall()
            files[f"datasets/custo/{name}"] = _dataset(chart, {column: kind for column, kind, *_ in columns})
            files[f"charts/{name}"] = _chart(chart)
        is_synthetic = published.execute("select bool_or(is_synthetic) from input_coverage").fetchall()[0][0]
    title = specification["title"] + " (synthetic sample)" * is_synthetic
    files["dashboards/custo"] = _dashboard(title, specification["tabs"])
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(f"custo/{name}.yaml", yaml.safe_dump(content | VERSION))


def _id(name: str) -> str:
    """The same on every run, so that a new import replaces the old one."""
    return str(uuid.uuid5(uuid.NAMESPACE_OID, f"custo-credito {name}"))


def _dataset(chart: dict[str, Any], columns: dict[str, str]) -> dict[str, Any]:
    return {
        "table_name": f"custo_{chart['name']}",
        "schema": "marts",
        "sql": chart["sql"],
        "uuid": _id(f"dataset {chart['name']}"),
        "database_uuid": _id("database"),
        "metrics": [{"metric_name": "rank", "expression": "max(rank)"}] * ("rank" in columns),
        "columns": [
            {"column_name": name, "type": TYPES.get(kind, "VARCHAR"), "is_dttm": kind == "DATE"}
            | {"groupby": True, "filterable": True}
            for name, kind in columns.items()
        ],
    }


def _chart(chart: dict[str, Any]) -> dict[str, Any]:
    params: dict[str, Any]
    if chart["kind"] == "table":
        kind, params = "table", {"query_mode": "raw", "all_columns": chart["columns"], "row_limit": 1000}
    else:
        kind = f"echarts_timeseries_{chart['kind']}"
        metric = {"expressionType": "SQL", "sqlExpression": "max(value)", "label": chart["unit"]}
        params = {"x_axis": "x", "groupby": ["series"], "metrics": [metric], "y_axis_format": ",.1f"}
        params |= {"show_legend": True, "rich_tooltip": True, "row_limit": 10_000, "truncate_metric": True}
        params |= {"stack": "Stack" if chart["kind"] == "bar" else None, "truncateYAxis": chart["kind"] == "line"}
    return {
        "slice_name": chart["title"],
        "viz_type": kind,
        "params": params | {"viz_type": kind},
        "uuid": _id(f"chart {chart['name']}"),
        "dataset_uuid": _id(f"dataset {chart['name']}"),
    }


def _dashboard(title: str, tabs: dict[str, list[dict[str, Any]]]) -> dict[str, Any]:
    position: dict[str, Any] = {"DASHBOARD_VERSION_KEY": "v2"}

    def add(kind: str, name: object, parents: list[str], **meta: object) -> list[str]:
        key = "ROOT_ID" if kind == "ROOT" else f"{kind}-{name}"
        position[key] = {"type": kind, "id": key, "children": [], "parents": parents, "meta": meta}
        if parents:
            position[parents[-1]]["children"].append(key)
        return [*parents, key]

    top, filters, number = add("TABS", "all", add("ROOT", "", [])), [], 0
    for place, (name, charts) in enumerate(tabs.items()):
        tab = add("TAB", place, top, text=name)
        for index, chart in enumerate(charts):
            number += 1
            if index % 2 == 0:
                row = add("ROW", number, tab, background="BACKGROUND_TRANSPARENT")
            add("CHART", number, row, uuid=_id(f"chart {chart['name']}"), chartId=number, width=6, height=50)
            if "filter" in chart:
                filters.append(_filter(chart, tab[-1]))
    metadata = {"native_filter_configuration": filters}
    return {"dashboard_title": title, "slug": "custo-credito", "uuid": _id("dashboard"), "published": True} | {
        "position": position,
        "metadata": metadata,
    }


def _filter(chart: dict[str, Any], tab: str) -> dict[str, Any]:
    """One value at a time, as the rows of different segments and banks must not be added."""
    return {
        "id": f"NATIVE_FILTER-{chart['name']}",
        "name": chart["filter"].title(),
        "type": "NATIVE_FILTER",
        "filterType": "filter_select",
        "targets": [{"datasetUuid": _id(f"dataset {chart['name']}"), "column": {"name": chart["filter"]}}],
        "controlValues": {"multiSelect": False, "enableEmptyFilter": True, "defaultToFirstItem": True}
        | {"sortAscending": False},
        "sortMetric": "rank",
        "requiredFirst": True,
        "defaultDataMask": {"extraFormData": {}, "filterState": {}, "ownState": {}},
        "cascadeParentIds": [],
        "scope": {"rootPath": [tab], "excluded": []},
    }
