"""`custo quote`: prices one loan by running the models of `loan_quotes` on the last edition, which stays as it is."""

import csv
import io
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

import pyarrow as pa

from custo_credito import settings
from custo_credito.engine import rendering
from custo_credito.engine.seeds import seed_rows
from custo_credito.errors import CustoError, InputError
from custo_credito.language import notices
from custo_credito.language.messages import _, joined, ngettext
from custo_credito.language.words import Words
from custo_credito.readers.quotes import RANGES, READER
from custo_credito.readers.tables import cell_text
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
} | {
    name: name
    for name in ("pd", "rating", "lgd", "amortisation", "borrower", "portfolio", "sector", "modality", "date")
}
"""Each flag's column in quotes/."""
STEPS = (
    "stg_quotes__rows",
    *(f"int_quotes__{step}" for step in ("loans", "iof", "terms", "irb", "capital", "funding", "rates")),
    *("int_quotes__schedules", "int_quotes__cet", "int_quotes__flags"),
    "loan_quotes",
)
REMARKS = pa.schema(dict.fromkeys(("file_name", "sheet", "code"), pa.string()) | {"line": pa.int64()})
PARTS = ("funding", "loss", "cost", "capital", "taxes")


def quote(flags: Mapping[str, Any]) -> dict[str, Any]:
    """The loan's row of `loan_quotes`."""
    rows, remarks = _read(flags)
    with reading() as warehouse:
        # The package's own, since a warehouse that an earlier release built has none.
        warehouse.register("notice_catalogue", pa.Table.from_pylist(seed_rows("notice_catalogue")))
        warehouse.register("raw_quotes__rows", rows)
        warehouse.register("stg_inputs__remarks", remarks)
        for step, query in _steps(dict(warehouse.execute("select name, value from edition").fetchall())):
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


def _steps(chosen: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The models' own SQL. A temporary table hides the warehouse's table of the same name."""
    project = settings.project_dir()
    jinja = rendering.environment(ref=str, var=chosen.__getitem__, source=lambda _, name: f"raw_{name}")
    for step in STEPS:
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
    if row["market_rate_pct_aa"] is not None:
        yield _(
            "The market charged {market_rate_pct_aa}% a year in {month:month}, with IOF and fees.",
            month=row["market_month"],
            **shown,
        )
