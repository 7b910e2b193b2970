"""Lays the simulation out as an input folder."""

import zipfile
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import LENDERS
from custo_credito.sample.ledger import ledgers
from custo_credito.sample.loans import Simulation
from custo_credito.sample.positions import all_positions, all_totals
from custo_credito.sample.write_3040 import write_3040
from custo_credito.sample.write_3050 import weekly_3050s
from custo_credito.sample.write_b3 import daily_curves
from custo_credito.sample.write_banks import ifdata, lender_rates
from custo_credito.sample.write_cosif import balancetes
from custo_credito.sample.write_sgs import focus_survey, with_modalities, write_sgs
from custo_credito.sample.write_tapes import write_assumptions, write_history, write_tapes


def write_files(simulation: Simulation, root: Path) -> None:
    for book in all_positions(simulation):
        for institution, loans in book.groupby("institution"):
            month = market.month_text(loans["reference_month"].iloc[0])
            _write_remessa(_folder(root, f"scr3040/{institution}"), month, loans)
    totals = all_totals(simulation)
    for lender in LENDERS.values():
        if lender.files_3050:
            weeks = weekly_3050s(simulation, totals, lender.cnpj_root)
            _zip(_folder(root, "scr3050") / f"{lender.cnpj_root}.zip", ((f"{day}.xml", x.encode()) for day, x in weeks))
    write_sgs(_folder(root, "sgs"), totals)
    (_folder(root, "focus") / "selic.csv").write_bytes(focus_survey(with_modalities(totals)))
    books = ledgers(simulation, totals)
    _zip(
        _folder(root, "cosif") / "balancetes.zip",
        balancetes(books[books["year"] > market.year_of(simulation.known_months[0]) - (not simulation.history)]),
    )
    _zip(_folder(root, "ifdata") / "ifdata.zip", ifdata(books, with_modalities(totals)))
    (_folder(root, "rates") / "taxas.csv").write_bytes(lender_rates(with_modalities(totals)))
    write_tapes(_folder(root, "portfolios"), _folder(root, "pricing"), simulation.seed)
    write_assumptions(root / "assumptions")
    write_history(root / "histories", root / "quotes", simulation.seed)
    _zip(_folder(root, "b3") / "curves.zip", daily_curves(simulation))
    lenders = pd.DataFrame(LENDERS.values())[["cnpj_root", "name", "macro_segment", "is_automaker_bank"]]
    staff = books.groupby([books["institution"].rename("cnpj_root"), "year"])["employees"].last().reset_index()
    lenders = staff.merge(lenders, how="left").fillna({"macro_segment": "b1"})
    lenders["is_automaker_bank"] = lenders["is_automaker_bank"].eq(True)
    lenders.to_csv(_folder(root, "institutions") / "lenders.csv", index=False, lineterminator="\n", float_format="%.4f")


def _write_remessa(folder: Path, month: str, book: pd.DataFrame) -> None:
    """Each June is sent again, in two parts, after a first remessa that left loans out."""
    first_half = book["borrower"] <= book["borrower"].median()
    if month.endswith("-06") and not first_half.all():
        write_3040(folder / f"{month}.xml", book[first_half])
        write_3040(folder / f"{month}_r2_p1.xml", book[first_half], remessa=2, is_last=False)
        write_3040(folder / f"{month}_r2_p2.xml", book[~first_half], remessa=2, part=2)
    else:
        write_3040(folder / f"{month}.xml", book)


def _folder(root: Path, name: str) -> Path:
    (root / name).mkdir(parents=True, exist_ok=True)
    return root / name


def _zip(path: Path, members: Iterable[tuple[str, bytes]]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members:
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)  # undated, so the bytes repeat
