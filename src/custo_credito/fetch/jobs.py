"""What to download, and from where."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from custo_credito.fetch import files, series
from custo_credito.fetch.client import BadReplyError, Client, FetchError
from custo_credito.fetch.ifdata_site import Site
from custo_credito.language.messages import _
from custo_credito.readers import b3, cosif, focus, ifdata, rates
from custo_credito.readers.base import Reader
from custo_credito.settings import SERVICES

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
VALUE_COLUMNS = "&$select=TipoInstituicao,CodInst,AnoMes,NumeroRelatorio,Grupo,NomeColuna,Saldo"
REGISTER_COLUMNS = "&$select=CodInst,Data,NomeInstituicao,Tcb,CodConglomeradoFinanceiro,CodConglomeradoPrudencial"
BOOK_ROWS = "&$filter=contains(NomeColuna,'Total')%20or%20contains(NomeColuna,'Vencido')"
RATE_COLUMNS = (
    "&$select=InicioPeriodo,FimPeriodo,codigoSegmento,codigoModalidade,InstituicaoFinanceira,TaxaJurosAoAno,cnpj8"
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
REVISED_FOR = timedelta(days=450)
"""Lenders correct their accounts until the next yearly audit."""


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
    refresh: bool = False
    strict: bool = False
    has_filings: bool = True
    """Without them, the series that price only lenders' own loans are not asked for."""
    language: str = "en"


@dataclass(frozen=True)
class Job:
    service: str
    label: str
    run: Callable[[Client], str]
    purpose: str = ""
    """The figures that lack this file if it fails."""
    due_in: str = ""
    """The year in which the service must have something, or empty while the file may not be out yet."""
    place: Path | None = None
    """Where the file is kept. Its name may be a pattern."""
    period: date | None = None
    settles_on: date | None = None
    """After this day the file is no longer revised. A series always may be."""
    fallback: Callable[[Client], str] | None = None

    def stored(self) -> list[Path]:
        return list(self.place.parent.glob(self.place.name)) if self.place else []


def jobs(folder: Path, request: Request) -> Iterator[Job]:
    """The series depend on what the workbook holds, so run its job before asking for the next."""
    end, site = min(date(request.last, 12, 31), request.today), Site(folder)
    if "sgs" in request.services:
        if not request.by_api:
            run = partial(series.workbook, folder / "sgs", request.today)
            yield Job(
                "workbook", _("the press workbook"), run, _("the months after the last workbook or series that arrived")
            )
        # Today's ICC holds safras since 2011, whatever years are asked for, and an index needs the year before.
        start = date(min(request.first, FIRST_SAFRA_YEAR) - 1, 1, 1)
        for code, purpose in series.purposes(
            folder / "sgs", request.by_api, request.has_filings, request.first
        ).items():
            run = partial(series.series, folder / "sgs", code, start, end)
            yield Job(
                "sgs",
                _("series {code}", code=code),
                run,
                purpose,
                _("these years"),
                folder / f"sgs/bcdata.sgs.{code}.{start:%Y%m%d}-{end.year}*.json",
            )
    for year in range(FIRST_FOCUS_YEAR, end.year + 1) if "focus" in request.services else ():
        path, purpose = folder / f"focus/{year}.json", _("the projection on the market's Selic")
        run = partial(files.download, paths={FOCUS.format(year): path}, reader=focus.READER)
        due_in = _("these years") if year == end.year and end > date(year, 1, 15) else ""
        yield Job("focus", f"Focus {year}", run, purpose, due_in, path, date(year, 1, 1), date(year + 1, 1, 15))
    for month in (day for day in _days(request.first, end) if (day + timedelta(1)).day == 1):
        due_in = str(month.year) * (request.today - month > ACCOUNTS_DUE_AFTER)
        if "cosif" in request.services and (request.all_months or month.month % 6 == 0):
            yield from _balancetes(folder / "cosif", month, due_in)
        if "ifdata" in request.services and month.month % 3 == 0 and month.year >= FIRST_IFDATA_YEAR:
            yield from _ifdata(folder / "ifdata", month, due_in, site)
    if "rates" in request.services:
        yield from _rates(folder / "rates", _days(max(request.first, FIRST_RATES_YEAR), end), request.today)
    for day in _days(request.first_curves or request.first, end) if "b3" in request.services else ():
        if day.weekday() < 5:
            path, is_final = folder / f"b3/{day.year}/TS{day:%y%m%d}.zip", request.today - day > SETTLED_AFTER
            run = partial(files.download, paths={CURVES.format(day): path}, reader=b3.READER)
            due_in = str(day.year) * (is_final and day.day > 2)
            yield Job(
                "b3",
                path.name,
                run,
                _("lenders' own spreads, indexed loans and TPB"),
                due_in,
                path,
                day,
                day + SETTLED_AFTER,
            )


def _days(first_year: int, end: date) -> list[date]:
    return [date(first_year, 1, 1) + timedelta(n) for n in range((end - date(first_year, 1, 1)).days + 1)]


def _balancetes(folder: Path, month: date, due_in: str) -> Iterator[Job]:
    endings = ENDINGS if month >= FIRST_CSV_ZIP else (*ENDINGS[3:], *ENDINGS[2::-1])
    for kind, address in LENDERS.items():
        stem = f"{month:%Y%m}{kind}"
        # A month keeps one file, whatever BCB calls it now.
        stored = next(folder.glob(f"{stem}.*"), None)
        paths = {address + stem + ending: stored or folder / (stem + ending) for ending in endings}
        purpose = _("the costs of {kind}, which banks' then stand for", kind=kind.lower())
        if kind == "BANCOS":
            purpose = _("administrative cost, taxes and margin, and banks' cost functions")
        run = partial(files.download, paths=paths, reader=cosif.READER)
        yield Job(f"cosif {kind.lower()}", stem, run, purpose, due_in, folder / f"{stem}.*", month, month + REVISED_FOR)


def _ifdata(folder: Path, month: date, due_in: str, site: Site) -> Iterator[Job]:
    """Individual lenders by semester; conglomerates' accounts by semester, and their loan books by quarter."""
    accounts = IFDATA_REPORTS if month.month % 6 == 0 else {}
    reports = {INDIVIDUAL: accounts}
    if month.year >= FIRST_CREDIT_REPORT_YEAR:
        reports[PRUDENTIAL if month.year >= FIRST_PRUDENTIAL_YEAR else FINANCIAL] = accounts | CREDIT_REPORTS
    addresses = {
        f"{kind}_{name}.csv": (IFDATA_VALUES.format(month, kind, number), kind, number)
        for kind, names in reports.items()
        for number, name in names.items()
    }
    if addresses:
        addresses["cadastro.json"] = (IFDATA_REGISTER.format(month), 0, 0)
    for name, (url, kind, number) in addresses.items():
        path = folder / f"{month:%Y%m}_{name}"
        narrowed = url + (VALUE_COLUMNS + BOOK_ROWS * (number in CREDIT_REPORTS) if number else REGISTER_COLUMNS)
        run = partial(_narrowed, path, narrowed, url, ifdata.READER, None)
        fallback = partial(site.fetch, path, month, kind, number) if month.year >= FIRST_PRUDENTIAL_YEAR else None
        purpose = _(
            "the decomposition's closer costs (it flags the estimate), banks' cost functions, and figures by bank"
        )
        yield Job(
            "ifdata", f"IF.data {month:%Y%m}_{name}", run, purpose, due_in, path, month, month + REVISED_FOR, fallback
        )


def _rates(folder: Path, days: list[date], today: date) -> Iterator[Job]:
    """Windows overlap, so Mondays' suffice. Housing's monthly rates start on one of the month's first days."""
    for day in days:
        if day.weekday() == 0 or (day.weekday() < 5 and day.day <= 2):
            path, is_final = folder / f"{day.year}/{day}.json", today - day > RATES_DUE_AFTER
            run = partial(_narrowed, path, RATES.format(day) + RATE_COLUMNS, RATES.format(day), rates.READER, _is_uncut)
            due_in = str(day.year) * (is_final and day.day > 2)
            yield Job(
                "rates",
                _("rates of {day}", day=day),
                run,
                _("banks' rates and ICCs"),
                due_in,
                path,
                day,
                day + RATES_DUE_AFTER,
            )


def _is_uncut(rows: files.Rows) -> None:
    if files.count(rows) >= MOST_RATES:
        raise BadReplyError(
            _("the reply was cut short at the {most_rates} rows that were asked for", most_rates=MOST_RATES)
        )


def _narrowed(path: Path, url: str, whole_url: str, reader: Reader, check: files.Check | None, client: Client) -> str:
    """Only the columns and rows that we read, or all of them if the service rejects the request."""
    try:
        return files.download(client, {url: path}, reader, check)
    except FetchError as error:
        if str(error) != "HTTP 400":
            raise
    return files.download(client, {whole_url: path}, reader, check)
