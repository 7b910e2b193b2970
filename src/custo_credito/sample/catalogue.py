"""The simulated lenders and what they lend."""

from dataclasses import dataclass

NEVER = 10_000
"""The age, in months, at which something happens that never does."""


@dataclass(frozen=True)
class Lender:
    cnpj_root: str
    name: str
    macro_segment: str
    markup: float
    is_automaker_bank: bool = False
    files_3050: bool = True
    reports_stages: bool = True
    """False under Resolução 4.966's simplified method."""


LENDERS = {
    "R": Lender("99000001", "Banco Sintético de Varejo", "b1", 1.0),
    "W": Lender("99000002", "Banco Sintético de Atacado", "b2", 1.0),
    "A": Lender("99000003", "Banco Sintético da Montadora", "b1", 0.9, is_automaker_bank=True),
    "F": Lender("99000004", "Financeira Sintética", "n1", 1.4, reports_stages=False),
    "C": Lender("99000005", "Cooperativa Sintética", "b3", 0.9, files_3050=False, reports_stages=False),
}


@dataclass(frozen=True)
class Product:
    segment: str
    modality: str
    credit_line: str
    lenders: str
    mod: int
    origin: int
    loans_a_month: float
    amount_brl: float
    months: int
    margin_pp: float
    """Over the swap for free prefixed loans; the whole fixed rate for the others."""
    default_rate: float
    """Chance a year that a borrower rated B stops paying."""
    special: str = ""
    information: str = ""
    years: tuple[int, int] = (0, 9999)
    nature: int = 1

    @property
    def is_off_balance(self) -> bool:
        """Guarantees given, and limits."""
        return self.mod >= 1500

    @property
    def is_own_loan(self) -> bool:
        """Whether it is in the lender's 3050 and on its books."""
        return self.nature in (1, 11) and not self.is_off_balance

    @property
    def is_revolving(self) -> bool:
        return self.modality in ("chqEspecial", "conGarantida", "carCrdRotativo")

    @property
    def is_interest_free(self) -> bool:
        return self.modality == "carCrdComVista"

    @property
    def has_3050_rate(self) -> bool:
        return not (self.is_interest_free or self.credit_line == "ind" or self.modality.startswith("outCrd"))

    @property
    def is_daily(self) -> bool:
        return self.segment.startswith("free") and not (self.is_interest_free or self.modality == "outCrdLivres")

    @property
    def bears_iof(self) -> bool:
        return self.segment.startswith("free") and self.has_3050_rate and self.modality != "acc"


INDEX_CODES = {"pre": 11, "vc": 11, "flu": 31, "tr": 21, "tjlp": 22, "tlp": 24, "igpm": 41, "ipca": 42, "ind": 99}
OLD, NEW = (0, 2017), (2018, 9999)

# Within a segment, in the order that the 3050's schema asks for.
PRODUCTS = (
    Product("free_pj", "desDuplicatas", "pre", "RW", 301, 199, 5, 400e3, 3, 20, 0.03),
    Product("free_pj", "capGirPrzAte365", "pre", "RWAC", 215, 199, 4, 500e3, 9, 17, 0.03),
    Product("free_pj", "capGirPrzSup365", "pre", "RWC", 216, 199, 2, 400e3, 30, 16, 0.03),
    Product("free_pj", "conGarantida", "pre", "RW", 214, 199, 3, 150e3, 3, 30, 0.04),
    Product("free_pj", "aquVeiculos", "pre", "RA", 401, 199, 2, 200e3, 30, 13, 0.02),
    Product("free_pj", "capGirPrzAte365", "flu", "RW", 215, 199, 3, 700e3, 10, 9, 0.015),
    Product("free_pj", "capGirPrzSup365", "flu", "W", 216, 199, 3, 600e3, 22, 10, 0.015),
    Product("free_pj", "acc", "vc", "W", 502, 199, 2, 600e3, 6, 6, 0.01),
    Product("free_pj", "finImportacoes", "vc", "W", 601, 199, 1, 400e3, 8, 5, 0.01),
    Product("free_pj", "capGirPrzSup365", "ipca", "W", 216, 199, 1, 300e3, 36, 14, 0.03, years=NEW),
    Product("free_pj", "capGirPrzSup365", "igpm", "W", 216, 199, 0.3, 200e3, 24, 10, 0.03, years=NEW),
    Product("free_pj", "outCrdLivres", "pre", "RW", 499, 199, 1, 150e3, 12, 12, 0.04),
    Product("free_pf", "chqEspecial", "pre", "RC", 213, 199, 8, 25e3, 3, 130, 0.2),
    Product("free_pf", "crdPesNaoConsignado", "pre", "RFC", 203, 199, 5, 40e3, 20, 65, 0.12),
    Product("free_pf", "crdPesNaoConVinComposicao", "pre", "R", 299, 199, 3, 30e3, 24, 38, 0.25, special="01"),
    Product("free_pf", "crdPesConTraSetPublico", "pre", "RF", 202, 199, 4, 90e3, 60, 12, 0.03, information="1501"),
    Product("free_pf", "crdPesConApoINSS", "pre", "R", 202, 199, 4, 50e3, 60, 15, 0.03, information="1503"),
    Product("free_pf", "aquVeiculos", "pre", "RAF", 401, 199, 4, 90e3, 40, 16, 0.03),
    Product("free_pf", "carCrdRotativo", "pre", "RF", 204, 199, 6, 15e3, 2, 280, 0.4),
    Product("free_pf", "carCrdComVista", "pre", "RF", 1304, 199, 10, 60e3, 3, 0, 0),
    Product("free_pf", "outCrdLivres", "pre", "R", 499, 199, 1, 30e3, 12, 35, 0.1),
    Product("earmarked_pj", "crdRurReguladas", "pre", "R", 801, 209, 1, 400e3, 12, 13, 0.01, special="17"),
    Product("earmarked_pj", "finInvRecBNDES", "tjlp", "RW", 402, 203, 3, 500e3, 60, 6, 0.008, years=OLD),
    Product("earmarked_pj", "finInvRecBNDES", "tlp", "RW", 402, 203, 3, 500e3, 60, 6, 0.008, years=NEW),
    Product("earmarked_pj", "outCrdDirecionados", "pre", "R", 499, 205, 1, 200e3, 36, 14, 0.01),
    Product("earmarked_pf", "crdRurReguladas", "pre", "RC", 801, 209, 3, 150e3, 12, 13, 0.01, special="17"),
    Product("earmarked_pf", "micMicroempreendedor", "pre", "R", 212, 299, 3, 12e3, 9, 32, 0.08),
    Product("earmarked_pf", "finImobReguladas", "tr", "R", 901, 208, 3, 250e3, 240, 10, 0.006),
    # Sold outright, administered for a public fund, a guarantee given, and a card's limit.
    Product("free_pf", "outCrdLivres", "pre", "A", 401, 199, 0.4, 90e3, 30, 13, 0.05, nature=12),
    Product("earmarked_pf", "outCrdDirecionados", "pre", "R", 299, 212, 0.4, 60e3, 40, 4, 0.1, nature=34),
    Product("free_pj", "outCrdLivres", "pre", "RW", 1502, 199, 1, 500e3, 18, 0, 0),
    Product("free_pf", "outCrdLivres", "pre", "RF", 1904, 199, 3, 20e3, 24, 0, 0),
)
RATINGS = ("AA", "A", "B", "C", "D", "E", "F", "G", "H")
CARTEIRAS = {901: "C1", 401: "C2"}
"""By 3040 modality, for loans with collateral. The rest are C5."""
PROVISIONS = (0, 0.005, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 1)
