"""Each 3040 contract's price, and who the largest borrowers are. These are the only outputs that name borrowers."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.outputs.export import STARTS_A_FORMULA, write_table
from custo_credito.storage import companion
from custo_credito.storage.companion import CONTRACTS, PRICED
from custo_credito.storage.reading import reading

LARGEST = """
    create temporary view largest as
    select reference_month, portfolio, borrower_rank,
        case when not (is_group or contains(borrower, '/')) then borrower end as borrower,
        case when is_group then borrower[7:] end as economic_group, exposure_brl, change_brl, defaulted_brl,
        economic_capital_brl
    from largest_borrowers
    join (select distinct reference_month, institution, borrower_rank, borrower from int_book__borrowers)
        using (reference_month, institution, borrower_rank)
    order by all
"""


def export_contracts(path: Path, language: str | None = None, keys: bool = False) -> None:
    """A workbook, or a CSV with a language or `keys` chosen, is written as any mart's is, for Excel.

    Otherwise a CSV has commas, decimal points and the columns' own names, for the programs that read it.
    """
    with reading() as edition:
        find_contracts(edition)
        if not edition.execute("from contracts limit 1").fetchall():
            raise CustoError(_("no 3040 is priced, so there are no contracts; put one in scr3040/ and build"))
        _write(edition, "contracts", path, language, keys)


def export_largest(path: Path, language: str | None = None, keys: bool = False) -> None:
    """Every month's `largest_borrowers` with their identifiers, in the formats of `export_contracts`."""
    with reading() as edition:
        if not _ranks_borrowers(edition):
            raise CustoError(_("this edition does not rank borrowers; run custo build"))
        edition.execute(LARGEST)
        _write(edition, "largest", path, language, keys)


def find_contracts(edition: DuckDBPyConnection) -> None:
    """Without a companion they are read from the warehouse, where an earlier release left fewer columns."""
    if companion.current() is None:
        query = CONTRACTS if _ranks_borrowers(edition) else PRICED.format(columns="", joins="")
        edition.execute(f"create temporary view contracts as {query}")


def _ranks_borrowers(edition: DuckDBPyConnection) -> bool:
    return bool(edition.execute("from duckdb_tables() where table_name = 'int_book__borrowers'").fetchall())


def _write(edition: DuckDBPyConnection, table: str, path: Path, language: str | None, keys: bool) -> None:
    if (ending := path.suffix.lower()) not in (".csv", ".xlsx", ".parquet"):
        raise CustoError(_("the contracts' file must end in .csv, .xlsx or .parquet"))
    if ending == ".parquet":
        edition.table(table).write_parquet(str(path))
    elif ending == ".xlsx" or language or keys:
        write_table(edition, table, path, language, keys)
    else:
        _write_plain_csv(edition, table, path)


def _write_plain_csv(edition: DuckDBPyConnection, table: str, path: Path) -> None:
    """Someone may open this one in Excel too, so no text in it may start a formula."""
    texts = [name for name, kind, *_rest in edition.execute(f"describe {table}").fetchall() if kind == "VARCHAR"]
    pattern = f"^({STARTS_A_FORMULA.pattern})"
    guarded = ", ".join(f"if(regexp_matches({name}, '{pattern}'), '''' || {name}, {name}) as {name}" for name in texts)
    edition.sql(f"select * replace ({guarded}) from {table}").write_csv(str(path))
