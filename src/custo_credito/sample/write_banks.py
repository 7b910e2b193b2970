"""What a central bank would publish about each simulated lender: IF.data by conglomerate, and new-loan rates."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from custo_credito.engine.seeds import seed_rows
from custo_credito.readers.ifdata.titles import GROSS_LOANS
from custo_credito.sample import catalogue, market
from custo_credito.sample.ledger import FLOWS
from custo_credito.sample.write_cosif import LOANS, NEW_CHART

LENDERS = {lender.cnpj_root: lender for lender in catalogue.LENDERS.values()}
GROUP = ("99000001", "99000003")
"""These two lenders make one conglomerate, named after the first."""
CODES = {"financial": "C0099001", "prudential": "C0099801"}
NUMBERS = {"summary": 1, "assets": 2, "liabilities": 3, "income": 4, "credit_pf": 11, "credit_pj": 13}
ASSETS = " ".join([*LOANS, "securities fixed_capital investments other_assets -provision"])
PROFIT = "credit_income treasury_income service_income provision_reversal -provision_expense -deposit_interest -fgc "
PROFIT += "-personnel -operating -depreciation"
ITEMS = {
    "ativo_total": ASSETS,
    "ativo_total_ajustado": ASSETS,
    "carteira_de_credito_classificada": " ".join(LOANS),
    "carteira_de_credito": " ".join([*LOANS, "-provision"]),
    "operacoes_de_credito": " ".join(LOANS),
    "patrimonio_liquido": "equity",
    "lucro_liquido": PROFIT,
    "resultado_antes_da_tributacao_lucro_e_participacao": PROFIT,
    "tvm_e_instrumentos_financeiros_derivativos": "securities",
    "permanente_ajustado": "fixed_capital investments",
    "depositos_a_vista": "demand_deposits",
    "depositos_a_prazo": "time_deposits",
    "deposito_total": "demand_deposits time_deposits",
    "rendas_de_operacoes_de_credito": "credit_income",
    "rendas_de_operacoes_com_tvm": "treasury_income",
    "despesas_de_captacao": "-deposit_interest -fgc",
    "resultado_de_provisao_para_creditos_de_dificil_liquidacao": "provision_reversal -provision_expense",
    "rendas_de_prestacao_de_servicos": "service_income",
    "despesas_de_pessoal": "-personnel",
    "despesas_administrativas": "-operating -depreciation",
}
"""Each IF.data item as a sum of ledger columns. The others are zero."""
VALUES = ["CodInst", "NumeroRelatorio", "Grupo", "NomeColuna", "Saldo"]


def ifdata(books: pd.DataFrame, totals: pd.DataFrame) -> Iterator[tuple[str, bytes]]:
    """Each semester's values and register, as Olinda gives them. `totals` has each row's modality in `key`."""
    books = books[books["institution"].isin(LENDERS)]
    semesters = books.groupby([books["institution"], books["reference_month"] // 6])
    books = books.assign(**{name: semesters[name].cumsum() for name in FLOWS})
    for month, rows in books[books["reference_month"] % 6 == 5].groupby("reference_month"):
        stamp, is_new = market.month_text(month).replace("-", ""), month >= NEW_CHART
        code = CODES["prudential" if is_new else "financial"]
        lines = [*_accounts(rows, market.year_of(month)), *_loans(totals[totals["reference_month"] == month])]
        values = pd.DataFrame(lines, columns=VALUES).replace({"CodInst": dict.fromkeys(GROUP, code)})
        values = values.groupby(VALUES[:-1], as_index=False).sum().assign(TipoInstituicao=2 - is_new, AnoMes=stamp)
        yield f"{stamp}_valores.csv", _csv(values)
        register = [
            [root, stamp, lender.name, lender.macro_segment, *(c * (root in GROUP) for c in CODES.values())]
            for root, lender in LENDERS.items()
        ]
        register.append([code, stamp, f"Grupo {LENDERS[GROUP[0]].name}", "b1", "", ""])
        titles = "CodInst Data NomeInstituicao Tcb CodConglomeradoFinanceiro CodConglomeradoPrudencial"
        yield f"{stamp}_cadastro.csv", _csv(pd.DataFrame(register, columns=titles.split()))


def _accounts(books: pd.DataFrame, year: int) -> Iterator[list[object]]:
    items = [item for item in seed_rows("ifdata_items") if int(item["first_year"]) <= year <= int(item["last_year"])]
    for row in books.to_dict("records"):
        for item in items:
            name = item["ifdata_item"]
            amount = sum(-row[term[1:]] if term[0] == "-" else row[term] for term in ITEMS.get(name, "").split())
            titles = [name, "Valor Contábil Bruto"] if name in GROSS_LOANS else ["", name]
            yield [row["institution"], NUMBERS[item["report"]], *titles, amount]


def _loans(totals: pd.DataFrame) -> Iterator[list[object]]:
    groups = {row["modality_key"]: row["ifdata_group"].split(".") for row in seed_rows("ifdata_groups")}
    for row in totals[totals["key"].isin(groups)].to_dict("records"):
        report, group = groups[row["key"]]
        yield [row["institution"], NUMBERS[report], group, "Total", row["balance"]]
        yield [
            row["institution"],
            NUMBERS[report],
            group,
            "Vencido a Partir de 15 Dias",
            row["balance"] - row["late_14"],
        ]


def lender_rates(totals: pd.DataFrame) -> bytes:
    """One window a month, for prefixed loans. As in BCB's file, cooperatives are left out."""
    filers = [root for root, lender in LENDERS.items() if lender.files_3050]
    granted = totals[(totals["credit_line"] == "pre") & (totals["granted"] > 0) & totals["institution"].isin(filers)]
    sums = granted.groupby(["reference_month", "institution", "key"], as_index=False)[["granted", "granted_rate"]].sum()
    sums = sums.merge(pd.DataFrame(seed_rows("rate_modalities")), left_on="key", right_on="modality_key")
    months = sums["reference_month"].map(market.month_text)
    columns = {
        "InicioPeriodo": months + "-08",
        "FimPeriodo": months + "-14",
        "codigoSegmento": sums["segment_code"],
        "codigoModalidade": sums["modality_code"] + "101",
        "TaxaJurosAoAno": np.round(sums["granted_rate"] / sums["granted"], 2),
        "cnpj8": sums["institution"],
    }
    return _csv(pd.DataFrame(columns))


def _csv(table: pd.DataFrame) -> bytes:
    return table.to_csv(index=False, float_format="%.2f", lineterminator="\n").encode()
