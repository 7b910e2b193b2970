"""`custo explain`: one ICC's way down through modalities and safras to the input files."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from datetime import date

import duckdb

from custo_credito import explain_bank
from custo_credito.errors import CustoError
from custo_credito.warehouse_reading import reading

SCOPE = "reference_month = $1 and method = $2 and institution = $3"
MODALITIES = f"""
    select modality_key, balance_brl, rate_pct_am, rate_coverage
    from int_icc__modality_rates join int_icc__segment_modalities using (modality_key)
    where {SCOPE} and segment = $4 order by balance_brl desc
"""
SAFRAS = f"""
    select safra_month, rated_weight / sum(rated_weight) over (), rate_pct_am, weights_basis
    from int_icc__rated_safras where {SCOPE} and modality_key = $4 and rated_weight > 0 order by safra_month desc
"""
STEPS = {
    "official": "Weights are the 3040's (equations 10 and 13, int_icc__official_weights). Rates are the 3050's, with "
    "charges and the expected index (equation 8, int_icc__official_rates).",
    "contract": "Weights and rates are those of the 3040's contracts (equations 4 to 6, int_icc__contract_safras).",
    "public": "Weights are our run-off of concessions (int_icc__public_weights). Rates are BCB's new-loan rates "
    "(int_icc__public_series).",
}
SERIES = """
    select file_name, 'series ' || string_agg(distinct sgs_code::text, ', ' order by sgs_code::text)
    from int_series__observations where observed_on <= last_day($1) and sgs_code in ({}) group by 1 order by 1
"""
FILINGS = """
    select file_name, 'the 3040 of ' || strftime(reference_month, '%Y-%m') from stg_scr3040__filings as filings
    where is_current and $3 in (institution, 'all') and (reference_month = $1 or $2 = 'official' and exists (
        from int_icc__weight_months as months where months.reference_month = $1
            and months.institution = filings.institution and months.weights_month = filings.reference_month
    ))
    union all
    select split_part(file_name, '!', 1), format('{} 3050s', count(distinct file_name)) from stg_scr3050__lines
    where $2 = 'official' and $3 in (institution, 'all') and reference_month between $4 and $1 group by 1
    union all
    select split_part(file_name, '!', 1), 'curves, for indexed loans' from input_files
    where source = 'b3' and status = 'read' and reference_date between $4 and last_day($1) group by 1
    order by 1
"""
MOST_FILES = 40


@dataclass(frozen=True)
class Question:
    month: date | None = None
    method: str = "public"
    institution: str = "all"
    segment: str = "total"
    modality: str | None = None
    """Whose safras are listed: a modality's key or name, or `all`. The default is the largest."""
    bank: str | None = None
    """A bank's name, code or CNPJ, for its ICC by product."""
    product: str | None = None


def explain(question: Question) -> str:
    with reading() as warehouse:
        if question.bank:
            return "\n".join(explain_bank.lines(warehouse, question.bank, question.month, question.product))
        return "\n".join(_lines(warehouse, _with_method(warehouse, question)))


def _with_method(warehouse: duckdb.DuckDBPyConnection, question: Question) -> Question:
    """An empty method asks for the first that the lender has."""
    if question.method:
        return question
    found = warehouse.execute(
        "select method from icc where institution = ? and icc_pct_aa is not null "
        "order by list_position(['public', 'official', 'contract', 'published'], method) limit 1",
        [question.institution],
    ).fetchall()
    return replace(question, method=found[0][0] if found else "contract")


def _lines(warehouse: duckdb.DuckDBPyConnection, question: Question) -> Iterator[str]:
    month, icc, is_synthetic = _figure(warehouse, question)
    _, method, institution, segment, chosen = astuple(question)[:5]
    if is_synthetic:
        yield "SYNTHETIC SAMPLE: these figures describe no real market."
    yield f"ICC of {month:%Y-%m}, method {method}, lender {institution}, segment {segment}: {icc:.6f}% a year (icc)"
    if method == "published":
        yield "\nThis is BCB's own figure, passed through (int_icc__published_segments). `public` rebuilds it."
        codes = "select sgs_icc_code from segments where segment = $2"
        yield from _files(warehouse.execute(SERIES.format(codes).replace("<= last_day($1)", "= $1"), [month, segment]))
        return
    rows = warehouse.execute(MODALITIES, [month, method, institution, segment]).fetchall()
    rated = [row for row in rows if row[2] is not None]
    total = sum(balance for _, balance, _, _ in rated)
    monthly = sum(balance * rate for _, balance, rate, _ in rated) / total
    yield "Equations are those of BCB's Nota Técnica 45."
    yield f"\n1. The annual rate compounds the monthly one (section 2.1, icc): (1 + {monthly:.8f} / 100)^12 - 1"
    yield "\n2. The monthly rate sums share x rate over modalities (equations 3 and 11, int_icc__segment_rates)"
    yield f"   {'modality':<46}{'share':>12}{'% a month':>13}{'balance, R$':>20}{'rated':>7}"
    for key, balance, rate, coverage in rated:
        yield f"   {key:<46}{balance / total:>12.8f}{rate:>13.8f}{balance:>20,.0f}{coverage:>7.0%}"
    yield from (
        f"   {key} has no rate, and its R$ {balance:,.0f} is left out" for key, balance, r, _ in rows if r is None
    )

    keys = [key for key, *_ in rated]
    keys = keys[:1] if chosen is None else [key for key in keys if chosen in ("all", key, key.partition(".")[2])]
    if not keys:
        raise CustoError(f"{chosen} is not one of this figure's modalities; leave --modality out to list them")
    yield "\n3. A modality's rate sums weight x rate over safras (equations 9 and 12, int_icc__modality_rates)"
    yield f"   {STEPS[method]}"
    first = month
    for key in keys:
        yield f"\n   Safras of {key}\n   {'safra':<8}{'weight':>12}{'% a month':>13}  weights from"
        for safra, weight, rate, basis in warehouse.execute(SAFRAS, [month, method, institution, key]).fetchall():
            first = min(first, safra)
            yield f"   {safra:%Y-%m} {weight:>12.8f}{rate:>13.8f}  {basis}"
    yield "\n4. Input files" + ("; --modality shows another modality's safras" if chosen is None else "")
    if method == "public":
        codes = """
            select unnest([sgs_balance_code, sgs_balance_less_code, sgs_concessions_code, sgs_rate_code])
            from modality_series where modality_key in (
                select unnest([modality_key, rates_modality_key]) from int_icc__treatments
                where method = 'public' and list_contains($2, modality_key))"""
        yield from _files(warehouse.execute(SERIES.format(codes), [month, keys]))
    else:
        yield from _files(warehouse.execute(FILINGS, [month, method, institution, first]))


def _figure(warehouse: duckdb.DuckDBPyConnection, question: Question) -> tuple[date, float, bool]:
    """Narrows one choice at a time, so that an error can say what there is to choose from."""
    figures = warehouse.sql("from icc where icc_pct_aa is not null").df()
    for column in ("method", "institution", "segment"):
        if (value := getattr(question, column)) not in set(figures[column]):
            choices = ", ".join(sorted(set(figures[column]))[:20]) or "none"
            raise CustoError(f"there is no ICC for {column} {value}; the choices are: {choices}")
        figures = figures[figures[column] == value]
    months = dict(zip(figures["reference_month"].dt.date, figures.itertuples(), strict=True))
    if (month := question.month or max(months)) not in months:
        raise CustoError(
            f"there is no such ICC in {month:%Y-%m}; it runs from {min(months):%Y-%m} to {max(months):%Y-%m}"
        )
    return month, months[month].icc_pct_aa, months[month].is_synthetic


def _files(result: duckdb.DuckDBPyConnection) -> Iterator[str]:
    files = result.fetchall()
    yield from (f"   {name}: {what}" for name, what in files[-MOST_FILES:])
    if len(files) > MOST_FILES:
        yield f"   and {len(files) - MOST_FILES} more, which input_files lists"
