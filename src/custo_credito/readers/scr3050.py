"""SCR 3050, schema versions 4 to 11: one row for each day, credit line and modality."""

import re
from collections import defaultdict
from datetime import date
from typing import IO, Any

import pyarrow as pa

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers import xml
from custo_credito.readers.base import Document, Emit, Reader
from custo_credito.readers.identifiers import cnpj_root

MEASURES = (
    "txMedJuros",
    "txMedEncFiscais",
    "txMedEncOperacionais",
    "vlrConcessoes",
    "przDecMedConcessoes",
    "sldCarAtiva",
    "sldCedido",
    "sldAdquirido",
    "sldBaiPrejuizo",
    "sldCarAte14",
    "sldCarAte60",
    "sldCarAte90",
    "sldCarMaior90",
    "przMedCarteira",
)
STOCK_AND_FLOW = ("vlrConcessoes", "sldCarAtiva")
LEVELS = {
    "periodicity": ("diario", "mensal"),
    "resources": ("crdLivre", "crdDirecionado"),
    "person": ("pesJuridica", "pesFisica"),
    "credit_line": ("pre", "flu", "vc", "tr", "tjlp", "tlp", "ipca", "igpm", "ind"),
}
LINES = pa.schema(
    {"line": pa.int64(), "reference_date": pa.date32()}
    | dict.fromkeys([*LEVELS, "element"], pa.string())
    | dict.fromkeys(MEASURES, pa.float64())
)
DAYS = pa.schema({"line": pa.int64(), "reference_date": pa.date32(), "has_monthly": pa.bool_()})
NUMBER = re.compile(r"[+-]?([0-9]{1,15}(\.[0-9]*)?|\.[0-9]+)")


class _Filing:
    def __init__(self) -> None:
        self.document = Document("3050")
        self.days: list[dict[str, Any]] = []
        self.lines: dict[tuple[object, ...], dict[str, Any]] = {}

    def on_start(self, path: list[str], attributes: dict[str, str], line: int) -> None:
        depth, tag = len(path), path[-1]
        allowed = [("DocTXB",), ("referencia",), *LEVELS.values(), (tag,)]
        if depth > len(allowed):
            raise InputError(_("<{tag}> cannot stand inside a modality", tag=tag), line)
        if tag not in allowed[depth - 1]:
            raise InputError(
                _("found <{tag}> where a 3050 has <{names}>", tag=tag, names=">, <".join(allowed[depth - 1])), line
            )
        if depth == 1:
            self._header(attributes, line)
        elif depth == 2:
            day = _date(attributes, "dataRef", tag, line)
            if any(day == earlier["reference_date"] for earlier in self.days):
                raise InputError(_("dataRef {day} appears twice", day=day), line)
            self.days.append({"line": line, "reference_date": day, "has_monthly": False})
        elif tag == "mensal":
            self.days[-1]["has_monthly"] = True
        elif depth == len(allowed):
            self._modality(path, attributes, line)

    def _header(self, attributes: dict[str, str], line: int) -> None:
        self.document.institution = cnpj_root(xml.required(attributes, "cnpjInstituicao", "DocTXB", line))
        if not self.document.institution:
            raise InputError(_("cnpjInstituicao is not a CNPJ root"), line)
        self.document.reference_date = _date(attributes, "dataBase", "DocTXB", line)
        self.document.remessa = {"I": 1, "A": 2}.get(xml.required(attributes, "indRemessa", "DocTXB", line))
        if not self.document.remessa:
            raise InputError(_("indRemessa must be I or A"), line)

    def _modality(self, path: list[str], attributes: dict[str, str], line: int) -> None:
        day = self.days[-1]["reference_date"]
        if (day, *path) in self.lines:
            raise InputError(_("<{path}> appears twice in one credit line on {day}", path=path[-1], day=day), line)
        row = {"line": line, "reference_date": day} | dict(zip([*LEVELS, "element"], path[2:], strict=True))
        for name in attributes.keys() & MEASURES:
            text = attributes[name].strip()
            if not NUMBER.fullmatch(text):
                raise InputError(
                    _("{name} of <{path}> is not a number with a decimal point", name=name, path=path[-1]), line
                )
            if float(text) < 0 and not name.startswith("tx"):
                raise InputError(_("{name} of <{path}> is negative", name=name, path=path[-1]), line)
            row[name] = float(text)
        needed = [*MEASURES[:3]] if row.keys() & MEASURES[:3] else []
        if needed or row["periodicity"] == "diario" or row.keys() & STOCK_AND_FLOW:
            needed += STOCK_AND_FLOW
        for name in needed:
            xml.required(attributes, name, path[-1], line)
        self.lines[day, *path] = row


def _date(attributes: dict[str, str], name: str, element: str, line: int) -> date:
    try:
        return date.fromisoformat(xml.required(attributes, name, element, line))
    except ValueError:
        raise InputError(
            _("{name} of <{element}> is not a date (yyyy-mm-dd)", name=name, element=element), line
        ) from None


def read(name: str, stream: IO[bytes], emit: Emit) -> Document:
    filing = _Filing()
    xml.Parser(filing.on_start).parse(xml.utf8_blocks(stream))
    emit("lines", list(filing.lines.values()))
    emit("days", filing.days)
    return filing.document


def check(documents: list[dict[str, Any]]) -> None:
    """A 3050 has no sequence number, so two originals or two replacements of one week cannot be ordered."""
    weeks = defaultdict(list)
    for document in documents:
        weeks[document["institution"], document["reference_date"]].append(document)
    for (institution, week), filings in weeks.items():
        latest = max(filing["remessa"] for filing in filings)
        names = [filing["file_name"] for filing in filings if filing["remessa"] == latest]
        if len(names) > 1:
            cause = _(
                "differs from {names}, and both claim lender {institution}'s 3050 of {week}; keep the right one",
                names=names[1],
                institution=institution,
                week=week,
            )
            raise InputError(cause, file=names[0])


READER = Reader("scr3050", 1, {"lines": LINES, "days": DAYS}, read, check=check)
