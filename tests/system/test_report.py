"""The report and the manual's queries, on the real files."""

import pytest
from browser import DESKTOP, PHONE, opened
from report_checks import assert_sound
from support import custo
from transcripts import assert_queries_give_what_is_shown


def report(built, language):
    if not (path := built.out / f"{language}.html").exists():
        custo(built.out, "report", "--language", language, "-o", str(path))
    return path


@pytest.mark.parametrize(("language", "size"), [("en", DESKTOP), ("en", PHONE), ("pt", DESKTOP), ("pt", PHONE)])
def test_the_report_on_real_files(extended_built, language, size):
    sections = ["cost", "outlook", "components", "banks"]
    assert 24.3 in assert_sound(report(extended_built, language), size, language, sections)


def test_one_menu_picks_a_banks_rates_and_costs_and_warnings_show(extended_built):
    with opened(report(extended_built, "en"), DESKTOP) as page:
        page.select_option("#banks .shared select", label="Itaú")
        assert "In December 2025, the largest book of Itaú" in page.inner_text("#banks .finding")
        assert "In 2025 its loans" in page.inner_text("#banks .finding")
        assert "held at our floor" in page.inner_text("#bank_spread .own-doubts")
        assert "Treasury" in page.inner_text("#bank_profit") and "The whole book" in page.inner_text("#bank_book")
        page.select_option("#bank_ranking select", label="Personal loans")
        assert "miss the nation" in page.inner_text("#bank_ranking .own-doubts")
        assert page.inner_text("#bank_ranking .quality") == "Quality: caution"
        assert page.inner_text("#icc .quality") == page.inner_text(".tiles .quality >> nth=0") == "Quality: good"
        assert page.locator(".synthetic").count() == 0


def test_the_economists_guide_runs(extended_built):
    assert_queries_give_what_is_shown("docs/guides/economist.md", extended_built)


def test_the_report_opens_on_the_public_files_alone(public_built):
    custo(public_built.out, "report")
    assert assert_sound(public_built.out / "report.html", PHONE, "en", ["cost", "outlook", "components", "banks"])
