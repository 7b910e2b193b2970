"""Any subset of inputs builds."""

import shutil

import pytest
from support import build


@pytest.mark.parametrize(
    ("folders", "methods"),
    [
        ([], set()),
        (["sgs"], {"public", "published"}),
        (["scr3040"], {"contract"}),
        (["scr3040", "scr3050"], {"contract", "official"}),
    ],
)
def test_each_subset_builds(small_sample, tmp_path, folders, methods):
    (tmp_path / "data").mkdir()
    for folder in folders:
        shutil.copytree(small_sample / folder, tmp_path / "data" / folder)
    built = build(tmp_path / "data", tmp_path / "out")
    assert {method for (method,) in built.rows("select method from icc where icc_pct_aa is not null")} == methods
    ready = built.rows(
        "select purpose from input_coverage where mart = 'icc' and purpose like 'method%' "
        "group by 1 having bool_and(is_present)"
    )
    assert {purpose.split()[1] for (purpose,) in ready} == methods
    assert (
        built.value("select count(*) from icc where method in ('official', 'contract') and spread_pp is not null") == 0
    )


def test_a_mistyped_data_folder_is_refused(small, tmp_path):
    assert "which is not a folder" in small.build(tmp_path / "absent", tmp_path / "out", fails=True).log
