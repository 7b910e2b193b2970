import resource

import pytest

from custo_credito import settings


@pytest.mark.parametrize(
    ("chosen", "container", "ulimit", "expected"),
    [
        ("", "max\n", resource.RLIM_INFINITY, ""),
        ("", "4000\n", resource.RLIM_INFINITY, "2000B"),
        ("", "4000\n", 6000, "1000B"),
        ("3GB", "4000\n", 6000, "3GB"),
    ],
)
def test_sql_leaves_room_under_a_memory_cap(monkeypatch, tmp_path, chosen, container, ulimit, expected):
    (tmp_path / "memory.max").write_text(container)
    monkeypatch.setattr(settings, "CONTAINER_MEMORY", tmp_path / "memory.max")
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (ulimit, ulimit))
    monkeypatch.setenv("CUSTO_MEMORY", chosen)
    assert settings.sql_memory() == expected
