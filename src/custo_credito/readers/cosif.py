"""Cosif balancetes: BCB's public CSVs in every layout, and the XML that lenders file."""

import re
from collections.abc import Sequence
from typing import IO, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers import xml
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.dates import is_date, parse_date, read_dates
from custo_credito.readers.footers import drop_footer
from custo_credito.readers.headers import Header
from custo_credito.readers.identifiers import cnpj_root, read_cnpj_roots
from custo_credito.readers.numbers import read_numbers
from custo_credito.readers.tables import Table, read_tables
from custo_credito.readers.text import read_all
from custo_credito.readers.typed import as_rows

BALANCES = pa.schema(
    {
        "sheet": pa.string(),
        "line": pa.int64(),
        "reference_date": pa.date32(),
        "cosif_document": pa.int16(),
        "entity": pa.string(),
        "agency": pa.string(),
        "name": pa.string(),
        "taxonomy": pa.string(),
        "account": pa.int64(),
        "balance_brl": pa.float64(),
        "is_signed": pa.bool_(),
    }
)
NAMES = {
    "data_base": ("data", "date"),
    "documento": ("document",),
    "conta": ("account",),
    "saldo": ("balance",),
    "cnpj": (),
    "cod_conglomerado": (),
    "agencia": (),
    "nome_instituicao": ("nome_conglomerado",),
    "taxonomia": (),
}
REQUIRED = ("data_base", "documento", "conta", "saldo")
HEADER = Header(NAMES, [(*REQUIRED, "cnpj|cod_conglomerado")])
WHOLE_CONGLOMERATE = "consolidadoPaisExterior"
"""The block of a conglomerate's XML that the public CSV holds. Its other blocks repeat the accounts for its parts."""
USED_TITLES = {title for name, aliases in NAMES.items() for title in (name, *aliases)}
NO_DATA = b"NAO EXISTE DADOS"
CHECK_WEIGHTS = (3, 7, 1)


def check_digits(stems: np.ndarray) -> np.ndarray:
    """The check digit of each account, given without it."""
    return -sum(stems // 10**place % 10 * CHECK_WEIGHTS[place % 3] for place in range(9)) % 10


def are_accounts(accounts: np.ndarray) -> np.ndarray:
    """Eight digits in the chart to 2024 and ten from 2025, the last a check digit."""
    has_length = ((accounts >= 10**7) & (accounts < 10**8)) | ((accounts >= 10**9) & (accounts < 10**10))
    return has_length & (check_digits(accounts // 10) == accounts % 10)


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    data = read_all(stream)
    if xml.is_xml(data):
        return _read_filing(data, emit)
    if len(data) < 2000 and NO_DATA in data.replace(b"\x00", b"").upper():
        return Document("public_csv")
    tables = read_tables(data, HEADER, _("DATA_BASE, DOCUMENTO, CNPJ, CONTA and SALDO"), USED_TITLES)
    days = [day for table in tables if (day := _read_table(table, emit))]
    return Document("public_csv", reference_date=max(days, default=None), notes=tables[0].notes)


def is_header(cells: Sequence[str]) -> bool:
    return HEADER(cells)


def _read_table(table: Table, emit: Emit) -> Any:
    at = table.find(NAMES)
    drop_footer(table, at["data_base"], is_date)
    columns = {
        "reference_date": read_dates(table, at["data_base"]),
        "cosif_document": _whole_numbers(table, at["documento"], r"^\d{4}$", _("a document number")),
        "entity": read_cnpj_roots(table, at["cnpj"] if "cnpj" in at else at["cod_conglomerado"]),
        "account": _whole_numbers(table, at["conta"], r"^\d{8,10}$", _("a Cosif account")),
        "balance_brl": read_numbers(table, [at["saldo"]], usual="," if table.delimiter == ";" else "")[at["saldo"]],
        "is_signed": pa.repeat(True, len(table)),
    }
    if not are_accounts(columns["account"].unique().to_numpy()).all():
        table.refuse(~are_accounts(columns["account"].to_numpy()), _("the account's check digit is wrong"), at["conta"])
    table.refuse(pc.is_null(columns["balance_brl"]), _("the value is missing"), at["saldo"])
    for column, title in (("agency", "agencia"), ("name", "nome_instituicao"), ("taxonomy", "taxonomia")):
        if title in at:
            columns[column] = table.text(at[title])
    emit("balances", as_rows(table, BALANCES, columns))
    return pc.max(columns["reference_date"]).as_py()


def _whole_numbers(table: Table, column: int, pattern: str, what: str) -> pa.Array:
    cells = pc.fill_null(table.text(column), "").dictionary_encode()
    digits = pc.replace_substring_regex(cells.dictionary, r"[.,]0$|[.,\s'=\"-]", "")
    table.refuse(
        pc.invert(pc.match_substring_regex(digits, pattern)).take(cells.indices),
        _("it is not {what}", what=what),
        column,
    )
    return digits.cast(pa.int64()).take(cells.indices)


def _read_filing(data: bytes, emit: Emit) -> Document:
    document, rows, header = Document("filed_xml"), list[dict[str, Any]](), dict[str, Any]()

    def on_start(path: list[str], attributes: dict[str, str], line: int) -> None:
        if len(path) == 1:
            header.update(_header(path[0], attributes, line))
            document.institution, document.reference_date = header["entity"], header["reference_date"]
            document.remessa = 2 if attributes.get("tipoRemessa", "").strip().upper() == "S" else 1
        elif path[-1] == "conta":
            account = re.sub(r"[.-]", "", xml.required(attributes, "codigoConta", "conta", line))
            if not re.fullmatch(r"[0-9]{8,10}", account) or not are_accounts(np.array(int(account))):
                raise InputError(_("codigoConta is not a Cosif account, or its check digit is wrong"), line)
            name = next((name for name in ("saldoConsolidado", "saldoAglutinado") if name in attributes), "saldo")
            balance = xml.required(attributes, name, "conta", line)
            if not re.fullmatch(r"[+-]?[0-9]{1,18}([.,][0-9]{1,2})?", balance):
                raise InputError(_("{name} is not an amount with at most two decimals", name=name), line)
            row = {"line": line, "account": int(account), "balance_brl": float(balance.replace(",", "."))}
            rows.append({**row, "block": path[1]})

    xml.Parser(on_start).parse(xml.utf8_blocks(pa.BufferReader(data)))
    rows = [row for row in rows if row["block"] == WHOLE_CONGLOMERATE] or rows
    header["is_signed"] = any(row["balance_brl"] < 0 for row in rows)
    emit("balances", [row | header for row in rows])
    return document


def _header(tag: str, attributes: dict[str, str], line: int) -> dict[str, Any]:
    if tag != "documento":
        raise InputError(_("found <{tag}> where a balancete has <documento>", tag=tag), line)
    number = xml.required(attributes, "codigoDocumento", tag, line)
    header = {
        "cosif_document": int(number) if re.fullmatch("[0-9]{4}", number) else None,
        "entity": cnpj_root(xml.required(attributes, "cnpj", tag, line)),
        "reference_date": parse_date(xml.required(attributes, "dataBase", tag, line)),
    }
    for attribute, value in zip(("codigoDocumento", "cnpj", "dataBase"), header.values(), strict=True):
        if value is None:
            raise InputError(_("{attribute} of <documento> is not valid", attribute=attribute), line)
    return header


READER = Reader("cosif", 3, {"balances": BALANCES}, read)
