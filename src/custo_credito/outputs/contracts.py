"""Each 3040 contract's price, for the lender's own use. This is the only output that names borrowers."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.outputs.export import STARTS_A_FORMULA, write_table
from custo_credito.storage import companion
from custo_credito.storage.companion import CONTRACTS
from custo_credito.storage.reading import reading


def export_contracts(path: Path, language: str | None = None, keys: bool = False) -> None:
    """A workbook, or a CSV with a language or `keys` chosen, is written as any mart's is, for Excel.

    Otherwise a CSV has commas, decimal points and the columns' own names, for the programs that read it.
    """
    if (ending := path.suffix.lower()) not in (".csv", ".xlsx", ".parquet"):
        raise CustoError(_("the contracts' file must end in .csv, .xlsx or .parquet"))
    with reading() as edition:
        if companion.current() is None:
            edition.execute(f"create temporary view contracts as {CONTRACTS}")
        if not edition.execute("from contracts limit 1").fetchall():
            raise CustoError(_("no 3040 is priced, so there are no contracts; put one in scr3040/ and build"))
        if ending == ".parquet":
            edition.table("contracts").write_parquet(str(path))
        elif ending == ".xlsx" or language or keys:
            write_table(edition, "contracts", path, language, keys)
        else:
            _write_plain_csv(edition, path)


def _write_plain_csv(edition: DuckDBPyConnection, path: Path) -> None:
    """Someone may open this one in Excel too, so no text in it may start a formula."""
    texts = [name for name, kind, *_rest in edition.execute("describe contracts").fetchall() if kind == "VARCHAR"]
    pattern = f"^({STARTS_A_FORMULA.pattern})"
    guarded = ", ".join(f"if(regexp_matches({name}, '{pattern}'), '''' || {name}, {name}) as {name}" for name in texts)
    edition.sql(f"select * replace ({guarded}) from contracts").write_csv(str(path))
