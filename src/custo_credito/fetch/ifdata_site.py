"""IF.data from the files behind BCB's site, saved as Olinda would give them.

We know this layout only from another client's code. So a quarter is accepted only if its totals hold.
"""

import csv
import io
import json
import threading
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any
from urllib.parse import quote

from custo_credito.errors import InputError
from custo_credito.fetch import files
from custo_credito.fetch.client import BadReplyError, Client, FetchError
from custo_credito.language.messages import _
from custo_credito.readers import cosif, ifdata
from custo_credito.readers.ifdata.olinda import REGISTER, SCOPES, VALUES
from custo_credito.readers.ifdata.titles import words

SITE = "https://www3.bcb.gov.br/ifdata/rest/"
SCOPE_IDS = {1: 1009, 2: 1005, 3: 1006}
REPORT_WORDS = {
    1: ("resumo",),
    2: ("ativo",),
    3: ("passivo",),
    4: ("demonstracao", "resultado"),
    11: ("carteira", "fisica", "modalidade"),
    13: ("carteira", "juridica", "modalidade"),
}
"""A report's name starts with the first of these and has the rest."""
TOLERANCE, LEAST_SHARE = 0.01, 0.95
"""Totals must agree within the first for the lenders that hold the second, a share of all assets."""
Row = tuple[str, str, str, float]
"""A lender, a column's group and title, and reais."""


class Site:
    def __init__(self, folder: Path) -> None:
        self.folder, self.lock, self.month = folder, threading.Lock(), date.min
        self.replies, self.checked = dict[str, Any](), set[tuple[date, int]]()

    def fetch(self, path: Path, month: date, kind: int, number: int, client: Client) -> str:
        """Report 0 is the register. The site gives only its conglomerates' names, so it still counts as missing."""
        with self.lock:
            if month != self.month:  # one quarter's files are enough to hold in memory
                self.month, self.replies = month, {url: r for url, r in self.replies.items() if "arquivos" not in url}
            try:
                if (month, kind or 1) not in self.checked:
                    self._check(client, kind or 1)
                    self.checked.add((month, kind or 1))
                stamp = f"{month:%Y%m}"
                if not number:
                    groups = [(_code(row), row) for row in self._file(client, f"cadastro{stamp}_{SCOPE_IDS[1]}.json")]
                    names = [(code, stamp, row["c2"], row.get("c3"), "", "") for code, row in groups if code[0] == "C"]
                    files.keep(path.with_name(f"{stamp}_conglomerados.csv"), _csv(REGISTER, names), ifdata.READER)
                    raise FetchError(_("they do not say which conglomerate a lender is in"))
                rows = [
                    (kind, code, stamp, number, *row, f"{v:.2f}") for code, *row, v in self._rows(client, kind, number)
                ]
            except (KeyError, IndexError, TypeError, ValueError, AttributeError, StopIteration):
                raise FetchError(_("they lack this file, or are not laid out as we expect")) from None
            return files.keep(path, _csv(VALUES, rows), ifdata.READER)

    def _json(self, client: Client, url: str) -> Any:
        if url not in self.replies:
            try:
                self.replies[url] = json.loads(client.get(url).body or "null")
            except FetchError as error:
                self.replies[url] = error
        if isinstance(self.replies[url], FetchError):
            raise self.replies[url]
        return self.replies[url]

    def _listed(self, client: Client) -> Any:
        quarters = self._json(client, SITE + "relatorios2025a2030")
        return {str(quarter["dt"]): quarter["files"] for quarter in quarters}[f"{self.month:%Y%m}"]

    def _file(self, client: Client, name: str) -> Any:
        listed = next(entry["f"] for entry in self._listed(client) if entry["f"].rpartition("/")[2] == name)
        return self._json(client, f"{SITE}arquivos?nomeArquivo={quote(listed)}")

    def _rows(self, client: Client, kind: int, number: int) -> list[Row]:
        stamp, (first, *others) = f"{self.month:%Y%m}", REPORT_WORDS[number]
        report = next(
            report
            for report in filter(None, (entry.get("trel") for entry in self._listed(client)))
            if SCOPE_IDS[kind] in [scope["id"] for scope in report["s"]]
            and words(report["n"]).split("_")[0] == first
            and all(word in words(report["n"]) for word in others)
        )
        info = {column["id"]: column for column in self._file(client, f"info{stamp}.json")}
        codes = {str(row["c0"]): _code(row) for row in self._file(client, f"cadastro{stamp}_{SCOPE_IDS[kind]}.json")}
        columns = [(group, column) for group, column in _columns(report["c"], info, "") if column.get("td") == 3]
        rows = []
        for area in sorted({column["a"] for _title, column in columns}):
            for entity in self._file(client, f"dados{stamp}_{area}.json")["values"]:
                if code := codes.get(str(entity["e"])):
                    amounts = {cell["i"]: cell["v"] for cell in entity["v"] if cell.get("v") is not None}
                    found = [(group, c) for group, c in columns if c["a"] == area and c["lid"] in amounts]
                    rows += [(code, group, c["n"], float(amounts[c["lid"]])) for group, c in found]
        return rows

    def _check(self, client: Client, kind: int) -> None:
        totals = {(code, words(title)): v for n in (2, 3) for code, _name, title, v in self._rows(client, kind, n)}
        assets = {code: v for (code, title), v in totals.items() if title == "ativo_total"}
        owed = {code: v for (code, title), v in totals.items() if title.startswith("passivo_exigivel")}
        sides = {code: v + totals.get((code, "patrimonio_liquido"), 0) for code, v in owed.items()}
        sides = {code: v for (code, title), v in totals.items() if title == "passivo_total"} | sides
        if not _agree(assets, sides):
            raise BadReplyError(_("their assets do not equal their liabilities and equity"))
        for source, known in self._known_assets(kind):
            if known and not _agree(known, assets):
                raise BadReplyError(_("their assets differ from those of {source}", source=source))

    def _known_assets(self, kind: int) -> Iterator[tuple[str, dict[str, float]]]:
        stamp = f"{self.month:%Y%m}"
        for path in sorted((self.folder / "ifdata").glob(f"{stamp}_{kind}_*.csv")):
            rows = [row for row in _stored(path, ifdata.READER, "items") if row["ifdata_item"] == "ativo_total"]
            yield path.name, {row["institution"]: 1000 * row["thousands"] for row in rows if row["thousands"]}
        for path in (self.folder / "cosif").glob(f"{stamp}BANCOS.*") if SCOPES[str(kind)] == "individual" else ():
            known = dict[str, float]()
            for row in _stored(path, cosif.READER, "balances"):
                if row["account"] in (1000000009, 2000000008) and row["cosif_document"] == 4010:
                    known[row["entity"]] = known.get(row["entity"], 0) + row["balance_brl"]
            yield path.name, known


def _stored(path: Path, reader: Any, table: str) -> list[dict[str, Any]]:
    try:
        return [row for part in files.rows_of(path, path.name, reader)[table] for row in part.to_pylist()]
    except InputError:
        return []


def _agree(one: dict[str, float], other: dict[str, float]) -> bool:
    agreed = sum(v for code, v in one.items() if abs(other.get(code, 0) - v) <= TOLERANCE * v)
    return agreed > LEAST_SHARE * sum(one.values())


def _columns(columns: list[Any], info: dict[Any, Any], group: str) -> Iterator[tuple[str, Any]]:
    for column in columns:
        if column.get("sc"):
            yield from _columns(column["sc"], info, info[column["ifd"]]["n"])
        else:
            yield group, info[column["ifd"]]


def _code(row: dict[str, Any]) -> str:
    code = str(row["c33"]).zfill(8)
    return "C" + code[1:] if str(row.get("c34")) in ("4", "5") else code


def _csv(header: tuple[str, ...], rows: list[Any]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([header, *rows])
    return text.getvalue().encode()
