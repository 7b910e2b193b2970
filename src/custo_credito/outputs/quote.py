"""`custo quote`: one loan from the command's flags, and its row of `loan_quotes` in words or as JSON."""

import json
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from duckdb import DuckDBPyConnection

from custo_credito.engine import steps
from custo_credito.errors import CustoError, InputError
from custo_credito.language import notices
from custo_credito.language.messages import _, joined, ngettext
from custo_credito.language.words import Words
from custo_credito.outputs.pricer import Pricer, read_quotes
from custo_credito.storage.companion import FIRST_QUOTE_STEP
from custo_credito.storage.publish import rows_of

FLAGS = {
    "amount": "amount",
    "months": "term_months",
    "grace": "grace_months",
    "funding": "funding_pct_aa",
    "funding_spread": "funding_spread_pp",
    "target": "target_raroc_pct",
    "running_cost": "running_cost_pct_aa",
    "offered_rate": "offered_rate_pct_am",
    "prepayment": "prepayment_pct_aa",
    "opportunity": "opportunity_pct_aa",
    **{name: f"{name}_brl" for name in ("upfront_cost", "fee", "insurance")},
    **{name: f"{name}_pct" for name in ("risk_weight", "capital_ratio", "provision_floor")},
    **{name: f"{name}_pct" for name in ("cbs_ibs", "pis", "cofins", "irpj", "csll")},
    **{name: name for name in ("lender_kind", "iof_regime", "capital_basis", "confidence", "index", "index_pct")},
    **{name: name for name in ("pd", "rating", "lgd", "amortisation", "borrower", "portfolio", "sector", "modality")},
    **{name: name for name in ("date", "first_due_date", "day_count", "finance_iof", "provision_pct")},
}
"""Each flag's column in quotes/."""
STEPS = steps.between(FIRST_QUOTE_STEP, "loan_quotes")
PARTS = ("funding", "loss", "cost", "capital", "taxes")


def quote(flags: Mapping[str, Any]) -> dict[str, Any]:
    """The loan's row of `loan_quotes`. `custo_credito.price` does the same by the columns' names."""
    with quoted(flags, "loan_quotes") as session:
        return rows_of(session, "from loan_quotes")[0]


@contextmanager
def quoted(flags: Mapping[str, Any], *marts: str) -> Iterator[DuckDBPyConnection]:
    """A session whose marts of quotes hold only this loan."""
    given = {FLAGS[name]: value for name, value in flags.items() if name in FLAGS and value not in (None, "")}
    if not given.keys() & {"pd", "rating"}:
        raise CustoError(_("give --pd or --rating"))
    try:
        read_quotes(given, {})  # a mistake in a flag is told even where nothing has been built
        with Pricer() as pricer, pricer.priced(given, {}, *marts) as session:
            yield session
    except InputError as error:
        named = [f"--{flag.replace('_', '-')}" for flag, column in FLAGS.items() if column in error.place.split()]
        raise CustoError(joined(": ", [*named[:1], error.cause])) from None


def as_json(row: Mapping[str, Any], say: Words) -> str:
    """With each flag's sentence. JSON has no infinity."""
    shown = {name: None if isinstance(v, float) and not math.isfinite(v) else v for name, v in row.items()}
    told = {code: say(notices.message(code)) for code in notices.codes_in([row["flags"]])}
    return json.dumps(shown | {"notices": told}, default=str, indent=2)


def describe(row: Mapping[str, Any], say: Words) -> str:
    lines = [say("synthetic")] * bool(row["is_synthetic"])
    shown = {name: say.number(round(value, 2) + 0.0, 2) for name, value in row.items() if isinstance(value, float)}
    if row["rate_pct_am"] is not None:
        lines += _price(row, shown, say)
    elif row.get("first_instalment_brl") is not None:
        lines += _offer(row, shown)
    lines += notices.quality_lines(row.get("quality"), row["flags"])
    lines += [notices.message(code) for code in notices.codes_in([row["flags"]]) if notices.is_note(code)]
    return "\n".join(map(say, lines))


def _price(row: Mapping[str, Any], shown: dict[str, str], say: Words) -> Iterator[str]:
    yield ngettext(
        "A loan of R$ {amount_brl} for {count} month, with a pd of {pd}% a year.",
        "A loan of R$ {amount_brl} for {count} months, with a pd of {pd}% a year.",
        row["term_months"],
        amount_brl=shown["amount_brl"],
        pd=say.number(100 * row["pd"], 2),
    )
    if row.get("index"):
        yield _(
            "It floats at {index_pct}% of CDI, taken as {cdi_pct_aa}% a year. Its rates are on top of that.", **shown
        )
        if row["required_index_pct"] is not None:
            yield _("With no spread, it would need {required_index_pct}% of CDI.", **shown)
    if row.get("offered_rate_pct_am") is not None:
        yield from _offer(row, shown)
        yield _("It needs {rate_pct_am}% a month, {rate_pct_aa}% a year, which pays for:", **shown)
    else:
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
    if row.get("day_count"):
        yield from _conventions(row, shown)
    if row["market_rate_pct_aa"] is not None:
        yield _(
            "The market charged {market_rate_pct_aa}% a year in {month:month}, with IOF and fees.",
            month=row["market_month"],
            **shown,
        )


def _offer(row: Mapping[str, Any], shown: dict[str, str]) -> Iterator[str]:
    if row["cet_pct_aa"] is not None:
        yield _(
            "Offer: {offered_rate_pct_am}% a month. First instalment: R$ {first_instalment_brl}. IOF: R$ {iof_brl}. "
            "CET: {cet_pct_aa}% a year.",
            **shown,
        )
    if row["achieved_raroc_pct"] is not None:
        yield _("It earns {achieved_raroc_pct}% a year on capital, against a target of {target_raroc_pct}%.", **shown)
    if row["surplus_brl"] is not None:
        yield _("Over its life, its surplus beyond the target is worth R$ {surplus_brl} after taxes.", **shown)


def _conventions(row: Mapping[str, Any], shown: dict[str, str]) -> Iterator[str]:
    if row["day_count"] == "calendar":
        yield _("Interest runs on calendar days, and the first instalment is due on {day}.", day=row["first_due_date"])
    else:
        yield _("Months are equal, and the first instalment is due on {day}.", day=row["first_due_date"])
    if row["finance_iof"]:
        yield _(
            "With IOF and insurance financed, the borrower owes R$ {financed_brl} and gets R$ {received_brl}.", **shown
        )
    else:
        yield _("With IOF, insurance and the fee deducted, the borrower gets R$ {received_brl}.", **shown)
    if row["prepayment_pct_aa"]:
        yield _("Each year, {prepayment_pct_aa}% of such loans are taken to be prepaid.", **shown)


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
