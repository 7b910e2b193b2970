"""What each release stored opens in this one, and what it promised is still there."""

import ast
import importlib
import inspect
import io
import subprocess
import sys
import zipfile

import pytest
import yaml
from support import NO_TESTS, ROOT, Project, assert_same_marts, build, custo

RELEASES = ("827888b", "bc2b7c5", "5d1d5e1")
FLAGS = """from custo_credito.cli import parser
for name, command in parser()._subparsers._group_actions[0].choices.items():
    for action in command._actions:
        print(*(f"{name} {flag}" for flag in action.option_strings or [action.dest]), sep="\\n")"""
UNPROMISED = {"custo_credito.translation": {"SLOT", "SLOTS", "BREAK", "JOINS"}, "custo_credito.site": {"PAGE", "ROW"}}
"""Constants of the pattern matching that translation no longer does, and of a page that is now a template."""
STOCK_START = "import gc; gc.set_threshold(200_000, 20, 100); from dbt.cli.main import cli; cli()"
CLEAN = []
"""The inputs and their marts from a clean build, which the releases share."""


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    archive = subprocess.run(["git", "archive", "--format=zip", request.param], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("this checkout does not have the release's commit")
    folder = tmp_path_factory.mktemp(request.param)
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    return folder


def test_its_warehouse_builds_on_into_the_marts_of_a_clean_one(release, project, tmp_path_factory, tmp_path):
    """Every release builds the files that the first one's simulation writes."""
    old, out = Project(release, release, STOCK_START, PYTHONPATH=str(release / "src")), tmp_path / "out"
    if not CLEAN:
        data = tmp_path_factory.mktemp("released") / "data"
        script = "import sys, pathlib, custo_credito.sample as s; "
        script += "s.write_sample(pathlib.Path(sys.argv[1]), 0.2, 1, [('2024-11', '2025-01')])"
        subprocess.run([sys.executable, "-c", script, data], env=old.environment(None, out), check=True)
        CLEAN.extend([data, build(data, tmp_path / "clean").marts()])
    data, clean = CLEAN
    promised = old.build(data, out, *NO_TESTS, "--exclude-resource-type", "unit_test").marts()
    assert ("loan_quotes" in promised) == (release.name.startswith("5d1d5e1"))
    custo(out, "report")
    assert ('<section id="risk"' in (out / "report.html").read_text(encoding="utf-8")) or "edition" not in promised
    if "loan_quotes" in promised:  # by today's law, where that release would give 19.63
        loan = "--amount 100000 --months 24 --pd 3% --lgd 45% --running-cost 2 --funding 14 --target 15"
        assert "19.78% a year" in custo(out, "quote", *loan.split(), "--date", "2027-01-04")

    built = project.build(data, out, *NO_TESTS)
    assert_same_marts(ours := built.marts(), clean)
    assert not built.rows("from information_schema.tables where table_name = 'stg_cosif__files'")
    for name, frame in promised.items():
        assert list(ours[name])[: frame.shape[1]] == list(frame), name


def test_its_vars_are_all_there(release):
    old, new = (yaml.safe_load((root / "dbt_project.yml").read_text())["vars"] for root in (release, ROOT))
    assert old.keys() <= new.keys()


def test_its_commands_and_flags_are_all_there(release):
    def flags(root):
        run = subprocess.run([sys.executable, "-c", FLAGS], env={"PYTHONPATH": root / "src"}, capture_output=True)
        return set(run.stdout.splitlines())

    assert b"build --target" in (promised := flags(release)) and promised <= flags(ROOT)


def test_its_functions_classes_and_arguments_are_all_there(release):
    def check(node, owner):
        ours = getattr(owner, node.name)
        if isinstance(node, ast.ClassDef):
            fields = [item.target.id for item in node.body if isinstance(item, ast.AnnAssign)]
            assert list(getattr(ours, "__annotations__", {}))[: len(fields)] == fields, node.name
            for method in public(node):
                check(method, ours)
        elif callable(ours):
            names = [argument.arg for argument in node.args.args if argument.arg != "cls"]
            parameters = list(inspect.signature(ours).parameters)
            assert parameters[: len(names)] == names, node.name
            assert {argument.arg for argument in node.args.kwonlyargs} <= set(parameters), node.name

    def public(parent):
        return [n for n in parent.body if isinstance(n, ast.FunctionDef | ast.ClassDef) and not n.name.startswith("_")]

    for path in (release / "src").rglob("*.py"):
        name = ".".join(path.relative_to(release / "src").with_suffix("").parts).removesuffix(".__init__")
        if name.endswith("__main__"):
            continue
        module, tree = importlib.import_module(name), ast.parse(path.read_text(encoding="utf-8"))
        for node in public(tree):
            check(node, module)
        if release.name.startswith(RELEASES[-1]):  # constants are not promised, but none was lost in a move
            constants = [node.targets[0] for node in tree.body if isinstance(node, ast.Assign)]
            names = [target.id for target in constants if isinstance(target, ast.Name) and target.id.isupper()]
            assert {constant for constant in names if not hasattr(module, constant)} == UNPROMISED.get(name, set())
