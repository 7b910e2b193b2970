"""What IF.data's titles mean. Their letters shift between releases, so only the words count."""

import re
from collections.abc import Iterable

from custo_credito.readers.text import slug

FORMULA = re.compile(r"\s*\([a-z]{1,2}\d?\).*", re.IGNORECASE | re.DOTALL)
NEW_CHART_YEAR = 2025
GROSS_LOANS = (
    *("operacoes_de_credito", "operacoes_de_arrendamento_financeiro"),
    "outras_operacoes_com_caracteristicas_de_concessao_de_credito",
    "valores_a_receber_de_transacoes_de_pagamentos_usuarios_finais_pos_pago",
)
"""From 2025 each is a group, whose own column is net of expected loss. We read its Valor Contábil Bruto."""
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
        "ajuste_a_valor_justo_e_ajuste_de_hedge_de_valor_justo_de_operacoes_de_credito",
        "ajuste_de_hedge_de_valor_justo_de_captacoes",
        "resultado_com_perda_esperada_de_aplicacoes_interfinanceiras_de_liquidez",
        *("resultado_com_perda_esperada_de_tvm", "resultado_com_perda_esperada_de_outros_ativos_geradores_de_renda"),
        "resultados_de_perda_esperada_com_transacoes_de_pagamento",
        # The rest of the statement, which shows whether what we read comes to the profit.
        *("resultado_antes_da_tributacao_lucro_e_participacao", "despesas_tributarias", "resultado_de_participacoes"),
        *("outras_receitas_operacionais", "outras_despesas_operacionais", "resultado_nao_operacional"),
        *("rendas_de_aplicacoes_compulsorias", "resultado_de_operacoes_de_cambio", "perdas_em_operacoes_de_cambio"),
        *("outros_resultados_de_intermediacao_financeira", "outros_resultados_com_transacoes_de_pagamento"),
        "resultado_com_perdas_esperadas_de_outras_operacoes",
    },
    "liabilities": {"depositos_a_vista", "depositos_de_poupanca", "depositos_a_prazo", "deposito_total"},
    "assets": {
        *("ativo_total_ajustado", "permanente_ajustado", "instrumentos_derivativos", *GROSS_LOANS),
        "aplicacoes_interfinanceiras_de_liquidez",
    },
}
"""Each report, by the items that only it has. A report with none of them is the summary."""
SHARED = {
    *("ativo_total", "carteira_de_credito_classificada", "carteira_de_credito", "captacoes", "patrimonio_liquido"),
    *("lucro_liquido", "tvm_e_instrumentos_financeiros_derivativos"),
}
"""The summary's items, which mean the same in any report that repeats them."""
ITEMS = SHARED.union(*REPORTS.values())
"""The columns that are read. The cosif_concepts seed says what each stands for."""
RENAMED_IN_2025 = {
    "titulos_e_valores_mobiliarios": "tvm_e_instrumentos_financeiros_derivativos",
    "ativo_permanente": "permanente_ajustado",
    "depositos": "deposito_total",
    "rendas_de_titulos_e_valores_mobiliarios": "rendas_de_operacoes_com_tvm",
    "resultado_com_derivativos": "rendas_de_operacoes_com_instrumentos_financeiros_derivativos",
    "rendas_de_arrendamento_financeiro": "rendas_de_operacoes_de_arrendamento_mercantil",
    "resultado_com_perda_esperada": "resultado_de_provisao_para_creditos_de_dificil_liquidacao",
    "despesas_de_captacoes": "despesas_de_captacao",
    "outras_rendas_de_prestacao_de_servicos": "rendas_de_prestacao_de_servicos",
    "resultado_antes_da_tributacao_e_participacoes": "resultado_antes_da_tributacao_lucro_e_participacao",
    "outras_receitas": "outras_receitas_operacionais",
    "outras_despesas": "outras_despesas_operacionais",
}
BOOK_TOTAL = re.compile(r"total_(da_carteira_de|exterior)_pessoa_(fisica|juridica)")
BOOK_COLUMNS = {"total": "balance", "vencido_a_partir_de_15_dias": "late"}


def words(title: str) -> str:
    return slug(FORMULA.sub("", title))


def item_of(group: str, title: str, year: int, report: str | None = None) -> str | None:
    """A title means something only within its report: both assets and liabilities have Instrumentos Derivativos."""
    name = words(title)
    if name == "valor_contabil_bruto":
        name = words(group) if words(group) in GROSS_LOANS else ""
    elif name in GROSS_LOANS and year >= NEW_CHART_YEAR:
        return None
    if name == "carteira_de_credito" and year < NEW_CHART_YEAR:
        name = "carteira_de_credito_classificada"
    if name == "resultado_de_operacoes_de_cambio" and ("despesas" in words(group) or "(b" in title):
        name = "perdas_em_operacoes_de_cambio"  # one title for a column among incomes and another among expenses
    name = RENAMED_IN_2025.get(name, name)
    return name if name in (ITEMS if report is None else SHARED | REPORTS.get(report, set())) else None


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
    if {"passivo_total", "outras_obrigacoes"} & set(map(words, titles)):
        return "liabilities"
    if "valor_contabil_bruto" in map(words, titles):
        return "assets"
    return next((report for report, own in REPORTS.items() if items & own), "summary")
