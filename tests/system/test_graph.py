"""The rules of the graph that dbt's groups cannot state, and of its plans."""

import graphlib
import json
import re
import shutil

import graph


def test_topics_flow_one_way(sample_built):
    models = {key: node for key, node in sample_built.manifest["nodes"].items() if node["resource_type"] == "model"}
    reads = [(node, models[key]) for node in models.values() for key in node["depends_on"]["nodes"] if key in models]
    topics = graphlib.TopologicalSorter()
    for node, parent in reads:
        layers, is_same_topic = (node["schema"], parent["schema"]), node["group"] == parent["group"]
        assert parent["schema"] != "raw" or node["schema"] in ("raw", "staging"), node["name"]
        assert not (is_same_topic and layers == ("intermediate", "marts")), node["name"]
        if not is_same_topic:
            topics.add(node["group"], parent["group"])
    assert next(topics.static_order()) == "sources"
    shared = {
        node["name"] for node in models.values() if node["schema"] == "intermediate" and node["access"] != "private"
    }
    borrowed = {parent["name"] for node, parent in reads if node["group"] != parent["group"]}
    assert shared <= borrowed
    assert {node["access"] for node in models.values() if node["schema"] == "raw"} == {"private"}


def test_a_models_folder_is_its_group(sample_built):
    for node in sample_built.nodes("model").values():
        assert node["group"] == ("sources" if node["schema"] in ("raw", "staging") else node["fqn"][2]), node["name"]


def test_one_macro_builds_a_3040s_key_and_no_model_takes_it_apart():
    code = {
        path.name: path.read_text() for folder in ("models", "macros") for path in graph.ROOT.glob(f"{folder}/**/*.sql")
    }
    assert [
        name for name, text in code.items() if re.search(r"3040:'|_with\(\S*portfolio|_part\(\S*portfolio", text)
    ] == ["risk.sql"]


def test_a_monthly_table_is_built_after_the_model_that_has_its_months(sample_built):
    for name, node in ((node["name"], node) for node in sample_built.nodes("model").values()):
        if months := node["config"]["meta"].get("months"):
            assert months in graph.in_order([name]), name


def test_a_tape_is_no_reason_to_rebuild_the_accounts():
    assert "raw_portfolios__files" not in graph.in_order(["icc_decomposition", "bank_icc", "aumann_shapley_prices"])


def test_operations_stream_through_joins_even_when_the_first_landed_file_is_empty(sample_built):
    """A join holds its second side in memory, so the landed operations must be on the first side of every join."""
    landed = sample_built.out / "landed/v1/scr3040"
    first = shutil.copytree(next(landed.glob("empty-*")), landed / "0")
    try:
        ((_, plan),) = sample_built.rows("explain (format json) from int_risk__scr_items")
    finally:
        shutil.rmtree(first)
    (step,) = json.loads(plan)
    while step["children"]:
        step = step["children"][0]
    assert step["name"].strip() == "READ_PARQUET"


def test_every_model_has_a_grain_a_key_test_and_documented_columns(sample_built):
    nodes = sample_built.manifest["nodes"].values()
    keyed = {n["attached_node"] for n in nodes if n.get("test_metadata", {}).get("name") == "grain"}
    columns = sample_built.frame(
        "select table_name, list(column_name) as names from information_schema.columns group by 1"
    )
    columns = dict(zip(columns["table_name"], columns["names"], strict=True))
    for node in (node for node in nodes if node["resource_type"] in ("model", "seed")):
        name = node["name"]
        assert node["description"].startswith("One row"), name
        assert node["unique_id"] in keyed and node["config"]["meta"].get("grain"), name
        described = {column for column, entry in node["columns"].items() if entry["description"]}
        assert described == set(columns[name]) if node["schema"] == "marts" else described <= set(columns[name]), name
        if node["schema"] == "marts":
            assert node["contract"]["enforced"], name


def test_data_flows_one_way(sample_built):
    models = sample_built.nodes("model", "seed")
    for node in sample_built.nodes("model").values():
        layer = graph.SCHEMAS.index(node["schema"])
        assert node["path"].startswith(node["schema"])
        assert node["config"]["materialized"] != "ephemeral"
        for parent in node["depends_on"]["nodes"]:
            if parent.startswith("source."):
                assert node["schema"] == "raw" or node["name"] == "stg_inputs__provenance" or ".landed." in parent
            else:  # A later topic builds on an earlier one's marts.
                assert graph.SCHEMAS.index(models[parent]["schema"]) <= (4 if layer == 3 else layer), node["name"]
                assert not (layer == 4 and models[parent]["schema"] == "raw"), node["name"]
        if node["language"] == "python":
            assert len(node["raw_code"].splitlines()) < 15
    exposed = sample_built.manifest["exposures"]["exposure.custo_credito.published_copy"]["depends_on"]["nodes"]
    assert set(exposed) == {key for key, node in models.items() if node["schema"] == "marts"}
