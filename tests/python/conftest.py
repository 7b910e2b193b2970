import json
import os
from pathlib import Path

import pytest
from support import Project, build, write

from custo_credito.sample import write_sample

SHARING = ("test_sample", "test_banks")
"""Modules whose names start alike share a build."""
LONGEST = (*SHARING, "test_make_public", "test_faults", "test_kept", "test_custo_build", "test_releases")
LONGEST += ("test_installed", "test_rebuilds", "test_monthly_runs", "test_choices", "test_public")


@pytest.fixture(scope="session")
def reference():
    """The folder of real files, which is not ours to redistribute."""
    folder = os.environ.get("CUSTO_REFERENCE_DATA")
    if not folder:
        pytest.skip("CUSTO_REFERENCE_DATA is unset, so there are no real files to test against")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def cases(reference):
    """Small inputs of the forms that users bring, kept beside the real files."""
    return reference.parent / "cases"


@pytest.fixture(scope="session")
def project(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("project"), DBT_WRITE_JSON="false")


@pytest.fixture(scope="session")
def small_sample(tmp_path_factory):
    """Five synthetic months. Copy it before changing it."""
    folder = tmp_path_factory.mktemp("small") / "data"
    write_sample(folder, size=0.3, periods=[("2024-10", "2025-02")])
    return folder


@pytest.fixture(scope="session")
def sample_built(tmp_path_factory):
    """The README's own build, and every dbt unit test."""
    own = Project(tmp_path_factory.mktemp("with_unit_tests"), CUSTO_UNIT_TESTS="1")
    warehouse = own.dbt(None, tmp_path_factory.mktemp("sample"), "build")
    warehouse.manifest, warehouse.project = json.loads((own.folder / "target/manifest.json").read_text()), own
    return warehouse


@pytest.fixture(scope="session")
def extended_built(reference, tmp_path_factory):
    """The public, extended and recent files together. Two folders have a series under one name, and both are kept."""
    folder = tmp_path_factory.mktemp("extended")
    for name in ("public", "extended", "recent"):
        for file in (reference / name).glob("*/*"):
            place = Path(file.parent.name, name * (file.parent.name == "sgs"), file.name)
            write(folder / "data", {place: file.read_bytes()})
    return build(folder / "data", folder / "out")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a build stay on one worker, and the longest start first."""
    items.sort(key=lambda item: [*map(item.path.stem.startswith, LONGEST), True].index(True))
    for item in items:
        module = item.path.stem
        item.add_marker(pytest.mark.xdist_group(next(filter(module.startswith, SHARING), module)))
