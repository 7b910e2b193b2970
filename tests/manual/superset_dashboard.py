"""Has a real Apache Superset import the dashboard and draw its tabs. It is too large an install for CI.

    python -m venv superset && superset/bin/pip install apache-superset==6.1.0 duckdb==1.1.3 duckdb-engine playwright
    superset/bin/pip install rich cachetools "flask-caching<2.4"    # which Superset needs and does not declare
    custo dashboard && superset/bin/python tests/manual/superset_dashboard.py warehouse/superset.zip pictures

It needs chromium on the PATH.
"""

import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path


def check(bundle, pictures):
    from superset.app import create_app

    app, password = create_app(), secrets.token_hex()
    with app.app_context():
        security = app.appbuilder.sm
        security.add_user("admin", "a", "a", "admin@localhost", security.find_role("Admin"), password)
    client = app.test_client()
    client.post("/login/", data={"username": "admin", "password": password})
    with bundle.open("rb") as file:
        reply = client.post("/api/v1/dashboard/import/", data={"formData": (file, bundle.name)})
    assert reply.status_code == 200, reply.text
    photograph(app, client.get_cookie("session").value, pictures)


def photograph(app, session, pictures):
    from playwright.sync_api import sync_playwright
    from werkzeug.serving import make_server

    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.port}"
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking"]
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
        page = browser.new_page(viewport={"width": 1500, "height": 1100})
        page.route(lambda url: not url.startswith(address), lambda route: route.abort())
        page.context.add_cookies([{"name": "session", "value": session, "url": address}])
        page.goto(f"{address}/superset/dashboard/custo-credito/")
        for tab, canvases in (("Nation", 3), ("Banks", 5)):
            page.get_by_role("tab", name=tab).click(timeout=60_000)
            try:
                page.wait_for_function(f"document.querySelectorAll('.chart-container canvas').length >= {canvases}")
            finally:
                page.wait_for_timeout(4000)
                page.screenshot(path=pictures / f"{tab}.png")
            assert not page.locator(".ant-alert-error").count()
    server.shutdown()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        Path(home, "config.py").write_text(
            f"SECRET_KEY = '{secrets.token_hex()}'\nWTF_CSRF_ENABLED = False\nTALISMAN_ENABLED = False\n"
        )
        os.environ |= {"SUPERSET_HOME": home, "SUPERSET_CONFIG_PATH": f"{home}/config.py"}
        for command in (["db", "upgrade"], ["init"]):
            subprocess.run([Path(sys.executable).with_name("superset"), *command], check=True, capture_output=True)
        Path(sys.argv[2]).mkdir(exist_ok=True)
        check(Path(sys.argv[1]), Path(sys.argv[2]))
