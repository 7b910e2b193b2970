"""The package shows its design, and what moved is one thing under both its paths."""

import importlib

import pytest
from support import ROOT

from custo_credito import cli
from custo_credito.moved import MOVED

PACKAGE = ROOT / "src/custo_credito"


def test_only_six_modules_are_loose():
    loose = {path.stem for path in PACKAGE.glob("*.*")}
    assert loose == {"__init__", "__main__", "dbt_plugin", "errors", "moved", "settings"}


def test_each_command_is_a_module():
    commands = {module.__name__.rpartition(".")[2] for module in cli.COMMANDS}
    assert commands == {path.stem for path in PACKAGE.glob("cli/*.py")} - {"__init__", "output"}


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_an_old_path_gives_the_same_object(old, new):
    path, _, names = old.partition(":")
    before, now = (importlib.import_module(f"custo_credito.{module}") for module in (path, new))
    assert all(getattr(before, name) is getattr(now, name) for name in names.split()) if names else before is now


def test_a_moved_packages_modules_are_not_loaded_twice():
    from custo_credito.report import risk as before

    from custo_credito.outputs.report import risk as now

    assert before is now
    assert now.__name__ == now.__spec__.name == "custo_credito.outputs.report.risk"


def test_what_never_existed_is_still_missing():
    with pytest.raises(ImportError):
        importlib.import_module("custo_credito.report.nothing")
    assert not hasattr(cli, "NOTHING")
