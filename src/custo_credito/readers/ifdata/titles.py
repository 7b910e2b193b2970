"""What IF.data's titles mean. Their letters shift between releases, so only the words count."""

import re
from collections.abc import Iterable

from custo_credito.readers.text import slug

FORMULA = re.compile(r"\s*\([a-z]{1,2}\d?\).*", re.IGNORECASE | re.DOTALL)
NEW_CHART_YEAR = 2025
REPORTS = {
    "income": {
        *("rendas_de_operacoes_de_credito", "rendas_de_operacoes_de_arrendamento_mercantil"),
        *("rendas_de_operacoes_com_tvm", "rendas_de_operacoes_com_instrumentos_financeiros_derivativos"),
        *("despesas_de_captacao", "despesas_de_obrigacoes_por_emprestimos_e_repasses"),
        *("despesas_de_operacoes_de_arrendamento_mercantil", "rendas_de_prestacao_de_servicos"),
        *("resultado_de_provisao_para_creditos_de_dificil_liquidacao", "rendas_de_tarifas_bancarias"),
        *("despesas_de_pessoal", "despesas_administrativas", "juros_sobre_capital_proprio"),
        *("rendas_de_aplicacoes_interfinanceiras_de_liquidez", "resultado_com_servicos_por_transacoes_de_pagamento"),
        "rendas_de_outras_operacoes_com_caracteristicas_de_concessao_de_credito",
        "despesas_de_instrumentos_de_divida_elegiveis_a_capital",
        *("ajuste_de_variacao_cambial_de_operacoes_de_credito", "ajuste_de_variacao_cambial_de_captacoes"),
    },
    "liabilities": {"depositos_a_vista", "depositos_de_poupanca", "depositos_a_prazo", "deposito_total"},
    "assets": {
        *("ativo_total_ajustado", "permanente_ajustado", "operacoes_de_credito", "instrumentos_derivativos"),
        "aplicacoes_interfinanceiras_de_liquidez",
    },
}
"""Each report, by the items that only it has. A report with none of them is the summary."""
ITEMS = {
    *("ativo_total", "carteira_de_credito_classificada", "captacoes", "patrimonio_liquido", "lucro_liquido"),
    "tvm_e_instrumentos_financeiros_derivativos",
}.union(*REPORTS.values())
"""The columns that are read. The cosif_concepts seed says what each stands for."""
RENAMED_IN_2025 = {
    "carteira_de_credito": "carteira_de_credito_classificada",
    "titulos_e_valores_mobiliarios": "tvm_e_instrumentos_financeiros_derivativos",
    "ativo_permanente": "permanente_ajustado",
    "depositos": "deposito_total",
    "rendas_de_titulos_e_valores_mobiliarios": "rendas_de_operacoes_com_tvm",
    "resultado_com_derivativos": "rendas_de_operacoes_com_instrumentos_financeiros_derivativos",
    "rendas_de_arrendamento_financeiro": "rendas_de_operacoes_de_arrendamento_mercantil",
    "resultado_com_perda_esperada": "resultado_de_provisao_para_creditos_de_dificil_liquidacao",
    "despesas_de_captacoes": "despesas_de_captacao",
    "outras_rendas_de_prestacao_de_servicos": "rendas_de_prestacao_de_servicos",
}
BOOK_TOTAL = re.compile(r"total_(da_carteira_de|exterior)_pessoa_(fisica|juridica)")
BOOK_COLUMNS = {"total": "balance", "vencido_a_partir_de_15_dias": "late"}


def words(title: str) -> str:
    return slug(FORMULA.sub("", title))


def item_of(group: str, title: str, year: int) -> str | None:
    name = words(title)
    if name == "valor_contabil_bruto":
        return "operacoes_de_credito" if words(group) == "operacoes_de_credito" else None
    if name == "operacoes_de_credito" and year >= NEW_CHART_YEAR:  # net of expected loss from then on
        return None
    name = RENAMED_IN_2025.get(name, name)
    return name if name in ITEMS else None


def book_item_of(group: str, title: str) -> str | None:
    """In a credit report by modality: 'veiculos.balance', 'veiculos.late', 'all.balance' or 'abroad.balance'."""
    if total := BOOK_TOTAL.fullmatch(words(title)):
        return "abroad.balance" if total[1] == "exterior" else "all.balance"
    return f"{words(group)}.{BOOK_COLUMNS[words(title)]}" if group and words(title) in BOOK_COLUMNS else None


def report_of(titles: Iterable[str], year: int) -> str:
    """An export does not name its report."""
    titles = list(titles)
    if total := next(filter(None, (BOOK_TOTAL.fullmatch(words(title)) for title in titles)), None):
        return "credit_pf" if total[2] == "fisica" else "credit_pj"
    items = {item_of("", title, year) for title in titles}
    return next((report for report, own in REPORTS.items() if items & own), "summary")
