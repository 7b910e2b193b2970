"""`custo quote`: prices one loan by running the models of `loan_quotes` on the last edition, which stays as it is."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from datetime import date
from typing import Any

import pyarrow as pa
import yaml

from custo_credito import settings
from custo_credito.engine import rendering
from custo_credito.errors import CustoError, InputError
from custo_credito.language import notices
from custo_credito.language.messages import _, joined, ngettext
from custo_credito.language.words import Words
from custo_credito.readers.quotes import RANGES, READER
from custo_credito.readers.tables import cell_text
from custo_credito.storage import older
from custo_credito.storage.reading import reading

FLAGS = {
    "amount": "amount",
    "months": "term_months",
    "grace": "grace_months",
    "funding": "funding_pct_aa",
    "target": "target_raroc_pct",
    "upfront_cost": "upfront_cost_brl",
    "running_cost": "running_cost_pct_aa",
    "fee": "fee_brl",
    **{name: f"{name}_pct" for name in ("risk_weight", "capital_ratio", "provision_floor", "cbs_ibs")},
    **{name: name for name in ("lender_kind", "iof_regime", "capital_basis")},
} | {
    name: name
    for name in ("pd", "rating", "lgd", "amortisation", "borrower", "portfolio", "sector", "modality", "date")
}
"""Each flag's column in quotes/."""
STEPS = (
    "stg_quotes__rows",
    *(f"int_quotes__{step}" for step in ("loans", "iof", "inherited", "taxes", "terms", "irb", "standardised")),
    *(f"int_quotes__{step}" for step in ("capital", "funding", "rates", "schedules", "cet", "ceilings", "flags")),
    "loan_quotes",
)
REMARKS = pa.schema(dict.fromkeys(("file_name", "sheet", "code"), pa.string()) | {"line": pa.int64()})
PARTS = ("funding", "loss", "cost", "capital", "taxes")


def quote(flags: Mapping[str, Any]) -> dict[str, Any]:
    """The loan's row of `loan_quotes`."""
    rows, remarks = _read(flags)
    with reading() as warehouse:
        chosen = dict(warehouse.execute("select name, value from edition").fetchall())
        steps = STEPS
        if "as_of" not in chosen:
            steps = (*older.give_todays_law(warehouse), *STEPS)
        warehouse.register("stg_inputs__today", pa.table({"as_of": [_today(chosen)]}))
        warehouse.register("raw_quotes__rows", rows)
        warehouse.register("stg_inputs__remarks", remarks)
        for step, query in _steps(steps, chosen):
            warehouse.execute(f"create temporary table {step} as {query}")
        result = warehouse.execute("from loan_quotes")
        return dict(zip([column[0] for column in result.description], result.fetchall()[0], strict=True))


def _read(flags: Mapping[str, Any]) -> tuple[pa.Table, pa.Table]:
    """The flags as a row of quotes/, read by the same rules, and the reader's remarks on it."""
    given = {FLAGS[name]: value for name, value in flags.items() if name in FLAGS and value not in (None, "")}
    if not given.keys() & {"pd", "rating"}:
        raise CustoError(_("give --pd or --rating"))
    text, tables = io.StringIO(), list[pa.Table]()
    cells = [cell_text(value) if name in RANGES else value for name, value in given.items()]
    csv.writer(text, delimiter="\t").writerows([["quote", *given], ["loan", *cells]])
    try:
        stream = io.BufferedReader(io.BytesIO(text.getvalue().encode(errors="replace")))
        document = READER.read("quote", stream, lambda _, rows: tables.append(rows))
    except InputError as error:
        named = [f"--{flag.replace('_', '-')}" for flag, column in FLAGS.items() if column in error.place.split()]
        raise CustoError(joined(": ", [*named[:1], error.cause])) from None
    remarks = [asdict(remark) | {"file_name": "quote"} for remark in document.remarks]
    return tables[0].append_column("file_name", pa.array(["quote"])), pa.Table.from_pylist(remarks, REMARKS)


def _today(chosen: dict[str, str]) -> date:
    """An edition may be older than a change of law, so its own day holds only if that day was chosen."""
    if chosen.get("as_of_is_fixed") == "true":
        return date.fromisoformat(chosen["as_of"])
    return settings.day_asked_for() or date.today()


def _steps(steps: Sequence[str], chosen: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The models' own SQL. A temporary table hides the warehouse's table of the same name."""
    project = settings.project_dir()
    values = yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))["vars"] | chosen
    jinja = rendering.environment(ref=str, var=values.__getitem__, source=lambda _, name: f"raw_{name}")
    for step in steps:
        yield step, jinja.from_string(next(project.glob(f"models/*/*/{step}.sql")).read_text(encoding="utf-8")).render()


def describe(row: Mapping[str, Any], say: Words) -> str:
    lines = [say("synthetic")] * bool(row["is_synthetic"])
    if row["rate_pct_am"] is not None:
        lines += _price(row, say)
    lines += notices.quality_lines(row.get("quality"), row["flags"])
    lines += [notices.message(code) for code in notices.codes_in([row["flags"]]) if notices.is_note(code)]
    return "\n".join(map(say, lines))


def _price(row: Mapping[str, Any], say: Words) -> Iterator[str]:
    shown = {name: say.number(value, 2) for name, value in row.items() if isinstance(value, float)}
    yield ngettext(
        "A loan of R$ {amount_brl} for {count} month, with a pd of {pd}% a year.",
        "A loan of R$ {amount_brl} for {count} months, with a pd of {pd}% a year.",
        row["term_months"],
        amount_brl=shown["amount_brl"],
        pd=say.number(100 * row["pd"], 2),
    )
    yield _(
        "Rate: {rate_pct_am}% a month, {rate_pct_aa}% a year. First instalment: R$ {first_instalment_brl}.", **shown
    )
    if row["cet_pct_aa"] is not None:
        yield _("IOF: R$ {iof_brl}. CET: {cet_pct_aa}% a year. The monthly rate pays for:", **shown)
    for part in PARTS:
        yield f"  {say(f'part_{part}'):<20}{say.number(round(row[f'{part}_pct_am'], 3) + 0.0, 3):>8}"
    yield _(
        "Funding is {funding_pct_aa}% a year, from {basis}. Capital is R$ {capital_brl}, at a target of "
        "{target_raroc_pct}%.",
        basis=say(f"funding_{row['funding_basis']}"),
        **shown,
    )
    yield from _law(row, shown, say)
    if row["market_rate_pct_aa"] is not None:
        yield _(
            "The market charged {market_rate_pct_aa}% a year in {month:month}, with IOF and fees.",
            month=row["market_month"],
            **shown,
        )


def _law(row: Mapping[str, Any], shown: dict[str, str], say: Words) -> Iterator[str]:
    if row.get("standardised_capital_brl") is not None:
        yield _(
            "That is {basis}. At a standardised weight of {weight}%, capital is R$ {standardised_capital_brl}.",
            basis=say(f"capital_{row['capital_basis']}"),
            weight=say.number(row["risk_weight_pct"], 0),
            **shown,
        )
        yield _("Taxes are those of {kind} on {day}.", kind=say(f"kind_{row['lender_kind']}"), day=row["law_date"])
    if row.get("later_rate_pct_am") is not None:
        yield _(
            "Under the taxes from {day}, it would need {later_rate_pct_am}% a month, {later_rate_pct_aa}% a year.",
            day=row["later_law_date"],
            **shown,
        )
    if row.get("ceiling_pct_am") is not None:
        yield _("The legal ceiling is {ceiling_pct_am}% a month.", **shown)
