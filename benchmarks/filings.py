"""Large synthetic 3040s, with the sample's series and curves around them."""

import re
import shutil
from pathlib import Path

import pandas as pd

from custo_credito.sample import market, write_sample
from custo_credito.sample.loans import simulate
from custo_credito.sample.positions import positions
from custo_credito.sample.write_3040 import write_3040

OPERATIONS_AT_SIZE_ONE = 950
SIMULATED_AT_MOST = 250_000
"""Past this, the simulated book is repeated under other borrowers, which is much quicker."""
PERIOD = [("2024-07", "2025-01")]
NAMES = re.compile(rb'<Cli Cd="| CongEcon="| IPOC="99000001|Tp="0316" Cd="99000001')


def write_market(data: Path, periods: list[tuple[str, str]] = PERIOD) -> None:
    write_sample(data, size=0.1, periods=periods)
    for folder in ("scr3040", "scr3050", "cosif", "portfolios", "pricing", "ifdata", "rates"):
        shutil.rmtree(data / folder)
    (data / "scr3040").mkdir()


def write_month(path: Path, operations: int) -> None:
    """One lender's 3040 of January 2025, in one part of about that many operations."""
    copies = -(-operations // SIMULATED_AT_MOST)
    book = positions(simulate(operations / copies / OPERATIONS_AT_SIZE_ONE, 1, PERIOD), market.month_number("2025-01"))
    _write(path, book)
    repeat(path, path, copies)


def write_book(folder: Path, operations: int, period: tuple[str, str]) -> None:
    """One lender's 3040s, of that many operations on average, which are granted, fall late, and are repaid or lost."""
    months = range(market.month_number(period[0]), market.month_number(period[1]) + 1)
    trial = simulate(1, 1, [period])
    listed = sum((~positions(trial, month)["is_small"]).sum() for month in months) / len(months)
    simulation = simulate(operations / listed, 1, [period])
    folder.mkdir()
    for month in months:
        _write(folder / f"{market.month_text(month)}.xml", positions(simulation, month))


def _write(path: Path, book: pd.DataFrame) -> None:
    write_3040(path, book.assign(institution="99000001").sort_values("borrower", kind="stable"))


def repeat(source: Path, path: Path, copies: int) -> None:
    """Each copy has borrowers, groups and IPOCs of its own."""
    text = source.read_bytes()
    start, end = text.index(b"<Cli "), text.rindex(b"</Cli>\n") + 7
    with path.open("wb") as out:
        out.write(text[:start])
        out.writelines(NAMES.sub(rb"\g<0>%02d" % copy, text[start:end]) for copy in range(copies))
        out.write(text[end:])
