"""Has Apache Superset chart a published mart. It is too large an install for CI.

    python -m venv superset && superset/bin/pip install apache-superset==6.1.0 duckdb==1.1.3 duckdb-engine
    superset/bin/pip install rich cachetools "flask-caching<2.4"    # which Superset needs and does not declare
    superset/bin/python tests/manual/superset_chart.py warehouse/published/custo_credito.duckdb [picture.png]

With a picture's name it also needs playwright and chromium.
"""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

QUERY = {
    "columns": [
        {
            "columnType": "BASE_AXIS",
            "sqlExpression": "reference_month",
            "label": "reference_month",
            "expressionType": "SQL",
        },
        "method",
    ],
    "metrics": [{"expressionType": "SQL", "sqlExpression": "max(icc_pct_aa)", "label": "ICC"}],
    "extras": {"where": "institution = 'all' and segment = 'total'"},
}


def chart(published, picture):
    from superset.app import create_app

    app, password = create_app(), secrets.token_hex()
    with app.app_context():
        security = app.appbuilder.sm
        security.add_user("admin", "a", "a", "admin@localhost", security.find_role("Admin"), password)
    client = app.test_client()
    client.post("/login/", data={"username": "admin", "password": password})

    def post(path, **body):
        reply = client.post(f"/api/v1/{path}", json=body)
        assert reply.status_code in (200, 201), reply.text
        return reply.json

    read_only = json.dumps({"engine_params": {"connect_args": {"read_only": True}}})
    database = post("database/", database_name="custo", sqlalchemy_uri=f"duckdb:///{published}", extra=read_only)["id"]
    dataset = post("dataset/", database=database, schema="marts", table_name="icc")["id"]
    rows = post("chart/data", datasource={"id": dataset, "type": "table"}, queries=[QUERY])["result"][0]["data"]
    assert rows
    print(f"Superset read {len(rows)} points, the last being", max(rows, key=lambda row: row["reference_month"]))

    where = {"clause": "WHERE", "expressionType": "SQL", "sqlExpression": QUERY["extras"]["where"]}
    form = {"viz_type": "echarts_timeseries_line", "x_axis": "reference_month", "groupby": ["method"]}
    form |= {"metrics": QUERY["metrics"], "adhoc_filters": [where]}
    saved = post(
        "chart/",
        slice_name="ICC",
        datasource_id=dataset,
        datasource_type="table",
        params=json.dumps(form),
        viz_type=form["viz_type"],
    )
    if picture:
        photograph(app, client.get_cookie("session").value, f"/explore/?slice_id={saved['id']}", picture)


def photograph(app, session, path, picture):
    from playwright.sync_api import sync_playwright
    from werkzeug.serving import make_server

    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{server.port}"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page = browser.new_page(viewport={"width": 1400, "height": 800})
        page.route(lambda url: not url.startswith(address), lambda route: route.abort())
        page.context.add_cookies([{"name": "session", "value": session, "url": address}])
        page.goto(address + path)
        page.wait_for_selector(".chart-container canvas", timeout=90_000)
        page.wait_for_timeout(2000)
        page.screenshot(path=picture)
    server.shutdown()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        Path(home, "config.py").write_text(
            f"SECRET_KEY = '{secrets.token_hex()}'\nWTF_CSRF_ENABLED = False\nTALISMAN_ENABLED = False\n"
        )
        os.environ |= {"SUPERSET_HOME": home, "SUPERSET_CONFIG_PATH": f"{home}/config.py"}
        for command in (["db", "upgrade"], ["init"]):
            subprocess.run([Path(sys.executable).with_name("superset"), *command], check=True, capture_output=True)
        chart(Path(sys.argv[1]).absolute(), sys.argv[2] if sys.argv[2:] else None)
