"""The report's text and numbers, in English or Brazilian Portuguese."""

from dataclasses import dataclass

TEXTS = {
    "title": ("The cost of credit in Brazil", "O custo do crédito no Brasil"),
    "synthetic": (
        "Synthetic sample: these figures describe no real lender or market.",
        "Amostra sintética: estes números não descrevem nenhuma instituição ou mercado real.",
    ),
    "empty": ("No data; see the missing inputs below.", "Sem dados; veja abaixo os insumos que faltam."),
    "icc": ("ICC and its spread", "ICC e seu spread"),
    "icc_note": (
        "Solid lines are the ICC and dotted ones its spread. Only “Published” is BCB's own figure.",
        "Linhas cheias são o ICC e pontilhadas, o spread. Apenas “Publicado” é o número do BCB.",
    ),
    "safras": ("Safras in the latest balance", "Safras no saldo mais recente"),
    "safras_note": (
        "Share of the balance by year of concession. Revolving credit counts as new.",
        "Participação no saldo por ano de concessão. O crédito rotativo conta como novo.",
    ),
    "decomposition": ("What the ICC pays for", "O que o ICC remunera"),
    "decomposition_note": (
        "The estimators are ours, after Estudo Especial 51. Only years with all five components; * is a part year.",
        "Estimadores nossos, a partir do Estudo Especial 51. Só anos com os cinco componentes; * é ano parcial.",
    ),
    "tpb": ("Prime rate (TPB)", "Taxa Preferencial Brasileira (TPB)"),
    "tpb_note": (
        "Three months of loans to large, low-risk companies. From 2025 the risk rule is ours.",
        "Três meses de concessões a grandes empresas de baixo risco. Desde 2025 a regra de risco é nossa.",
    ),
    "prices": ("Aumann-Shapley prices", "Preços de Aumann-Shapley"),
    "prices_note": (
        "The median bank's yearly cost for each R$100 of a product, funding and capital included.",
        "Custo anual do banco mediano por R$ 100 de cada produto, incluindo captação e capital.",
    ),
    "losses": ("Loss distribution", "Distribuição de perdas"),
    "losses_note": (
        "CreditRisk+ over one year, with the expected loss and VaR. Up to 60 portfolios.",
        "CreditRisk+ em um ano, com a perda esperada e o VaR. Até 60 carteiras.",
    ),
    "raroc": ("RAROC and spread", "RAROC e spread"),
    "raroc_note": (
        "The dot is the spread that earns the target. “paper:” portfolios are Britto and Cerri's.",
        "O ponto é o spread que atinge a meta. As carteiras “paper:” são as de Britto e Cerri.",
    ),
    "official": ("Official method", "Método oficial"),
    "contract": ("By contract", "Por contrato"),
    "public": ("From public series", "De séries públicas"),
    "published": ("Published", "Publicado"),
    "funding": ("Funding", "Captação"),
    "default": ("Default", "Inadimplência"),
    "administrative": ("Administrative", "Despesas administrativas"),
    "taxes_and_fgc": ("Taxes and FGC", "Tributos e FGC"),
    "margin": ("Margin", "Margem"),
    "tvm": ("Securities", "Títulos"),
    "livre": ("Free loans", "Crédito livre"),
    "obrig": ("Rural and housing", "Rural e habitacional"),
    "cambio": ("Foreign trade", "Câmbio"),
    "a_year": ("% a year", "% a.a."),
    "points": ("p.p.", "p.p."),
    "spread": ("spread", "spread"),
    "million": ("R$ million", "R$ milhões"),
    "probability": ("Probability, %", "Probabilidade, %"),
    "expected": ("Expected loss", "Perda esperada"),
    "percentiles": ("Percentile", "Percentil"),
    "missing": ("Missing inputs", "Insumos que faltam"),
    "none_missing": ("Every input is present.", "Todos os insumos estão presentes."),
    "warnings": ("Warnings about the inputs", "Alertas sobre os insumos"),
    "warnings_note": ("Details are in marts.input_problems.", "Os detalhes estão em marts.input_problems."),
    "input": ("Input", "Insumo"),
    "purpose": ("Used for", "Uso (em inglês)"),
    "problem": ("Problem", "Problema"),
    "count": ("Count", "Quantidade"),
}


@dataclass(frozen=True)
class Words:
    language: str

    def __call__(self, key: str) -> str:
        return TEXTS[key][self.language == "pt"]

    @property
    def separators(self) -> str:
        """The decimal mark, then the mark between thousands."""
        return ",." if self.language == "pt" else ".,"

    def number(self, value: float, decimals: int = 2) -> str:
        return f"{value:,.{decimals}f}".translate(str.maketrans(".,", self.separators))
