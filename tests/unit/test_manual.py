"""The manual's examples, references and links. Its commands and queries are run by the tests in system/."""

import argparse
import json
import re

import pytest
from examples import EXAMPLE, faults, numbers
from graph import FILES, ROOT, VARS
from transcripts import steps

from custo_credito import cli, settings
from custo_credito.engine.seeds import seed_rows
from custo_credito.readers import limits

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
}
EXAMPLES = [pytest.param(*found, id=page) for page, text in PAGES.items() for found in EXAMPLE.findall(text)]
COMMANDS = next(act for act in cli.parser()._actions if isinstance(act, argparse._SubParsersAction)).choices


def code(text):
    return set(re.findall(r"`([^`\n]+)`", text))


def flags(parser):
    return {flag for action in parser._actions for flag in action.option_strings or [action.dest]}


@pytest.mark.parametrize(("names", "text"), [one for one in EXAMPLES if one.id != "docs/development.md"])
def test_an_example_agrees_with_its_tests(names, text):
    assert list(faults(names, text)) == []


@pytest.mark.parametrize(
    ("right", "wrong"), [("= 1.75", "= 1.76"), ("R$900", "R$950"), ("32.53 − 12.68 = 19.85", "32.53 − 1 = 31.53")]
)
def test_a_wrong_example_is_caught(right, wrong):
    names, text = EXAMPLE.search(PAGES["docs/icc.md"]).groups()
    assert list(faults(names, text.replace(right, wrong)))


@pytest.mark.parametrize("paper", ["icc", "tpb", "decomposition", "bank-costs", "credit-risk"])
def test_each_paper_has_a_checked_example(paper):
    assert "## A worked example\n\n<!-- checked by: " in PAGES[f"docs/{paper}.md"]


@pytest.mark.parametrize("name", COMMANDS)
def test_a_commands_section_has_its_flags_and_no_others(name):
    top, *sections = PAGES["docs/commands.md"].split("\n## ")
    (section,) = (text for text in sections if text.startswith(f"custo {name}\n"))
    everywhere = flags(cli.parser()) - {"command"}
    assert everywhere <= code(top)
    assert flags(COMMANDS[name]) - everywhere <= code(section)
    assert set(re.findall(r"^\| `(-[-\w]+)", section, re.M)) <= flags(COMMANDS[name])


def test_every_var_is_listed_with_its_default():
    listed = re.findall(r"^\| `(\w+)` \| `(.*?)` \| \S", PAGES["docs/settings.md"].partition("## Vars")[2], re.M)
    assert dict(listed) == {name: var if isinstance(var, str) else json.dumps(var) for name, var in VARS.items()}


def test_every_variable_limit_folder_and_target_is_listed():
    files = [*ROOT.glob("src/**/*.py"), *ROOT.glob("macros/*/*.sql"), *ROOT.glob("*.yml")]
    read = {name for path in files for name in re.findall(r"CUSTO_(?!MAX_)[A-Z_]+", path.read_text(encoding="utf-8"))}
    assert read <= code(PAGES["docs/settings.md"])
    assert limits.DEFAULTS.keys() <= code(PAGES["docs/inputs.md"])
    assert {f"{name}/" for name in settings.FOLDERS} <= code(PAGES["docs/inputs.md"] + PAGES["docs/typed-tables.md"])
    targets = re.search(r"\.PHONY: (.*)", (ROOT / "Makefile").read_text())[1].split()
    assert {f"make {name}" for name in targets} <= code(PAGES["docs/commands.md"] + PAGES["docs/development.md"])


def test_every_mart_is_listed_and_what_is_named_exists():
    assert {name for name, path in FILES.items() if "marts" in path.parts[-3:]} <= code(PAGES["docs/marts.md"])
    assert set(re.findall(r"`((?:int|stg)_\w+__\w+)`", "".join(PAGES.values()))) <= FILES.keys()
    faults_of_files = PAGES["docs/inputs.md"].partition("| Code |")[2].partition("\n\n")[0]
    assert code(faults_of_files) - {"ratings/"} <= {row["code"] for row in seed_rows("notice_catalogue")}


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = ((ROOT / page).parent / path).resolve() if path else ROOT / page
        assert target.exists(), path
        titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


def test_the_readme_leads_to_every_page():
    linked = set(re.findall(r"\]\((docs/[^)#]+\.md)", PAGES["README.md"] + PAGES["README.pt-BR.md"]))
    assert linked == {page for page in PAGES if page.startswith("docs/")}


@pytest.mark.parametrize("page", ["README.md", "README.pt-BR.md"])
def test_the_readme_only_repeats_figures(page):
    pages, text = re.search(r"<!-- repeats: (.*?) -->(.*?)\n#", PAGES[page], re.S).groups()
    assert set(numbers(re.sub(r"(\d),(\d)", r"\1.\2", text))) <= set(numbers("".join(map(PAGES.get, pages.split()))))


def test_the_portuguese_pages_keep_up():
    english, portuguese = (
        [step.text.replace("export CUSTO_LANGUAGE=pt\n", "") for step in steps(page)]
        for page in ("docs/tutorial.md", "docs/pt-BR/tutorial.md")
    )
    assert english == portuguese
    assert PAGES["docs/glossary.md"].count("\n|") == PAGES["docs/pt-BR/glossario.md"].count("\n|")
