"""Every chart, and the question that it answers. A chart gives one figure for each choice in its menu."""

from collections.abc import Callable, Iterator

from custo_credito.outputs.report.bank_sheet import bank_book, bank_profit, bank_spread
from custo_credito.outputs.report.banks import bank_costs, bank_icc, bank_ranking, bank_rates, prices
from custo_credito.outputs.report.behaviour import arrears, rolls, stages, vintages
from custo_credito.outputs.report.book import (
    book_losses,
    book_return,
    borrowers,
    exposure_bridge,
    risk_bridge,
    shortfalls,
)
from custo_credito.outputs.report.components import comparison, decomposition, products, what_if
from custo_credito.outputs.report.figures import Figure, Source
from custo_credito.outputs.report.filings import funnel, own_icc, tpb
from custo_credito.outputs.report.level import icc, moves, new_loans, safras
from custo_credito.outputs.report.modalities import modalities, modality
from custo_credito.outputs.report.outlook import outcomes, projection, record
from custo_credito.outputs.report.quotes import backtest, quote, scale
from custo_credito.outputs.report.risk import concentrations, exposures, loan_prices, losses, raroc, stresses

Chart = Callable[[Source], Iterator[Figure]]
SECTIONS: dict[str, tuple[Chart, ...]] = {
    "book": (
        *(book_losses, book_return, exposure_bridge, risk_bridge, borrowers, shortfalls),
        *(arrears, stages, rolls, vintages),
    ),
    "risk": (stresses, losses, exposures, concentrations, loan_prices, raroc),
    "lender": (own_icc, tpb, funnel),
    "quotes": (quote, scale, backtest),
    "cost": (icc, moves, new_loans, safras, modalities, modality),
    "outlook": (projection, outcomes, record),
    "components": (decomposition, products, comparison, what_if),
    "banks": (bank_icc, bank_book, bank_rates, bank_costs, bank_profit, bank_spread, bank_ranking, prices),
}
"""A lender's own sections come first. Without its files they are empty, and the page opens on the nation."""
NATIONAL = ("cost", "outlook", "components", "banks")
CHARTS: dict[str, Chart] = {chart.__name__: chart for charts in SECTIONS.values() for chart in charts}
