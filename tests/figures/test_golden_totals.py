"""A change that moves a figure of the sample says so. See harness/golden.py."""

import json

import golden


def test_the_samples_totals_have_not_moved(sample_built):
    ours, stored = golden.of_warehouse(sample_built.out / "custo_credito.duckdb"), json.loads(golden.FILE.read_text())
    assert [model for model in ours if not golden.agree(ours[model], stored.get(model, []))] == []
