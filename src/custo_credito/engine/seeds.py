"""The project's seeds, for the Python that needs their codes."""

import csv

from custo_credito import settings


def seed_rows(name: str) -> list[dict[str, str]]:
    path = next((settings.project_dir() / "seeds").rglob(f"{name}.csv"))
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
