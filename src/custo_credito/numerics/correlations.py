"""Whether the correlations that a user typed can hold together."""

import numpy as np
import pyarrow as pa

from custo_credito.errors import CustoError
from custo_credito.language.messages import _

ROUNDING = 1e-9


def with_valid_correlations(assumptions: pa.Table) -> pa.Table:
    """Returns the rows as they are, unless their correlations make no correlation matrix."""
    rows = [row for row in assumptions.to_pylist() if row["kind"] == "correlation"]
    sectors = sorted({row[side] for row in rows for side in ("sector_a", "sector_b")})
    matrix = np.eye(len(sectors))
    for row in rows:
        a, b = sectors.index(row["sector_a"]), sectors.index(row["sector_b"])
        matrix[a, b] = matrix[b, a] = row["correlation"]
    values, vectors = np.linalg.eigh(matrix)
    if rows and values[0] < -ROUNDING:
        culprits = [sectors[n] for n in np.argsort(-np.abs(vectors[:, 0]))[:3]]
        row = next((row for row in rows if {row["sector_a"], row["sector_b"]} <= set(culprits)), rows[0])
        raise CustoError(
            _(
                "{file_name}, line {line}: this is no correlation matrix, as it is not positive semidefinite (an "
                "eigenvalue is {lowest:.3g}). Look at {names}; pairs that are not given count as zero",
                file_name=row["file_name"],
                line=row["line"],
                lowest=values[0],
                names=", ".join(sorted(culprits)),
            )
        )
    return assumptions
