"""The rules of the graph that dbt's groups cannot state, and of its plans."""

import graphlib
import json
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
