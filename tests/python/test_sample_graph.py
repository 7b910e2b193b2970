"""The rules of the graph that dbt's groups cannot state."""

import graphlib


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
