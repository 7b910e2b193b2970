"""`custo quote`."""

from argparse import ArgumentParser, Namespace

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
}


def add_flags(command: ArgumentParser) -> None:
    for flag, text in QUOTE_FLAGS.items():
        command.add_argument(f"--{flag}", required=flag in ("amount", "months"), help=text)


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.quote import describe, quote

    row = quote(vars(options))
    print(describe(row, say))
    return int(row["rate_pct_am"] is None)
