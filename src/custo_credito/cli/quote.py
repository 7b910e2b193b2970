"""`custo quote`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from custo_credito.language.words import Words

HELP = "price one new loan on the last whole edition"
QUOTE_FLAGS = {
    "amount": "in reais",
    "months": "the term, grace included",
    "pd": "the yearly chance of default, as 3%% or 0.03",
    "rating": "instead of --pd",
    "lgd": "the share lost on default; default: the rating's, or all",
    "amortisation": "price (default), sac or bullet",
    "grace": "months in which nothing is paid",
    "borrower": "pf (default) or pj",
    "portfolio": "whose capital, costs and provision the loan shares",
    "sector": "the loan's sector in that portfolio",
    "modality": "as aquVeiculos; gives its row of the scale, IOF, ceiling and market rate",
    "date": "whose curve and taxes apply; default: today",
    "funding": "in percent a year",
    "target": "the return on capital, in percent a year; default: Selic",
    "upfront-cost": "in reais",
    "running-cost": "in percent of the balance a year",
    "fee": "in reais, paid by the borrower at the start",
    "lender-kind": "bank, cooperative, finance_company, payment or non_bank; default: the portfolio's, or bank",
    "iof-regime": "standard, simples, rural, zero or exempt; default: the modality's",
    "cbs-ibs": "CBS plus IBS in percent, in place of the law's indirect taxes",
    "capital-basis": "economic, irb, standardised or greatest; default: economic in a portfolio, else irb",
    "risk-weight": "the standardised weight, in percent",
    "capital-ratio": "capital over weighted exposure, in percent",
    "provision-floor": "a stock of provisions whose carry the rate pays, in percent of the balance",
    "offered-rate": "in percent a month, to see what it earns; for a floating loan, the spread over its index",
    "first-due-date": "the day of the first instalment; default: a month after the grant and any grace",
    "day-count": "months (default), which are equal, or calendar",
    "insurance": "in reais, financed or deducted with IOF",
    "prepayment": "the percentage of loans repaid early in a year, or observed",
    "index": "cdi, for a floating loan",
    "index-pct": "the percentage of CDI that the loan pays",
    "funding-spread": "what the lender pays over the curve, in points a year",
    "confidence": "that of economic capital; default: the portfolio's",
    "provision-pct": "the yearly provision, in percent of the balance",
    "opportunity": "what provisions forgo, in percent a year; default: Selic",
    **dict.fromkeys(("pis", "cofins", "irpj", "csll"), "in percent, in place of the law's"),
}


def add_flags(command: ArgumentParser) -> None:
    for flag, text in QUOTE_FLAGS.items():
        command.add_argument(f"--{flag}", required=flag in ("amount", "months"), help=text)
    command.add_argument(
        "--finance-iof", nargs="?", const="yes", metavar="yes|no", help="add IOF and insurance to the principal"
    )
    shown = command.add_mutually_exclusive_group()
    shown.add_argument("--json", action="store_true", help="print the quote's row of loan_quotes, for a program")
    shown.add_argument("--explain", action="store_true", help="add its trace and its schedule")
    command.add_argument("-o", "--output", type=Path, help="an .xlsx to write it to, with its trace and its schedule")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.quote import as_json, describe, quoted
    from custo_credito.outputs.quote_trace import explain_quote, write_quote
    from custo_credito.storage.publish import rows_of

    marts = () if options.explain or options.output else ("loan_quotes",)
    with quoted(vars(options), *marts) as session:
        row = rows_of(session, "from loan_quotes")[0]
        if options.output:
            write_quote(session, options.output, options.language)
        print(explain_quote(session, say) if options.explain else (as_json if options.json else describe)(row, say))
    return int(row["rate_pct_am"] is None)
