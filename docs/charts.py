"""Draws the README's chart from a warehouse built on the public files: python docs/charts.py"""

from pathlib import Path

import duckdb
import matplotlib.pyplot as plt

from custo_credito import settings


def draw(path: Path) -> None:
    with duckdb.connect(str(settings.warehouse_path()), read_only=True) as warehouse:
        rows = warehouse.execute(
            "select * from marts.icc_comparison where method = 'public' and segment = 'total' and not is_synthetic "
            "order by reference_month"
        ).df()
    figure, axes = plt.subplots(figsize=(9, 3.8), layout="constrained")
    for column, name, height in (("icc_pct_aa", "ICC, % a year", 24.3), ("spread_pp", "Spread, p.p.", 16)):
        (bcb,) = axes.plot(rows["reference_month"], rows[f"published_{column}"], color="#999999", linewidth=3)
        (ours,) = axes.plot(rows["reference_month"], rows[column], color="#0b5cad", linewidth=1.3)
        axes.text(rows["reference_month"].iloc[0], height - 1.5, name)
    axes.legend([bcb, ours], ["Published by BCB", "Rebuilt from public series"], frameon=False, loc="upper center")
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", alpha=0.3)
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    draw(Path(__file__).with_name("icc.png"))
