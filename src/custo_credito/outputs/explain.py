"""`custo explain`: one ICC's way down through modalities and safras to the input files."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from datetime import date
from typing import Any

import duckdb

from custo_credito.errors import CustoError
from custo_credito.language import labels, notices
from custo_credito.language.messages import _
from custo_credito.language.words import Words
from custo_credito.outputs import explain_bank
from custo_credito.storage.older import bring_up_to_date
from custo_credito.storage.reading import reading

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
STEPS = {method: Words("en")(f"explain_{method}") for method in ("official", "contract", "public")}
SERIES = """
    select file_name, '<series> ' || string_agg(distinct sgs_code::text, ', ' order by sgs_code::text)
    from int_series__observations where observed_on <= last_day($1) and sgs_code in ({}) group by 1 order by 1
"""
FILINGS = """
    select file_name, '<filing> ' || strftime(reference_month, '%Y-%m') from stg_scr3040__filings as filings
    where is_current and $3 in (institution, 'all') and (reference_month = $1 or $2 = 'official' and exists (
        from int_icc__weight_months as months where months.reference_month = $1
            and months.institution = filings.institution and months.weights_month = filings.reference_month
    ))
    union all
    select split_part(file_name, '!', 1), format('{} x 3050', count(distinct file_name)) from stg_scr3050__lines
    where $2 = 'official' and $3 in (institution, 'all') and reference_month between $4 and $1 group by 1
    union all
    select split_part(file_name, '!', 1), '<curves>' from input_files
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


def explain(question: Question, language: str = "en") -> str:
    with reading() as warehouse:
        bring_up_to_date(warehouse)
        if question.bank:
            return "\n".join(
                explain_bank.lines(warehouse, question.bank, question.month, question.product, Words(language))
            )
        return "\n".join(_lines(warehouse, _with_method(warehouse, question), Words(language)))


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


def _lines(warehouse: duckdb.DuckDBPyConnection, question: Question, say: Words) -> Iterator[str]:
    names = labels.value_labels(warehouse, say)
    question = replace(question, segment=_keys_for(question.segment, names["segment"])[0])
    month, figure = _figure(warehouse, question)
    method, institution, segment, chosen = astuple(question)[1:5]
    if figure.is_synthetic:
        yield say(_("SYNTHETIC SAMPLE: these figures describe no real market."))
    who = {"lender": names["institution"].get(institution, institution), "segment": names["segment"][segment]}
    yield say("explain_figure", period=f"{month:%Y-%m}", method=method, icc=say.number(figure.icc_pct_aa, 6), **who)
    yield from map(say, notices.quality_lines(notices.worst([figure.quality]), figure.flags))
    if method == "published":
        yield "\n" + say("explain_published")
        codes = "select sgs_icc_code from segments where segment = $2"
        yield from _files(
            warehouse.execute(SERIES.format(codes).replace("<= last_day($1)", "= $1"), [month, segment]), say
        )
        return
    rows = warehouse.execute(MODALITIES, [month, method, institution, segment]).fetchall()
    rated, name = [row for row in rows if row[2] is not None], names["modality_key"]
    total = sum(row[1] for row in rated)
    monthly = sum(balance * rate for _key, balance, rate, _coverage in rated) / total
    yield from (say("explain_source"), "\n" + say("explain_1", rate=say.number(monthly, 8)), "\n" + say("explain_2"))
    layout = "   {:<66}{:>12}{:>13}{:>20}{:>9}"
    yield layout.format(*say("explain_modalities").split(";"))
    for key, balance, rate, coverage in rated:
        numbers = say.number(balance / total, 8), say.number(rate, 8), say.number(balance, 0), f"{coverage:.0%}"
        yield layout.format(name[key], *numbers)
    for key, balance in (row[:2] for row in rows if row[2] is None):
        yield "   " + say("explain_unrated", name=name.get(key, key), balance=say.number(balance, 0))

    keys = [row[0] for row in rated]
    if chosen is None or chosen.lower() != "all":
        keys = keys[:1] if chosen is None else [key for key in keys if key in _keys_for(chosen, name)]
    if not keys:
        raise CustoError(
            _("{chosen} is not one of this figure's modalities; leave --modality out to list them", chosen=chosen)
        )
    yield f"\n{say('explain_3')}\n   {say(f'explain_{method}')}"
    first, layout = month, "   {:<8}{:>12}{:>13}  {}"
    for key in keys:
        yield f"\n   {say('explain_safras', name=name[key])}\n" + layout.format(
            *say("explain_safra_columns").split(";")
        )
        for safra, weight, rate, basis in warehouse.execute(SAFRAS, [month, method, institution, key]).fetchall():
            first = min(first, safra)
            yield layout.format(f"{safra:%Y-%m}", say.number(weight, 8), say.number(rate, 8), say(f"weights_{basis}"))
    yield "\n" + say("explain_4") + say("explain_more") * (chosen is None)
    if method == "public":
        codes = """
            select unnest([sgs_balance_code, sgs_balance_less_code, sgs_concessions_code, sgs_rate_code])
            from modality_series where modality_key in (
                select unnest([modality_key, rates_modality_key]) from int_icc__treatments
                where method = 'public' and list_contains($2, modality_key))"""
        yield from _files(warehouse.execute(SERIES.format(codes), [month, keys]), say)
    else:
        yield from _files(warehouse.execute(FILINGS, [month, method, institution, first]), say)


def _figure(warehouse: duckdb.DuckDBPyConnection, question: Question) -> tuple[date, Any]:
    """Narrows one choice at a time, so that an error can say what there is to choose from."""
    figures = warehouse.sql("from icc where icc_pct_aa is not null").df()
    for column in ("method", "institution", "segment"):
        if (value := getattr(question, column)) not in set(figures[column]):
            choices = ", ".join(sorted(set(figures[column]))[:20]) or _("none")
            raise CustoError(
                _(
                    "there is no ICC for {column} {value}; the choices are: {choices}",
                    column=column,
                    value=value,
                    choices=choices,
                )
            )
        figures = figures[figures[column] == value]
    months = dict(zip(figures["reference_month"].dt.date, figures.itertuples(), strict=True))
    if (month := question.month or max(months)) not in months:
        raise CustoError(
            _(
                "there is no such ICC in {month:%Y-%m}; it runs from {first:%Y-%m} to {last:%Y-%m}",
                month=month,
                first=min(months),
                last=max(months),
            )
        )
    return month, months[month]


def _keys_for(typed: str, names: dict[str, str]) -> list[str]:
    """The keys that were meant, in any letter case, by key or by label. If none was, what was typed."""
    spellings = {key: (key, key.partition(".")[2], name, name.rpartition(" (")[0]) for key, name in names.items()}
    return [key for key, known in spellings.items() if typed.casefold() in map(str.casefold, known)] or [typed]


def _files(result: duckdb.DuckDBPyConnection, say: Words) -> Iterator[str]:
    files = result.fetchall()
    for name, what in files[-MOST_FILES:]:
        for word in ("series", "filing", "curves"):
            what = what.replace(f"<{word}>", say(f"explain_{word}"))
        yield f"   {name}: {what}"
    if len(files) > MOST_FILES:
        yield "   " + say("explain_others", count=len(files) - MOST_FILES)
