"""Tables for every typed folder that are valid cell by cell, and awkward as a whole."""

import random

from support import client, doc3040, operation

NAMES = ("a", "A", "a ", "none", "None", "all", "total", "Total", "null", "NULL", "common", "specific", "(correlated)")
NAMES += ("focus", "held", "pd_doubled", "UNRATED", "any", "paper", "d'água", "{x}", "%s", "=1+1", "≥", "0", "t", "-")
NAMES += ("529.982.247-25", "52998224725", "quotes/0.csv, line 2", "portfolios/0.csv, line 2", "x" * 300)
MODALITIES = ("aquVeiculos", "free_pf.aquVeiculos", "AQUVEICULOS", "free_pj.aquVeiculos", "crdPesNaoConsignado", "any")
BOOKS = ("0", "p", "P", "3040:11111111:all", "3040:11111111:free_pf.aquVeiculos")
RATINGS = ("A", "a", "B", "H", "UNRATED", "stage 1", "STAGE_1", "Estágio 3", "C1", "none")
SHARES = (0, 1e-12, 0.0001, 0.03, 0.03, 0.5, 0.999999, 1, 1)
AMOUNTS = (0, 0.01, 1, 1000, 1000, 123456.78, 1e9, 1e15)
COUNTS = (0, 1, 7, 1000, 10**6, 10**9, 10**12)
RATES = (-100, -5, 0, 0, 14.5, 14.5, 49, 1000)
TAXES = (0, 4, 49)
SECTORS = (*MODALITIES, "common", "specific", "Específico", "farm", "(correlated)", "none")
PRICES = {"target_raroc_pct": RATES, "confidence": (0.01, 0.5, 0.95, 0.99999), "funding_pct_aa": RATES}
PRICES |= {"opportunity_pct_aa": RATES, "provision_pct": (0, 1, 100)}
PRICES |= dict.fromkeys(("pis_pct", "cofins_pct", "irpj_pct", "csll_pct", "cbs_ibs_pct"), TAXES)
PRICES |= {"capital_basis": ("economic", "irb", "standardised", "greatest"), "lender_kind": ("bank", "cooperative")}
PRICES |= {"risk_weight_pct": (0, 75, 1250), "capital_ratio_pct": (1, 100), "provision_floor_pct": (0, 100)}
LAYOUTS = [
    (
        "portfolios",
        {"exposure": AMOUNTS, "pd": SHARES},
        {"portfolio": BOOKS[:3] * 4 + NAMES, "obligor": NAMES, "rating": RATINGS, "contract": NAMES[:3]}
        | {"pd_sd": SHARES, "lgd": SHARES, "sector": SECTORS},
    ),
    ("portfolios", {"exposure": AMOUNTS, "rating": RATINGS, "w_farm": (0, 0.5), "w_specific": (0, 0.5)}, {}),
    (
        "pricing",
        {"portfolio": BOOKS, "admin_cost_brl": AMOUNTS},
        PRICES | {"fees_brl": AMOUNTS, "spread_pct_aa": RATES},
    ),
    ("pricing", {"portfolio": BOOKS[3:], "modality": MODALITIES}, {"admin_cost_brl": AMOUNTS, "funding_pct_aa": RATES}),
    (
        "quotes",
        {"quote": NAMES, "amount": AMOUNTS, "term_months": (1, 2, 24, 600), "pd": SHARES},
        PRICES
        | {"lgd": SHARES, "portfolio": BOOKS, "modality": MODALITIES, "sector": SECTORS, "fee_brl": AMOUNTS}
        | {"upfront_cost_brl": AMOUNTS, "grace_months": (0, 1, 599), "amortisation": ("price", "sac", "bullet")}
        | {"date": ("1900-01-01", "2020-01-15", "2027-01-04", "2199-12-31"), "running_cost_pct_aa": (0, 3, 1000)}
        | {"iof_regime": ("standard", "simples", "rural", "zero", "exempt")}
        | {"first_due_date": ("1900-01-01", "2020-01-16", "2027-03-31", "2199-12-31"), "insurance_brl": AMOUNTS}
        | {"day_count": ("months", "calendar"), "finance_iof": ("yes", "no"), "offered_rate_pct_am": (0, 2, 100)}
        | {"prepayment_pct_aa": (0, 25, 100, "observed"), "index_pct": (10, 1000), "funding_spread_pp": (-50, 0, 100)},
    ),
    (
        "histories",
        {"year": range(2010, 2018), "rating": RATINGS[:3], "obligors": COUNTS, "defaults": COUNTS[:6]},
        {"sector": SECTORS, "exposure": AMOUNTS},
    ),
    (
        "histories",
        {"year": (1900, *range(2010, 2018), 2199), "rating": RATINGS, "defaulted": (0, 1), "exposure": AMOUNTS},
        {"sector": SECTORS, "recovered": AMOUNTS[:4], "contract": NAMES[:3]},
    ),
    (
        "assumptions",
        {"rating": RATINGS, "pd": SHARES},
        {"pd_sd": SHARES, "lgd": SHARES, "modality": MODALITIES, "stage": (1, 2, 3), "days_late_from": (0, 90, 10**5)},
    ),
    ("assumptions", {"sector": SECTORS, "relative_sd": (0, 1e-9, 0.5, 10)}, {}),
    ("assumptions", {"sector_a": SECTORS, "sector_b": SECTORS, "correlation": (-1, -0.3, 0, 0.3, 1)}, {}),
    (
        "assumptions",
        {"stress": NAMES[:7] + NAMES[15:16], "pd_multiplier": (0, 1, 2, 1000)},
        {"lgd_add": (-1, 0.1, 1), "largest_defaults": (0, 1, 10**5), "sector": SECTORS},
    ),
    ("assumptions", {"scenario": NAMES, "month": ("1900-01", "2020-02", "2199-12"), "selic_pct_aa": (0, 14, 100)}, {}),
    (
        "assumptions",
        {"what_if": (*NAMES, "no_iof"), "default_change_pct": (-100, 0, 1000)},
        {"segment": ("total", "pf", "free", "free_pf"), "funding_change_pp": (-50, 1), "admin_change_pct": (-100, 5)}
        | dict.fromkeys(("default_as_in_year", "taxes_as_in_year"), (1994, 2020, 2099))
        | dict.fromkeys(("pis_cofins_change_pp", "income_tax_change_pp"), (-50, 0, 45)),
    ),
    (
        "ratings",
        {"borrower": ("12345678909", "123.456.789-09", "1", "00000001", "none"), "rating": RATINGS},
        {"contract": (1, "01", 2), "pd": SHARES, "lgd": SHARES},
    ),
    (
        "institutions",
        {"cnpj_root": (11111111, "11.111.111", 0, "ABCDEFGH"), "macro_segment": ("b1", "b3s", "n4")},
        {"name": NAMES, "year": (1900, 2020, 2200), "employees": (1, 10**7), "is_automaker_bank": (0, 1)},
    ),
]
"""Each folder's required and optional columns, with the values to choose from."""
FILING = doc3040(
    client(operation(Mod="0401", ClassOp="A"), operation(2000, Contrt="2", ClassOp="B")),
    client(operation(5000, Mod="0401", ClassOp="A"), Cd="00000001", Tp="2"),
)


def awkward_tables(seed):
    """Each file's lines, by its name."""
    rng, files = random.Random(seed), {}
    for number, (folder, required, optional) in enumerate(LAYOUTS):
        for copy in range(rng.choice((1, 1, 2))):
            columns = required | {name: [*values, ""] for name, values in optional.items() if rng.random() < 0.5}
            height = rng.randint(1, 20 if folder == "histories" else 6)
            rows = [[rng.choice(values) for values in columns.values()] for _ in range(height)]
            lines = [";".join(map(str, row)) for row in (columns, *rows, *rows[: rng.randint(0, 1)])]
            files[f"{folder}/{number + 20 * copy}.csv"] = lines
    return files
