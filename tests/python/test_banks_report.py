"""The report and the manual's queries, on the real files."""

import pytest
from browser import DESKTOP, PHONE, opened
from report_checks import assert_sound
from support import custo, guide_queries


@pytest.mark.parametrize(("language", "size"), [("en", DESKTOP), ("en", PHONE), ("pt", DESKTOP), ("pt", PHONE)])
def test_the_report_on_real_files(extended_built, language, size):
    path = extended_built.out / f"{language}.html"
    if not path.exists():
        custo(extended_built.out, "report", "--language", language, "-o", str(path))
    assert 24.2 in assert_sound(path, size, language, ["cost", "outlook", "components", "banks"])


def test_one_menu_picks_a_banks_rates_and_costs_and_warnings_show(extended_built):
    custo(extended_built.out, "report")
    with opened(extended_built.out / "report.html", DESKTOP) as page:
        page.select_option("#banks .shared select", label="ITAU")
        assert "In December 2025, the largest book of ITAU" in page.inner_text("#banks .finding")
        assert "In 2025 its loans" in page.inner_text("#banks .finding")
        page.select_option("#bank_ranking select", label="Personal loans")
        assert "miss the nation" in page.inner_text("#bank_ranking .doubts")
        assert page.locator(".synthetic").count() == 0


def test_the_economists_guide_runs(extended_built):
    for query in guide_queries("economist"):
        assert extended_built.rows(query), query
