"""BCB's monthly workbook, and the SGS series that it lacks."""

import json
import re
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from custo_credito.engine.seeds import seed_rows
from custo_credito.errors import InputError
from custo_credito.fetch import files
from custo_credito.fetch.client import BadReplyError, Client, FetchError, Reply
from custo_credito.language.messages import _
from custo_credito.readers import sgs

SERIES = "https://api.bcb.gov.br/dados/serie/bcdata.sgs.{code}/dados?formato=json&dataInicial={0}&dataFinal={1}"
WORKBOOK = "{:%Y%m}_Tabelas_de_estatisticas_monetarias_e_de_credito.xlsx"
WORKBOOKS = "https://www.bcb.gov.br/content/estatisticas/hist_estatisticasmonetariascredito/"
EDITIONS = 18
OVERDUE_AFTER = timedelta(days=70)
NATIONAL_INDICES = ("selic", "tjlp", "tr", "ipca")
"""The others price only lenders' own loans."""
TPB_SERIES, FREE_SPREAD_SERIES, FIRST_USER_CODE = 20019, 3955, 900_000
WINDOW_YEARS = (10, 3)
"""A daily series comes ten years at a time. Error pages are likelier on long ranges, so shorter ones are tried next."""


def editions(folder: Path) -> list[Path]:
    """The stored workbooks, the latest first."""
    return sorted(folder.glob(WORKBOOK.replace("{:%Y%m}", "[0-9]" * 6)), reverse=True)


def workbook(folder: Path, today: date, client: Client) -> str:
    """The latest edition, which has the whole history."""
    months = [12 * today.year + today.month - 1 - back for back in range(EDITIONS)]
    names = [WORKBOOK.format(date(month // 12, month % 12 + 1, 1)) for month in months]
    outcome = files.download(client, {WORKBOOKS + name: folder / name for name in names}, sgs.READER)
    if outcome == files.ABSENT:
        raise FetchError(_("none of the last {editions} editions is at the known address", editions=EDITIONS))
    # An edition that replied badly on the way down may be the latest, so it gets all of its attempts.
    if newer := names[: names.index(editions(folder)[0].name)]:
        try:
            later = files.download(client, {WORKBOOKS + name: folder / name for name in newer}, sgs.READER)
        except FetchError as error:
            raise BadReplyError(
                _(
                    "the edition of {name} is used, as a later one fails: {error}",
                    name=editions(folder)[0].name[:6],
                    error=error,
                )
            ) from None
        outcome = outcome if later == files.ABSENT else later
    return outcome


def overdue(folder: Path, today: date) -> str:
    """An edition comes out at the end of each month, or early in the next."""
    stamps = [path.name[:6] for path in editions(folder)[:1]]
    if stamps and today - date(int(stamps[0][:4]), int(stamps[0][4:]), 1) <= OVERDUE_AFTER:
        return ""
    if not stamps:
        return _("The newest month is overdue: no workbook came.")
    return _("The newest month is overdue: the latest workbook is of {edition}.", edition=stamps[0])


def by_hand(folder: Path, today: date, cause: str) -> str:
    name = WORKBOOK.format(today.replace(day=1) - timedelta(1))
    return _(
        "No service could be reached: {cause}.\n"
        "One file is enough for the ICC. Open this in a browser:\n"
        "  {workbooks}{name}\n"
        "Save it in {folder}, and run `custo build`.",
        cause=cause,
        workbooks=WORKBOOKS,
        name=name,
        folder=folder,
    )


def purposes(folder: Path, everything: bool, has_filings: bool = True, first_year: int = 1994) -> dict[int, str]:
    """The series to ask the API for, the most needed first, each with the figures that lack it if it fails."""
    wanted: dict[int, str] = {
        int(row["sgs_code"]): _("figures that use the index {index_name}", index_name=row["index_name"])
        for row in seed_rows("index_series")
        if has_filings or row["index_name"] in NATIONAL_INDICES
    }
    wanted |= {TPB_SERIES: _("BCB's own TPB")} if has_filings else {}
    wanted |= {FREE_SPREAD_SERIES: _("banks' spreads before 2012")} if first_year <= 2012 else {}
    in_workbook = set() if everything else _codes_in(editions(folder)[:1])
    for row in seed_rows("segments") + seed_rows("modality_series"):
        scope = row.get("segment") or row["modality_key"]
        for column, code in row.items():
            # The workbook rounds the ICC to one decimal.
            if column.startswith("sgs_icc") and code:
                wanted[int(code)] = _(
                    "BCB's own {value} of {scope}", value="spread" if "spread" in column else "ICC", scope=scope
                )
            elif column.startswith("sgs_") and code and int(code) not in in_workbook:
                wanted[int(code)] = _purpose(column, scope)
    return {code: purpose for code, purpose in wanted.items() if code < FIRST_USER_CODE}


def _purpose(column: str, scope: str) -> str:
    if "arrears" in column:
        return _("the default cost of {scope}", scope=scope)
    if re.search("adjusted|gdp|debt", column):
        return _("the monthly figures of {scope}", scope=scope)
    return _("the public ICC or spread of {scope}", scope=scope)


def _codes_in(workbooks: list[Path]) -> set[int]:
    try:
        parts = [part for path in workbooks for part in files.rows_of(path, path.name, sgs.READER)["observations"]]
    except InputError:
        return set()
    return {code for part in parts for code in part["sgs_code"].unique().to_pylist()}


def series(folder: Path, code: int, start: date, end: date, client: Client) -> str:
    """Asked for whole each time, since BCB revises history."""
    spans = {path: re.findall(r"\d{8}", path.name) for path in folder.glob(f"bcdata.sgs.{code}.*-*.json")}
    first, last = f"{start:%Y%m%d}", f"{end:%Y%m%d}"
    replaced = [path for path, span in spans.items() if len(span) == 2 and first <= span[0] and span[1] <= last]
    may_be_daily = str(code) in {row["sgs_code"] for row in seed_rows("index_series")}
    observations = _observations(code, start, end, client, WINDOW_YEARS if may_be_daily else (100, *WINDOW_YEARS))
    stored = [_years_in(path.read_bytes()) for path in replaced]
    body = json.dumps(observations).encode()
    if lost := set().union(*stored) - _years_in(body):
        raise FetchError(
            _("the reply has nothing for {lost}, which the stored series has, so that one stays", lost=min(lost))
        )
    if not observations:
        return files.ABSENT
    is_same = any(path.read_bytes() == body for path in replaced)
    outcome = files.keep(target := folder / f"bcdata.sgs.{code}.{first}-{last}.json", body, sgs.READER)
    for path in set(replaced) - {target}:
        path.unlink()
    return files.UNCHANGED if is_same else files.REVISED if replaced else outcome


def _years_in(body: bytes) -> set[int]:
    return set(map(int, re.findall(rb'"data": ?"\d\d/\d\d/(\d{4})', body)))


def _observations(code: int, start: date, end: date, client: Client, windows: tuple[int, ...]) -> list[Any]:
    observations: list[Any] = []
    while start <= end:
        stop = min(end, date(start.year + windows[0] - 1, 12, 31))
        try:
            url = SERIES.format(f"{start:%d/%m/%Y}", f"{stop:%d/%m/%Y}", code=code)
            observations += client.first_of([url], _as_list) or []
        except BadReplyError:
            if len(windows) == 1 or stop.year - start.year < windows[1]:
                raise
            observations += _observations(code, start, stop, client, windows[1:])
        start = stop + timedelta(1)
    return observations


def _as_list(url: str, reply: Reply) -> list[Any]:
    try:
        observations = json.loads(reply.body)
    except ValueError:
        observations = None
    if not isinstance(observations, list):
        raise BadReplyError(_("the reply (HTTP {status}) is not a list of observations", status=reply.status))
    return observations
