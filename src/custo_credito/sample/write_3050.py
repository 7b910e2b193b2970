"""Weekly 3050s: schema 4 in the early years and the current one later."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import PRODUCTS, Product
from custo_credito.sample.loans import Simulation
from custo_credito.sample.positions import interest_pct_aa

LAST_YEAR_OF_SCHEMA_4 = 2017
LINE_ORDER = ("pre", "flu", "tjlp", "tlp", "tr", "vc", "ipca", "igpm", "ind")
ARREARS = {"Ate14": "late_14", "Ate60": "late_60", "Ate90": "late_90", "Maior90": "late_more"}
RATES = {"txMedJuros": "interest", "txMedEncFiscais": "fiscal_pct_aa", "txMedEncOperacionais": "operational_pct_aa"}
Sums = dict[str, float]
NOTHING: Sums = defaultdict(float)


def weekly_3050s(simulation: Simulation, totals: pd.DataFrame, institution: str) -> Iterator[tuple[str, str]]:
    """Each week's date and XML."""
    loans = simulation.loans[simulation.loans["institution"] == institution]
    loans = loans.assign(interest=interest_pct_aa(loans), day=loans["granted_on"].astype(str))
    weighted = loans[[*RATES.values(), "term_days"]].mul(loans["amount_brl"], axis=0)
    weighted = weighted.assign(granted=loans["amount_brl"], count=1)
    by_day = weighted.groupby([loans["day"], loans["product"]]).sum().to_dict("index")
    by_month = weighted.groupby([loans["month"], loans["product"]]).sum().to_dict("index")
    stocks = totals.xs(institution, level="institution").to_dict("index")

    days = []
    for month in simulation.known_months:
        is_old = market.year_of(month) <= LAST_YEAR_OF_SCHEMA_4
        numbers = [n for n in range(len(PRODUCTS)) if (month, n) in stocks]
        calendar = market.business_days(month)
        for elapsed, day in enumerate(calendar, 1):
            daily, monthly = {}, {}
            for n in numbers:
                product, stock = PRODUCTS[n], stocks[month, n]
                if product.is_daily:
                    opening = stocks.get((month - 1, n), NOTHING)["balance"]
                    balance = opening + (stock["balance"] - opening) * elapsed / len(calendar)
                    daily[n] = _flows(product, by_day.get((str(day), n), NOTHING), balance, is_old)
                if elapsed == len(calendar):
                    flows = _flows(product, by_month.get((month, n), NOTHING), stock["balance"], is_old)
                    monthly[n] = flows * (not product.is_daily) + _arrears(product, stock, is_old)
            body = f"<diario>{_tree(daily)}</diario>" + f"<mensal>{_tree(monthly)}</mensal>" * (
                elapsed == len(calendar)
            )
            days.append((day, f'<referencia dataRef="{day}">{body}</referencia>\n'))

    for friday, week in groupby(days, lambda item: np.busday_offset(item[0], 0, roll="forward", weekmask="Fri")):
        header = f'cnpjInstituicao="{institution}" dataBase="{friday}" indRemessa="I"'
        contact = 'nmContato="Amostra sintética" telContato="11-10000000"'
        body = "".join(text for _, text in week)
        yield str(friday), f'<?xml version="1.0" encoding="UTF-8"?>\n<DocTXB {header} {contact}>\n{body}</DocTXB>\n'


def _flows(product: Product, sums: Sums, balance: float, is_old: bool) -> str:
    granted = sums["granted"] or 1
    text = f' vlrConcessoes="{sums["granted"] / 1000:.0f}" sldCarAtiva="{balance / 1000:.0f}"'
    if product.has_3050_rate:
        text += "".join(f' {name}="{sums[column] / granted:.2f}"' for name, column in RATES.items())
        mean = f"{sums['interest'] / granted:.2f}"
        text += f' txMinima="{mean}" txMaxima="{mean}"' * is_old
    if not product.is_interest_free:
        text += f' przDecMedConcessoes="{sums["term_days"] / granted:.0f}"' * (not product.is_revolving)
        text += f' qtdNovContratos="{sums["count"]:.0f}"' * is_old
    return text


def _arrears(product: Product, stock: Sums, is_old: bool) -> str:
    if product.is_interest_free:
        return ""
    text = f' sldBaiPrejuizo="{stock["write_offs"] / 1000:.0f}"'
    text += f' przMedCarteira="{stock["balance_days"] / (stock["balance"] or 1):.0f}"'
    for name, column in ARREARS.items():
        text += f' sldCar{name}="{stock[column] / 1000:.0f}"' + f' qtdCon{name}="0"' * is_old
    return text + ' qtdEmpEntEnvolvidas="1"' * (is_old and bool(product.information))


def _path(product: Product) -> tuple[str, str, str]:
    resources = "crdLivre" if product.segment.startswith("free") else "crdDirecionado"
    return resources, "pesJuridica" if product.segment.endswith("pj") else "pesFisica", product.credit_line


def _tree(attributes: dict[int, str]) -> str:
    def rank(n: int) -> tuple[object, ...]:
        resources, person, line = _path(PRODUCTS[n])
        return resources != "crdLivre", person != "pesJuridica", LINE_ORDER.index(line), n

    def nest(numbers: list[int], depth: int) -> str:
        if depth == 3:
            return "".join(f"\n<{PRODUCTS[n].modality}{attributes[n]}/>" for n in numbers)
        groups = groupby(numbers, lambda n: _path(PRODUCTS[n])[depth])
        return "".join(f"<{tag}>{nest(list(group), depth + 1)}</{tag}>" for tag, group in groups)

    return nest(sorted(attributes, key=rank), 0)
