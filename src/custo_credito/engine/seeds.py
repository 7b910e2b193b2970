"""The project's seeds, for the Python that needs their codes."""

import csv
from pathlib import Path

from custo_credito import settings


def seed_path(name: str) -> Path:
    return next((settings.project_dir() / "seeds").rglob(f"{name}.csv"))


def seed_rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(seed_path(name).read_text(encoding="utf-8").splitlines()))
