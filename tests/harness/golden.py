"""Each model's totals on the sample. They prove no formula right: they show that a change moved a figure, and where.

After a change that should move figures, `make golden` writes them again; read the difference before committing it.
"""

import json
import math
from pathlib import Path

import duckdb

from custo_credito import settings

FILE = Path(__file__).with_name("golden.json")
ROOT = FILE.parents[2]
NOT_REPEATABLE = ("edition",)
"""It holds the time."""
NOISE = ("_id", "_error")
"""Row numbers and hashes, and what is left of rounding."""


def totals(session, query):
    """The rows, the filled cells of text and dates, and for each other column the sum of its magnitudes."""
    relation = session.sql(query)
    kinds = {name: str(kind) for name, kind in zip(relation.columns, relation.types, strict=True)}
    numbers = [name for name, kind in kinds.items() if kind in ("DOUBLE", "BIGINT", "INTEGER", "HUGEINT", "BOOLEAN")]
    filled = " + ".join(["0", *(f'count("{name}")' for name in kinds if name not in numbers)])
    sums = [f'coalesce(sum(abs("{name}"::double)), 0)' for name in numbers if not name.endswith(NOISE)]
    return [float(total) for total in relation.aggregate(", ".join(["count(*)", filled, *sums])).fetchall()[0]]


def agree(ours, theirs):
    return len(ours) == len(theirs) and all(
        math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-6) for a, b in zip(ours, theirs, strict=True)
    )


def of_warehouse(path):
    models = sorted(file.stem for file in ROOT.glob("models/**/*.sql") if file.stem not in NOT_REPEATABLE)
    with duckdb.connect(str(path), read_only=True) as session:
        session.execute("set search_path = 'staging,intermediate,marts'")
        return {model: totals(session, f"from {model}") for model in models}


if __name__ == "__main__":
    found = of_warehouse(settings.warehouse_path())
    lines = [f'"{model}": {json.dumps([float(f"{n:.7g}") for n in row])}' for model, row in found.items()]
    FILE.write_text("{\n" + ",\n".join(lines).replace(".0,", ",").replace(".0]", "]") + "\n}\n")
