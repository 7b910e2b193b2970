import json
import os
from pathlib import Path

import pytest
from graph import ROOT, empty_warehouse
from real_files import build_all
from small_project import small_project
from support import Project, Warehouse, build, copy_of_project, stock_dbt
from unit_runner import Model, Runner

from custo_credito.sample import write_sample
from custo_credito.settings import SAMPLE_DAY

os.environ["CUSTO_AS_OF"] = str(SAMPLE_DAY)  # no test may change its result with the calendar

SHARED_BUILDS = ("sample_built", "extended_built", "public_built")
LONGEST = ("sample_built", "test_custo_public", "test_releases", "extended_built", "test_installed")
LONGEST += ("test_partial_rebuilds", "public_built", "test_keys", "test_faults", "test_kept_state")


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
def small(tmp_path_factory):
    """See small_project.py."""
    return small_project(tmp_path_factory.mktemp("small_project"))


@pytest.fixture(scope="session")
def small_sample(tmp_path_factory):
    """Five synthetic months. Copy it before changing it."""
    folder = tmp_path_factory.mktemp("small") / "data"
    write_sample(folder, size=0.3, periods=[("2024-10", "2025-02")])
    return folder


@pytest.fixture(scope="session")
def models():
    """Each SQL model by name, with its unit tests. Their columns come from a build without any input."""
    runner = Runner(empty_warehouse())
    yield {path.stem: Model(runner, path) for path in sorted(ROOT.glob("models/**/*.sql"))}
    runner.session.close()


@pytest.fixture(scope="session")
def sample_built(tmp_path_factory):
    """The sample and its docs, from stock dbt in a fresh copy of the project, with no variable of ours."""
    root = copy_of_project(tmp_path_factory.mktemp("sample"))
    warehouse = Warehouse(root / "warehouse", stock_dbt(root, "build"))
    stock_dbt(root, "docs", "generate")
    warehouse.root, warehouse.manifest = root, json.loads((root / "target/manifest.json").read_text())
    return warehouse


@pytest.fixture(scope="session")
def simulation():
    """The loans behind the sample."""
    from custo_credito import sample
    from custo_credito.sample.loans import simulate

    return simulate(1.0, sample.SEED, sample.PERIODS, sample.HISTORY)


@pytest.fixture(scope="session")
def public_built(reference, tmp_path_factory):
    return build(reference / "public", tmp_path_factory.mktemp("public"))


@pytest.fixture(scope="session")
def extended_built(reference, tmp_path_factory):
    """All the real files."""
    return build_all(reference, tmp_path_factory.mktemp("extended"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a build, or else a module, stay on one worker. The longest start first."""

    def group(item):
        return next((name for name in SHARED_BUILDS if name in item.fixturenames), item.path.stem)

    items.sort(key=lambda item: (*LONGEST, group(item)).index(group(item)))
    for item in items:
        item.add_marker(pytest.mark.xdist_group(group(item)))
