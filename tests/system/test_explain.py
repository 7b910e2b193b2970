"""`custo explain` multiplies back, and the guides' and the dashboard's queries run."""

import re
import subprocess
import zipfile

import pytest
import yaml
from support import BIN, ROOT, custo
from transcripts import assert_queries_give_what_is_shown, assert_shows, steps

from custo_credito.engine.seeds import seed_rows
from custo_credito.language.words import TEXTS


@pytest.mark.parametrize(
    ("method", "lender", "segment", "file"),
    [
        ("official", "99000001", "total", "scr3050/99000001.zip"),
        ("contract", "all", "free_pf", "scr3040/99000004/2025-05.xml"),
        ("public", "all", "earmarked", "sgs/credito.csv"),
    ],
)
def test_the_printed_steps_multiply_back(sample_built, method, lender, segment, file):
    choices = ["--month", "2025-05", "--method", method, "--lender", lender, "--segment", segment]
    text = custo(sample_built.out, "explain", *choices, "--modality", "all")
    shares = [float(share) for share in re.findall(r"^   \D.*?\) *(\d\.\d{8}) ", text, re.M)]
    monthly = 0
    for block in text.split("Safras of ")[1:]:
        safras = re.findall(r"^   \d{4}-\d\d +(\S+) +(\S+)", block, re.M)
        monthly += shares.pop(0) * sum(float(weight) * float(rate) for weight, rate in safras)
    expected = sample_built.value(
        f"select icc_pct_aa from icc where reference_month = '2025-05-01' and method = '{method}' "
        f"and institution = '{lender}' and segment = '{segment}'"
    )
    assert not shares
    assert 100 * ((1 + monthly / 100) ** 12 - 1) == pytest.approx(expected, abs=1e-4)
    assert file in text
    assert set(re.findall(r"\bint_\w+", text)) <= {path.stem for path in (ROOT / "models").rglob("*.sql")}


def test_a_wrong_choice_is_told_the_right_ones(sample_built):
    assert "sgs/credito.csv: series 25351" in custo(sample_built.out, "explain", "--method", "published")
    command = [BIN / "custo", "explain", "--method", "official", "--lender", "99000005"]
    run = subprocess.run(command, env={"CUSTO_OUT": sample_built.out}, capture_output=True, text=True)
    assert (run.returncode, "the choices are: 99000001, " in run.stderr) == (1, True)


@pytest.mark.parametrize("guide", ["lender", "supervisor"])
def test_the_guides_run(sample_built, guide):
    assert_queries_give_what_is_shown(f"docs/guides/{guide}.md", sample_built)


@pytest.mark.parametrize(("page", "language"), [("README.md", "en"), ("README.pt-BR.md", "pt")])
def test_the_readme_shows_what_a_build_ends_with(sample_built, page, language):
    printed = custo(sample_built.out, "headline", "--language", language)
    without_note = printed.splitlines(keepends=True)[0] + printed.rpartition("\n\n")[2]
    assert_shows(steps(page)[0].shown, without_note)


def test_the_dashboards_datasets_have_rows(sample_built):
    custo(sample_built.out, "dashboard")
    with zipfile.ZipFile(sample_built.out / "superset.zip") as bundle:
        datasets = [yaml.safe_load(bundle.read(name)) for name in bundle.namelist() if "/datasets/" in name]
    empty = [dataset["table_name"] for dataset in datasets if sample_built.frame(dataset["sql"]).empty]
    assert (len(datasets), empty) == (9, [])


def test_the_report_has_words_for_what_the_seeds_name():
    names = [f"step_{row['criterion']}" for row in seed_rows("tpb_steps")]
    names += [row["scenario"] for seed in ("what_if_scenarios", "selic_scenarios") for row in seed_rows(seed)]
    assert set(names) <= TEXTS.keys()
    for english, portuguese in TEXTS.values():
        assert set(re.findall(r"{\w+}", english)) == set(re.findall(r"{\w+}", portuguese))
