"""Adding a month to 24, beside a full build: python benchmarks/monthly_run.py [operations a month]"""

import json
import sys
import tempfile
from pathlib import Path

from compiled import build_models
from filings import write_market, write_month


def work(data: Path, out: Path) -> tuple[float, float]:
    """Seconds in landing the 3040s, and in the operation-grain models."""
    seconds = build_models(data, out, "+tag:operation_grain", "--threads", "1")
    nodes = json.loads((out / "target/manifest.json").read_text())["nodes"].values()
    return seconds["raw_scr3040__files"], sum(seconds[n["name"]] for n in nodes if is_operation_grain(n))


def is_operation_grain(node: dict) -> bool:
    return node["config"]["materialized"] == "operation_grain"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        data, out, model = Path(folder, "data"), Path(folder, "out"), Path(folder, "month.xml")
        write_market(data)
        write_month(model, int(sys.argv[1]) if sys.argv[1:] else 400_000)
        text = model.read_bytes()
        months = [f"{2025 + n // 12}-{n % 12 + 1:02d}" for n in range(25)]
        for month in months:
            if month == months[-1]:
                full, unchanged = work(data, out), work(data, out)
            (data / f"scr3040/{month}.xml").write_bytes(text.replace(b'DtBase="2025-01', f'DtBase="{month}'.encode()))
        for name, (landing, sql) in (("24 months", full), ("Nothing new", unchanged), ("One more", work(data, out))):
            shares = f"{sql / full[1]:.0%} of the full build's SQL, {(landing + sql) / sum(full):.0%} of both"
            print(f"{name:<12} landing {landing:6.2f} s, SQL {sql:6.2f} s: {shares}")
