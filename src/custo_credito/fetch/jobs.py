"""What to download, and from where."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from custo_credito.fetch import files, series
from custo_credito.fetch.client import BadReplyError, Client
from custo_credito.fetch.series import FIRST_USER_CODE, SERIES, TPB_SERIES, WORKBOOK, WORKBOOKS
from custo_credito.readers import b3, cosif, focus, ifdata, rates
from custo_credito.readers.base import Reader
from custo_credito.settings import SERVICES

__all__ = ["FIRST_USER_CODE", "SERIES", "TPB_SERIES", "WORKBOOK", "WORKBOOKS", "Job", "Request", "jobs"]
COSIF = "https://www.bcb.gov.br/content/estabilidadefinanceira/cosif/"
BALANCETES = COSIF + "Bancos/"
LENDERS = {
    "BANCOS": BALANCETES,
    "COOPERATIVAS": COSIF + "Cooperativas-de-credito/",
    "SOCIEDADES": COSIF + "Sociedades/",
}
ENDINGS = (".csv.zip", ".zip.csv.zip", ".csv", ".ZIP", ".zip")
"""Every ending that BCB has given a balancete, the current one first."""
FIRST_CSV_ZIP = date(2023, 2, 1)
OLINDA = "https://olinda.bcb.gov.br/olinda/servico/IFDATA/versao/v1/odata/"
IFDATA_REGISTER = OLINDA + "IfDataCadastro(AnoMes=@AnoMes)?@AnoMes={:%Y%m}&$format=json"
IFDATA_VALUES = (
    OLINDA + "IfDataValores(AnoMes=@AnoMes,TipoInstituicao=@TipoInstituicao,Relatorio=@Relatorio)"
    "?@AnoMes={:%Y%m}&@TipoInstituicao={}&@Relatorio='{}'&$format=text/csv"
)
IFDATA_REPORTS = {1: "resumo", 2: "ativo", 3: "passivo", 4: "resultado"}
CREDIT_REPORTS = {11: "carteira_pf", 13: "carteira_pj"}
PRUDENTIAL, FINANCIAL, INDIVIDUAL = 1, 2, 3
FIRST_IFDATA_YEAR, FIRST_CREDIT_REPORT_YEAR, FIRST_PRUDENTIAL_YEAR = 2000, 2014, 2025
MOST_RATES = 5000
RATES = (
    "https://olinda.bcb.gov.br/olinda/servico/taxaJuros/versao/v2/odata/ConsultaUnificada"
    f"?$format=json&$top={MOST_RATES}&$filter=InicioPeriodo%20eq%20'{{}}'"
)
FIRST_RATES_YEAR = 2012
RATES_DUE_AFTER = timedelta(days=60)
"""A window appears about three weeks after it ends, and housing's lasts a month."""
MOST_SURVEY_ROWS = 50_000
FOCUS = (
    "https://olinda.bcb.gov.br/olinda/servico/Expectativas/versao/v1/odata/ExpectativasMercadoSelic"
    f"?$format=json&$top={MOST_SURVEY_ROWS}&$select=Data,Reuniao,Mediana"
    "&$filter=baseCalculo%20eq%200%20and%20Data%20ge%20'{0}-01-01'%20and%20Data%20le%20'{0}-12-31'"
)
FIRST_FOCUS_YEAR = 2013
"""The backtest starts then, whatever years are asked for."""
CURVES = "https://www.b3.com.br/pesquisapregao/download?filelist=TS{:%y%m%d}.ex_,"
FIRST_SAFRA_YEAR = 2011
SETTLED_AFTER = timedelta(days=10)
"""A day that still has no curve after this long never will."""
ACCOUNTS_DUE_AFTER = timedelta(days=120)


@dataclass(frozen=True)
class Request:
    first: int
    last: int
    services: Sequence[str] = SERVICES
    by_api: bool = False
    all_months: bool = False
    today: date = field(default_factory=date.today)
    first_curves: int | None = None
    """The first year of B3's daily curves, where it is not `first`."""


@dataclass(frozen=True)
class Job:
    service: str
    label: str
    run: Callable[[Client], str]
    purpose: str = ""
    """The figures that lack this file if it fails."""
    due_in: str = ""
    """The year in which the service must have something, or empty while the file may not be out yet."""


def jobs(folder: Path, request: Request) -> Iterator[Job]:
    """The series depend on what the workbook holds, so run its job before asking for the next."""
    end = min(date(request.last, 12, 31), request.today)
    if "sgs" in request.services:
        if not request.by_api:
            run = partial(series.workbook, folder / "sgs", request.today)
            yield Job(
                "workbook", "the press workbook", run, "the months after the last workbook or series that arrived"
            )
        # Today's ICC holds safras since 2011, whatever years are asked for, and an index needs the year before.
        start = date(min(request.first, FIRST_SAFRA_YEAR) - 1, 1, 1)
        for code, purpose in series.purposes(folder / "sgs", request.by_api).items():
            run = partial(series.series, folder / "sgs", code, start, end)
            yield Job("sgs", f"series {code}", run, purpose, "these years")
    for year in range(FIRST_FOCUS_YEAR, end.year + 1) if "focus" in request.services else ():
        run = partial(_survey, folder / f"focus/{year}.json", year)
        yield Job(
            "focus", f"Focus {year}", run, "the projection on the market's Selic", "these years" * (year == end.year)
        )
    for month in (day for day in _days(request.first, end) if (day + timedelta(1)).day == 1):
        due_in = str(month.year) * (request.today - month > ACCOUNTS_DUE_AFTER)
        if "cosif" in request.services and (request.all_months or month.month % 6 == 0):
            yield from _balancetes(folder / "cosif", month, due_in)
        if "ifdata" in request.services and month.month % 3 == 0 and month.year >= FIRST_IFDATA_YEAR:
            yield from _ifdata(folder / "ifdata", month, due_in)
    if "rates" in request.services:
        yield from _rates(folder / "rates", _days(max(request.first, FIRST_RATES_YEAR), end), request.today)
    for day in _days(request.first_curves or request.first, end) if "b3" in request.services else ():
        if day.weekday() < 5:
            path, is_final = folder / f"b3/{day.year}/TS{day:%y%m%d}.zip", request.today - day > SETTLED_AFTER
            run = partial(_final_file, path, CURVES.format(day), b3.READER, is_final)
            due_in = str(day.year) * (is_final and day.day > 2)
            yield Job("b3", path.name, run, "lenders' own spreads, indexed loans and TPB", due_in)


def _days(first_year: int, end: date) -> list[date]:
    return [date(first_year, 1, 1) + timedelta(n) for n in range((end - date(first_year, 1, 1)).days + 1)]


def _balancetes(folder: Path, month: date, due_in: str) -> Iterator[Job]:
    endings = ENDINGS if month >= FIRST_CSV_ZIP else (*ENDINGS[3:], *ENDINGS[2::-1])
    for kind, address in LENDERS.items():
        stem = f"{month:%Y%m}{kind}"
        # A month keeps one file, whatever BCB calls it now.
        stored = next(folder.glob(f"{stem}.*"), None)
        paths = {address + stem + ending: stored or folder / (stem + ending) for ending in endings}
        purpose = "administrative cost, taxes and margin" + (", and banks' cost functions" if kind == "BANCOS" else "")
        purpose = purpose if kind == "BANCOS" else f"the costs of {kind.lower()}, which banks' then stand for"
        yield Job(
            f"cosif {kind.lower()}", stem, partial(files.download, paths=paths, reader=cosif.READER), purpose, due_in
        )


def _ifdata(folder: Path, month: date, due_in: str) -> Iterator[Job]:
    """Individual lenders by semester; conglomerates' accounts by semester, and their loan books by quarter."""
    accounts = IFDATA_REPORTS if month.month % 6 == 0 else {}
    reports = {INDIVIDUAL: accounts}
    if month.year >= FIRST_CREDIT_REPORT_YEAR:
        reports[PRUDENTIAL if month.year >= FIRST_PRUDENTIAL_YEAR else FINANCIAL] = accounts | CREDIT_REPORTS
    addresses = {
        f"{kind}_{name}.csv": IFDATA_VALUES.format(month, kind, number)
        for kind, names in reports.items()
        for number, name in names.items()
    }
    if addresses:
        addresses["cadastro.json"] = IFDATA_REGISTER.format(month)
    for name, url in addresses.items():
        run = partial(files.download, paths={url: folder / f"{month:%Y%m}_{name}"}, reader=ifdata.READER)
        purpose = "the decomposition's closer costs (it flags the estimate), banks' cost functions, and figures by bank"
        yield Job("ifdata", f"IF.data {month:%Y%m}_{name}", run, purpose, due_in)


def _rates(folder: Path, days: list[date], today: date) -> Iterator[Job]:
    """Windows overlap, so Mondays' suffice. Housing's monthly rates start on one of the month's first days."""
    for day in days:
        if day.weekday() == 0 or (day.weekday() < 5 and day.day <= 2):
            path, is_final = folder / f"{day.year}/{day}.json", today - day > RATES_DUE_AFTER
            run = partial(_final_file, path, RATES.format(day), rates.READER, is_final, check=_is_uncut)
            due_in = str(day.year) * (is_final and day.day > 2)
            yield Job("rates", f"rates of {day}", run, "banks' rates against the market", due_in)


def _survey(path: Path, year: int, client: Client) -> str:
    """A year's surveys are never revised, but the file is whole only if it was saved after the year had ended."""
    if path.exists() and date.fromtimestamp(path.stat().st_mtime) > date(year + 1, 1, 15):
        return files.UNCHANGED
    return files.download(client, {FOCUS.format(year): path}, focus.READER)


def _is_uncut(rows: files.Rows) -> None:
    if files.count(rows) >= MOST_RATES:
        raise BadReplyError(f"the reply was cut short at the {MOST_RATES} rows that were asked for")


def _final_file(
    path: Path, url: str, reader: Reader, absence_is_final: bool, client: Client, check: files.Check | None = None
) -> str:
    """A file that is never revised."""
    absent = path.with_name(f".{path.name}.absent")
    if path.exists() or absent.exists():
        return files.UNCHANGED if path.exists() else files.ABSENT
    outcome = files.download(client, {url: path}, reader, check)
    if outcome == files.ABSENT and absence_is_final:
        absent.parent.mkdir(parents=True, exist_ok=True)
        absent.touch()
    return outcome
