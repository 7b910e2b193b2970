"""Opens a local page in headless Chromium, and notes what it complains about or asks for."""

import csv
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
FLAGS += ["--disable-gpu"]
DESKTOP, PHONE = (1280, 900), (390, 800)


@contextmanager
def opened(path, size, address="", within=None):
    """The page may ask only for itself, or for the files of the folder `within`."""
    chromium = shutil.which("chromium") or pytest.skip("chromium is not on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
        page, faults = browser.new_page(viewport={"width": size[0], "height": size[1]}, offline=True), []
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        local = ((within or path).as_uri(), "data:", "blob:")
        page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
        page.on("requestfailed", lambda request: "ABORTED" in request.failure or faults.append(request.url))
        page.goto(path.as_uri() + address)
        yield page
        browser.close()
    assert not faults[:3]


def settled(page):
    """Waits until the views of the address are shown and drawn."""
    page.wait_for_function("document.body.dataset.ready && (!menus.length || window.Plotly)")
    page.wait_for_function("[...document.querySelectorAll('figure:not([hidden]) .chart')].every(chart => chart.data)")
    return page


def downloaded(page, chart, language):
    """A chart's CSV, as its name and its rows."""
    with page.expect_download() as download:
        page.click(f"#{chart} .download")
    lines = download.value.path().read_text(encoding="utf-8-sig").splitlines()
    return download.value.suggested_filename, list(csv.DictReader(lines, delimiter=";" if language == "pt" else ","))
