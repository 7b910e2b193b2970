"""Ledgers as full-depth balancetes: the public CSV layout to 2024, and unsigned XML in the chart of 2025."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import pandas as pd

from custo_credito.readers.cosif import check_digits
from custo_credito.sample import market
from custo_credito.sample.catalogue import LENDERS
from custo_credito.sample.ledger import FLOWS

ACCOUNTS = {
    "securities": ("13110", "13110"),
    "free_loans": ("16120", "16120"),
    "earmarked_loans": ("16430", "16430"),
    "foreign_loans": ("16220", "16220"),
    "provision": ("16920", ""),
    "investments": ("21210", "21210"),
    "other_assets": ("18892", "18892"),
    "fixed_capital": ("22420", "22530"),
    "demand_deposits": ("41110", "41110"),
    "time_deposits": ("41510", "41510"),
    "equity": ("61110", "61110"),
    "credit_income": ("71105", "71105"),
    "treasury_income": ("71510", "71510"),
    "service_income": ("71799", "71799"),
    "provision_reversal": ("71990", "71992"),
    "deposit_interest": ("81130", "81130"),
    "fgc": ("81185", "81185"),
    "personnel": ("81733", "81733"),
    "operating": ("81739", "81739"),
    "depreciation": ("81820", "81820"),
    "provision_expense": ("81830", "81992"),
    "jcp": ("81955", ""),
}
"""The title of each ledger column in the old chart and in the new, without zeros or check digit."""
OTHER_LIABILITIES, CLASSIFIED_CREDIT, CLASSIFIED_COUNTERPART = "49992", "31210", "91110"
LOANS = ("free_loans", "earmarked_loans", "foreign_loans")
NEW_CHART = market.month_number("2025-01")
HEADER = (
    "Balancete sintético\nData de geracao dos dados: nenhuma\nFonte: custo-credito\n"
    "#DATA_BASE;DOCUMENTO;CNPJ;AGENCIA;NOME_INSTITUICAO;COD_CONGL;NOME_CONGL;TAXONOMIA;CONTA;NOME_CONTA;SALDO\n"
)


def balancetes(books: pd.DataFrame) -> Iterator[tuple[str, bytes]]:
    semester = books.groupby([books["institution"], books["reference_month"] // 6])
    books = books.assign(**{name: semester[name].cumsum() for name in FLOWS})
    names = {lender.cnpj_root: lender.name for lender in LENDERS.values()}
    filed = books[books["files_monthly"] | (books["reference_month"] % 6 == 5)]
    for month, rows in filed.groupby("reference_month"):
        stamp, lines = market.month_text(month), []
        for row in rows.to_dict("records"):
            root, accounts = row["institution"], _accounts(row, month >= NEW_CHART)
            if month >= NEW_CHART:
                body = "".join(f'<conta codigoConta="{a}" saldo="{abs(c) / 100:.2f}"/>\n' for a, c in accounts.items())
                header = f'codigoDocumento="4010" cnpj="{root}" dataBase="{stamp}" tipoRemessa="I"'
                yield f"{stamp}_{root}.xml", f"<documento {header}><contas>\n{body}</contas></documento>\n".encode()
            else:
                start = f"{stamp.replace('-', '')};4010;{root};;{names.get(root, f'Banco Sintético {root}')};;;"
                lines += [f"{start};{a};;{f'{c / 100:.2f}'.replace('.', ',')}\n" for a, c in accounts.items()]
        if lines:
            yield f"{stamp}.CSV", (HEADER + "".join(lines)).encode("cp1252")


def _accounts(row: dict, is_new: bool) -> dict[int, int]:
    """Every account's signed balance in cents, parents included."""
    titles = {title: round(100 * row[name]) for name, pair in ACCOUNTS.items() if (title := pair[is_new])}
    titles = {title: -cents if title.startswith(("8", "169")) else cents for title, cents in titles.items()}
    if is_new:  # loans are shown net, and JCP is no expense
        credit = sum(row[name] for name in LOANS)
        for name in LOANS:
            titles[ACCOUNTS[name][1]] -= round(100 * row["provision"] * row[name] / credit)
    else:
        titles[CLASSIFIED_CREDIT] = titles[CLASSIFIED_COUNTERPART] = sum(round(100 * row[name]) for name in LOANS)
    titles[OTHER_LIABILITIES] = sum(cents if title < "4" else -cents for title, cents in titles.items())
    stems: dict[int, int] = defaultdict(int)
    for title, cents in titles.items():
        for stem in {title[:length].ljust(9 if is_new else 7, "0") for length in (1, 2, 3, 5)}:
            stems[int(stem)] += cents
    codes = sorted(stem for stem, cents in stems.items() if cents)
    return {
        10 * stem + int(digit): stems[stem] for stem, digit in zip(codes, check_digits(np.array(codes)), strict=True)
    }
