"""Large synthetic 3040s, with the sample's series and curves around them."""

import shutil
from pathlib import Path

from custo_credito.sample import market, write_sample
from custo_credito.sample.loans import simulate
from custo_credito.sample.positions import positions
from custo_credito.sample.write_3040 import write_3040

OPERATIONS_AT_SIZE_ONE = 950
SIMULATED_AT_MOST = 250_000
"""Past this, the simulated book is repeated under other borrowers, which is much quicker."""
PERIOD = [("2024-07", "2025-01")]


def write_market(data: Path) -> None:
    write_sample(data, size=0.1, periods=PERIOD)
    for folder in ("scr3040", "scr3050", "cosif", "portfolios", "pricing", "ifdata", "rates"):
        shutil.rmtree(data / folder)
    (data / "scr3040").mkdir()


def write_month(path: Path, operations: int) -> None:
    """One lender's 3040 of January 2025, in one part of about that many operations."""
    copies = -(-operations // SIMULATED_AT_MOST)
    book = positions(simulate(operations / copies / OPERATIONS_AT_SIZE_ONE, 1, PERIOD), market.month_number("2025-01"))
    write_3040(path, book.assign(institution="99000001").sort_values("borrower", kind="stable"))
    text = path.read_bytes()
    start, end = text.index(b"<Cli "), text.rindex(b"</Cli>\n") + 7
    with path.open("wb") as out:
        out.write(text[:start])
        out.writelines(text[start:end].replace(b' Cd="', b' Cd="%02d' % copy) for copy in range(copies))
        out.write(text[end:])
