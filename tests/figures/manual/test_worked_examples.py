"""The manual's examples, put through the models. unit/test_manual.py holds each page to the numbers here."""

import numpy as np
import pytest
from graph import VARS
from support import build, write

from custo_credito.numerics.aumann_shapley import allocate
from custo_credito.numerics.translog import CostFunction


def near(*values, within=0.005):
    return pytest.approx(values, abs=within)


@pytest.fixture(scope="module")
def work(models):
    return models["icc"].runner.work


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    files = {
        "portfolios/t.csv": "portfolio,exposure,pd,pd_sd,lgd\n"
        + "fixed,10000,0.02,,0.5\nvolatile,10000,0.02,0.01,0.5\nlater,10000,0.02,,0.5\n" * 100,
        "pricing/p.csv": "portfolio,admin_cost_brl,target_raroc_pct,confidence,provision_pct,book_date\n"
        "fixed,20000,15,0.99,0,2026-03-02\nlater,20000,15,0.99,0,2027-01-04\n",
        "quotes/q.csv": "quote,amount,term_months,amortisation,pd,lgd,funding_pct_aa,running_cost_pct_aa,"
        "target_raroc_pct,capital_basis,date\nq,100000,12,bullet,0.03,0.5,12.682503,2.4,15,standardised,2026-03-02\n",
    }
    folder = tmp_path_factory.mktemp("examples")
    marts = ("portfolio_risk", "loss_distribution", "loan_pricing", "loan_quotes")
    return build(write(folder / "data", files), folder / "out", *marts)


def test_the_icc_of_vehicles_and_overdrafts(work):
    safras = [("vehicles", 0.75, 1.5), ("vehicles", 0.25, 2.5), ("overdrafts", 1, 8)]
    balances = {"vehicles": 900, "overdrafts": 100}
    given = {
        "int_icc__rated_safras": [
            {"modality_key": key, "rated_weight": weight, "funded_weight": weight}
            | {"rate_pct_am": rate, "funding_pct_am": 1}
            for key, weight, rate in safras
        ],
        "int_icc__modality_balances": [
            {"modality_key": key, "balance_brl": balance, "dated_share": 1, "has_inputs": True}
            for key, balance in balances.items()
        ],
        "int_icc__segment_modalities": [{"segment": "total", "modality_key": key} for key in balances],
    }
    session = work(given, "int_icc__modality_rates", "int_icc__segment_rates", "icc")
    assert session.execute("select icc_pct_aa, funding_pct_aa, spread_pp from icc").fetchall() == [
        near(32.53, 12.68, 19.85)
    ]


def test_the_tpb_of_five_loans(work):
    month, loans = {"reference_month": "2026-01-01"}, {10: 400, 11: 300, 12: 200, 13: 100, 30: 50}
    priced = [month | {"institution": "a", "rate_pct_aa": rate, "granted_brl": size} for rate, size in loans.items()]
    session = work({"int_tpb__priced": priced, "int_tpb__months": [month]}, "int_tpb__fenced", "int_tpb__windows")
    found = session.execute("select tpb_pct_aa, granted_brl from int_tpb__windows where institution = 'all'")
    assert found.fetchall() == [near(11, 1000)]
    assert VARS["tpb_fence_ranges"] == 1.5


def test_the_components_of_a_book_of_1000(work):
    total = {"year": 2026, "segment": "total", "months": 12, "mean_balance_brl": 1000, "deposit_funded_brl": 1000}
    given = {
        "int_decomposition__amounts": [
            total | {"interest_brl": 200, "funding_brl": 80, "iof_brl": 4, "default_brl": 40}
        ],
        "int_decomposition__scope_costs": [
            {"year": 2026, "administrative_brl": 30, "fgc_per_asset": 0.001, "jcp_brl": 10}
        ],
        "int_decomposition__tax_rates": [
            {"year": 2026, "pis_pct": 0.65, "cofins_pct": 4, "irpj_pct": 25, "csll_pct": 20, "jcp_irrf_pct": 17.5}
        ],
    }
    steps = (f"int_decomposition__{step}" for step in ("shares", "costs", "income_tax", "lines", "components"))
    session = work(given, *steps)
    found = session.execute("select amount_brl, value_pp from int_decomposition__components order by component")
    assert found.fetchall() == [near(30, 3), near(40, 4), near(80, 8), near(24.53, 2.45), near(25.47, 2.55)]


def test_the_prices_of_loans_and_securities():
    """With a lambda of one the Box-Cox transform only takes 1 off, which the constant puts back."""
    terms = {"lambda": 1, "livre": 0.002, "tvm": 0.001, "constant": np.log(10) + 0.003}
    found = allocate(CostFunction.from_terms(terms), np.array([[400.0, 300, 0, 0]]), np.ones((1, 4)), np.zeros(1))
    assert (found.cost[0] / found.fixed_cost[0], found.fixed_cost[0]) == near(2.71828, 10, within=1e-5)
    assert tuple(100 * found.allocated[0, :2] / [400, 300]) == near(1.72, 3.44)


def test_the_spread_of_100_lent_for_a_month(work):
    loan = {"n": 1, "iemp": 0.03, "icap": 0.01, "ti": 0.005, "ta": 0.004, "pis_cofins_rate": 0.0465}
    loan |= {"income_tax_rate": 0.45} | dict.fromkeys(("a", "x", "rp", "rv", "icp", "icv", "iof_rate"), 0)
    found = work({"int_spread__inputs": [loan]}, "int_spread__components").execute(
        "select 100 * columns('^spread$|taxes|residual') from int_spread__components"
    )
    assert found.fetchall() == [near(2, 0.07, 0.46, 0.57)]


def test_the_losses_of_100_equal_loans(built):
    chances = built.frame("from loss_distribution where portfolio = 'fixed' and loss_brl <= 30000 order by loss_brl")
    assert list(chances["loss_brl"]) == [0, 5000, 10000, 15000, 20000, 25000, 30000]
    assert tuple(chances["probability"].cumsum()) == near(0.135, 0.406, 0.677, 0.857, 0.947, 0.983, 0.995, within=5e-4)
    assert built.rows(
        "select expected_loss_brl, var_brl, economic_capital_brl from portfolio_risk "
        "where confidence = 0.99 and portfolio != 'later' order by portfolio"
    ) == [near(10000, 30000, 20000), near(10000, 35000, 25000)]


def test_the_price_of_100_equal_loans(built):
    """Each is of 10000, with a pd of 0.02 and a target of 15. Costs are 20000, in 2026 and in 2027."""
    assert built.rows(
        "select expected_loss_brl, capital_brl, income_tax_rate, pis_cofins_rate + cbs_ibs_rate, "
        "round(required_spread_brl), round(required_spread_pct_aa, 2), exposure_brl "
        "from loan_pricing where source = 'portfolios' order by portfolio"
    ) == [
        near(10000, 20000, 0.45, 0.0465, 37184, 3.76, 1_000_000, within=1e-6),
        near(10000, 20000, 0.45, 0.1085, 38216, 3.86, 1_000_000, within=1e-6),
    ]


def test_the_quote_of_a_bullet_loan(built):
    """It is 100000 for 12 months in 2026, with a pd of 0.03, an lgd of 0.5, costs of 2.4 and a target of 15."""
    assert built.rows(
        "select capital_brl, income_tax_rate, pis_cofins_rate, funding_pct_am, rate_pct_am from loan_quotes"
    ) == [near(7875, 0.45, 0.0465, 1, 1.5186, within=1e-4)]
