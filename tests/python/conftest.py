import os
from pathlib import Path

import pytest
from support import Project

from custo_credito.sample import write_sample


@pytest.fixture(scope="session")
def reference():
    """The folder of real files, which is not ours to redistribute."""
    folder = os.environ.get("CUSTO_REFERENCE_DATA")
    if not folder:
        pytest.skip("CUSTO_REFERENCE_DATA is unset, so there are no real files to test against")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def project(tmp_path_factory):
    return Project(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="session")
def small_sample(tmp_path_factory):
    """Five synthetic months. Copy it before changing it."""
    folder = tmp_path_factory.mktemp("small") / "data"
    write_sample(folder, size=0.3, periods=[("2024-10", "2025-02")])
    return folder
