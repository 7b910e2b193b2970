"""The site of all the real files, in a browser, as a reader uses it."""

import csv
import re
from urllib.parse import unquote, urldefrag, urlparse

import duckdb
import pytest
from browser import DESKTOP, PHONE, downloaded, opened, settled
from report_checks import CHOOSE_EACH
from support import custo

from custo_credito.outputs.site.pages import PAGES

LINKS = "[...document.links].map(link => link.href)"


@pytest.fixture(scope="module")
def site(extended_built):
    assert "B3's terms require its consent" in custo(extended_built.out, "site")
    return extended_built.out / "site"


def reading(site, name, size=DESKTOP, address=""):
    return opened(site / name, size, address, within=site)


def test_the_site_is_light_and_released_downloads_keep_their_addresses(site, extended_built):
    assert sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) < 100e6
    assert sum((site / name).stat().st_size for name in ("index.html", "assets/style.css", "assets/page.js")) < 50e3
    listed, cut = (site / "en/downloads.html").read_text(encoding="utf-8"), []
    for parquet in (extended_built.out / "published").glob("*.parquet"):
        ours = site / "marts" / parquet.name
        whole, kept = (duckdb.read_parquet(str(file)).shape[0] for file in (parquet, ours))
        assert whole == kept
        with ours.with_suffix(".csv").open(encoding="utf-8", newline="") as text:
            if whole > sum(1 for _ in csv.reader(text)) - 1:
                cut.append(parquet.stem)
    assert sorted(cut) == ["bank_rates", "icc_by_safra", "result_warnings"]
    assert listed.count("Because of its size, this CSV starts in") == 3
    assert re.search(r"icc.csv</a> \(3,586 rows, \d+ kB\)", listed)


@pytest.mark.parametrize(("language", "size"), [("pt", PHONE), ("en", DESKTOP)])
def test_every_link_leads_somewhere_and_every_page_is_sound(site, language, size):
    own = {site / getattr(page, language) for page in PAGES.values()}
    with reading(site, getattr(PAGES["home"], language), size) as page:
        for name, paths in PAGES.items():
            page.click(f"header nav a[href$='{getattr(paths, language)}']")
            settled(page)
            targets = [urldefrag(link) for link in page.evaluate(LINKS)]
            assert all(address.startswith(site.as_uri()) for address, _ in targets), name
            files = {site / unquote(urlparse(address).path) for address, _ in targets}
            assert all(file.is_file() for file in files) and own | {site / "docs.html"} <= files
            for address, anchor in (target for target in targets if target.fragment):
                text = (site / unquote(urlparse(address).path)).read_text(encoding="utf-8")
                assert f'id="{re.split("[=&]", anchor)[0]}"' in text, anchor
            assert page.evaluate(CHOOSE_EACH, 1 if name == "report" else 3) == [], name
            page.evaluate("name => document.querySelectorAll(name).forEach(box => box.open = true)", "details")
            assert page.evaluate("document.documentElement.scrollWidth") == size[0], name
            assert not re.search(r"\b(custo|dbt) (build|fetch|public|export|explain)", page.inner_text("body")), name
            assert "BCB" in page.inner_text("footer") and "B3" in page.inner_text("footer")
        page.click("header nav a[href$='docs.html']")
        page.click(f"#site a[href='{getattr(PAGES['banks'], language)}']")
        assert urldefrag(settled(page).url).url.endswith(getattr(PAGES["banks"], language))


def test_a_phones_first_screen_has_the_icc_its_change_its_cause_and_its_forecast(site):
    with reading(site, "index.html", (360, 640)) as page:
        lead, box = page.inner_text("#lead"), page.locator("#lead").bounding_box()
        assert page.get_attribute("html", "lang") == "pt-BR" and box["y"] + box["height"] < 640
        for fact in ("24,3% a.a.", "subiu 0,1 p.p. no mês", "Cartão de crédito rotativo (PF)", "para junho de 2027"):
            assert fact in lead


@pytest.mark.parametrize("size", [DESKTOP, PHONE])
def test_a_view_survives_reloading_history_other_pages_and_the_other_language(site, size):
    def shown():
        return [settled(page).inner_text(one) for one in ("#banks option:checked", "#bank_costs .about span")]

    with reading(site, "bancos.html", size) as page:
        first = shown()
        page.select_option("#banks select", label="Bradesco")
        chosen = shown()
        assert chosen != first and chosen[0] in chosen[1]
        for move, expected in ((page.reload, chosen), (page.go_back, first), (page.go_forward, chosen)):
            move()
            assert shown() == expected
        page.click("header nav >> text=Método")
        page.go_back()
        assert shown() == chosen
        page.click("header nav >> text=Método")
        page.click("header nav >> text=Bancos")
        assert shown() == chosen
        page.click("#bank_costs .link")
        page.click("text=English")
        assert shown()[0] == "Bradesco" and "en/banks.html#bank_costs=C" in page.url
        assert 0 <= page.locator("#bank_costs").bounding_box()["y"] < 100
        assert downloaded(page, "bank_costs", "en")[1][0]["selection"] == "Bradesco"
        page.goto(page.url.split("#")[0] + "#banks=gone")
        assert "is not in this edition" in settled(page).inner_text("#banks .shared")


def test_a_bank_is_found_by_keyboard_under_its_everyday_name_or_a_members(site):
    with reading(site, "en/banks.html") as page:
        names = settled(page).locator("#banks option").all_inner_texts()
        assert names.index("Bradesco") < names.index("Caixa") < names.index("Itaú") < names.index("Santander")
        for _ in range(13):  # the link that skips them, the header's eleven others and its name
            page.keyboard.press("Tab")
        page.keyboard.press("Tab")
        for typed, bank in (("nubank", "Nubank"), ("itau", "Itaú"), ("aymore", "Santander"), ("luizacred", "Itaú")):
            page.keyboard.type(typed)
            page.keyboard.press("Enter")
            assert settled(page).inner_text("#banks option:checked") == bank
        assert "No bank has a figure from December 2019 to June 2025" in page.inner_text("#bank_icc .left-out")


def test_a_chart_tells_its_range_its_basis_its_stand_ins_and_its_whole_labels(site):
    with reading(site, "en/components.html") as page:
        assert "Default\t4.51\t4.33 to 5.12\tloans over 90 days late" in settled(page).inner_text(
            "#decomposition .tables"
        )
        name, rows = downloaded(page, "decomposition", "en")
        (row,) = [row for row in rows if (row["series"], row["Year"]) == ("Default", "2025")]
        assert [float(row[end]) for end in ("low", "value", "high")] == pytest.approx([4.33, 4.51, 5.12], abs=0.005)
        assert name.startswith("decomposition_published.total_") and len(rows) == 14 * 5
        assert row["unit"] == "p.p." and "are not BCB's" in row["source"] and "write-offs" in row["notices"]
        page.click("#decomposition .data summary")
        assert "4.51 (4.33 – 5.12)" in page.inner_text("#decomposition .data table")
        assert page.inner_text("#decomposition .citation").count("components.html#decomposition=published.total") == 1

        page.click("header nav >> text=Products")
        told = settled(page).inner_text("#modalities")
        assert "Other free credit *" in told and "so they take that of a similar modality" in told
        assert "Card purchases that are paid in full" in told and "Card purchases without interest\tR$ 546.1" in told

        page.click("header nav >> text=Scenarios")
        rows = downloaded(settled(page), "projection", "en")[1]
        assert len({row["series"] for row in rows}) == 5 and sum(bool(row["low"]) for row in rows) == 4 * 24
        page.locator("#projection .chart").scroll_into_view_if_needed()
        box = page.locator("#projection .chart").bounding_box()
        page.mouse.move(box["x"] + 0.85 * box["width"], box["y"] + 100)
        page.wait_for_selector("#projection .hoverlayer text")
        assert "Market's Selic (Focus)" in page.text_content("#projection .hoverlayer")
