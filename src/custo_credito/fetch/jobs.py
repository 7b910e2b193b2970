"""What to download, and what each service's replies mean. A file is kept only if our own reader accepts it."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from custo_credito.errors import InputError
from custo_credito.fetch.client import Client, FetchError
from custo_credito.readers import b3, cosif, sgs
from custo_credito.readers.archives import Members
from custo_credito.readers.base import Reader
from custo_credito.seeds import seed_rows

SERIES = "https://api.bcb.gov.br/dados/serie/bcdata.sgs.{code}/dados?formato=json&dataInicial={0}&dataFinal={1}"
WORKBOOK = "{:%Y%m}_Tabelas_de_estatisticas_monetarias_e_de_credito.xlsx"
WORKBOOKS = "https://www.bcb.gov.br/content/estatisticas/hist_estatisticasmonetariascredito/"
BALANCETES = "https://www.bcb.gov.br/content/estabilidadefinanceira/cosif/Bancos/"
CURVES = "https://www.b3.com.br/pesquisapregao/download?filelist=TS{:%y%m%d}.ex_,"
FIRST_SAFRA_YEAR = 2011
TPB_SERIES, FIRST_USER_CODE = 20019, 900_000
SETTLED_AFTER = timedelta(days=10)
"""A day that still has no curve after this long never will."""


@dataclass(frozen=True)
class Request:
    first: int
    last: int
    services: Sequence[str] = ("sgs", "cosif", "b3")
    by_api: bool = False
    all_months: bool = False
    today: date = field(default_factory=date.today)


@dataclass(frozen=True)
class Job:
    service: str
    label: str
    run: Callable[[Client], str]


def jobs(folder: Path, request: Request) -> Iterator[Job]:
    end = min(date(request.last, 12, 31), request.today)
    if "sgs" in request.services:
        if not request.by_api:
            yield Job("workbook", "the press workbook", partial(_workbook, folder / "sgs", request.today))
        # Today's ICC holds safras since 2011, whatever years are asked for.
        start = date(min(request.first, FIRST_SAFRA_YEAR), 1, 1)
        for code in _series_codes(request.by_api):
            yield Job("sgs", f"series {code}", partial(_series, folder / "sgs", code, start, end))
    days = [date(request.first, 1, 1) + timedelta(n) for n in range((end - date(request.first, 1, 1)).days + 1)]
    for day in days if "cosif" in request.services else ():
        if day.day == 28 and (request.all_months or day.month % 6 == 0):
            name = f"{day:%Y%m}BANCOS.csv.zip"
            yield Job("cosif", name, partial(_file, folder / "cosif" / name, BALANCETES + name, cosif.READER, False))
    for day in days if "b3" in request.services else ():
        if day.weekday() < 5:
            path, is_final = folder / f"b3/{day.year}/TS{day:%y%m%d}.zip", request.today - day > SETTLED_AFTER
            yield Job("b3", path.name, partial(_file, path, CURVES.format(day), b3.READER, is_final))


def _series_codes(everything: bool) -> list[int]:
    """The workbook has the credit series, but not the indices, the ICC's spreads or its modalities."""
    codes = {TPB_SERIES, *(int(row["sgs_code"]) for row in seed_rows("index_series"))}
    for row in seed_rows("segments") + seed_rows("modality_series"):
        codes |= {int(v) for k, v in row.items() if v and k.startswith("sgs_icc" if not everything else "sgs_")}
    return sorted(code for code in codes if code < FIRST_USER_CODE)


def _file(path: Path, url: str, reader: Reader, absence_is_final: bool, client: Client) -> str:
    absent = path.with_name(f".{path.name}.absent")
    if path.exists() or absent.exists():
        return "already here" if path.exists() else "known to have no data"
    reply = client.get(url)
    if reply.is_absent:
        return "not available"
    if _keep(path, reply.body, reader):
        return "downloaded"
    if absence_is_final:
        absent.touch()
    return "not available"


def _workbook(folder: Path, today: date, client: Client) -> str:
    """The latest edition, which has the whole history."""
    month = today
    for _ in range(6):
        name = WORKBOOK.format(month)
        if (outcome := _file(folder / name, WORKBOOKS + name, sgs.READER, False, client)) != "not available":
            return outcome
        month = month.replace(day=1) - timedelta(1)
    raise FetchError("none of the last six editions is at the known address; try --api")


def _series(folder: Path, code: int, start: date, end: date, client: Client) -> str:
    spans = {path: re.findall(r"\d{8}", path.name) for path in folder.glob(f"bcdata.sgs.{code}.*-*.json")}
    spans = {path: span for path, span in spans.items() if len(span) == 2}
    first, last = f"{start:%Y%m%d}", f"{end:%Y%m%d}"
    if any(begins <= first and last <= ends for begins, ends in spans.values()):
        return "already here"
    observations = _observations(code, start, end, client)
    if not observations:
        return "not available"
    _keep(folder / f"bcdata.sgs.{code}.{first}-{last}.json", json.dumps(observations).encode(), sgs.READER)
    for path, (begins, ends) in spans.items():
        if first <= begins and ends <= last:
            path.unlink()
    return "downloaded"


def _observations(code: int, start: date, end: date, client: Client) -> list[object]:
    reply = client.get(SERIES.format(f"{start:%d/%m/%Y}", f"{end:%d/%m/%Y}", code=code))
    if reply.status == 406 and end.year - start.year >= 9:  # a daily series comes ten years at a time
        middle = date((start.year + end.year) // 2, 12, 31)
        return _observations(code, start, middle, client) + _observations(code, middle + timedelta(1), end, client)
    if reply.is_absent:
        return []
    try:
        observations = json.loads(reply.body)
    except ValueError:
        observations = None
    if not isinstance(observations, list):
        raise FetchError(f"the reply (HTTP {reply.status}) is not a list of observations")
    return observations


def _keep(path: Path, body: bytes, reader: Reader) -> bool:
    """Puts a download in place if it has any rows. Until then it is a hidden file, which builds ignore."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch, counts = path.with_name(f".{path.name}.part"), list[int]()
    try:
        scratch.write_bytes(body)
        for stream in Members(scratch, path.parent):
            reader.read(path.name, stream, lambda table, rows: counts.append(len(rows)))
        if any(counts):
            scratch.replace(path)
    except InputError as error:
        raise FetchError(f"the reply is not a usable file ({error})") from None
    finally:
        scratch.unlink(missing_ok=True)
    return any(counts)
