"""Any subset of inputs builds, a rebuild equals a build from nothing, and a bad file loses nothing."""

import shutil

import pytest
from support import NO_TESTS, assert_same_marts, build, write


def landed(out):
    return {path: path.stat().st_mtime_ns for path in (out / "landed").rglob("*.parquet")}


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


def test_changed_files_give_the_marts_of_a_clean_build(project, small_sample, tmp_path):
    data, out = shutil.copytree(small_sample, tmp_path / "data"), tmp_path / "out"
    late = data / "scr3040/99000002/2025-02.xml"
    held_back = late.read_bytes()
    late.unlink()
    first = project.build(data, out, *NO_TESTS).marts()
    before = landed(out)

    replaced = data / "scr3040/99000001/2024-12.xml"
    original = replaced.read_bytes()
    replaced.write_bytes(original[: len(original) // 2])
    failed = project.build(data, out, *NO_TESTS, "--select", "source:inputs.scr3040+", fails=True)
    line = original[: len(original) // 2].count(b"\n") + 1
    assert f"scr3040/99000001/2024-12.xml, line {line}: the XML ends early" in failed.log
    assert_same_marts(failed.marts(), first)

    replaced.write_bytes(original.replace(b'TaxEft="1', b'TaxEft="2'))
    write(data, {"scr3040/new/late.xml": held_back})
    (data / "scr3050/99000004.zip").unlink()
    (data / "scr3040/99000003/2024-11.xml").unlink()
    rebuilt = project.build(data, out, *NO_TESTS).marts()
    assert not rebuilt["icc"].equals(first["icc"])
    assert_same_marts(rebuilt, build(data, tmp_path / "clean").marts())
    parsed = {path.parent for path, stamp in landed(out).items() if before.get(path) != stamp}
    assert len(parsed) == 2


def test_a_mistyped_data_folder_is_refused(project, tmp_path):
    assert "which is not a folder" in project.build(tmp_path / "absent", tmp_path / "out", fails=True).log
