"""Each bank's ICC, profit and flags on the real files, and the rates' history that they rest on."""

import gzip
import re

import numpy as np
import pandas as pd
import pytest
from support import build, custo, read, write

from custo_credito.errors import InputError
from custo_credito.readers import rates

HEADER = "InicioPeriodo,FimPeriodo,Segmento,Modalidade,TaxaJurosAoAno,cnpj8\n"


def test_the_history_is_read_by_its_names(reference, tmp_path):
    files = {f"rates/{path.name}": path.read_bytes() for path in (reference.parent / "cases-2026/rates").iterdir()}
    files["rates/new.csv"] = HEADER + "2026-09-04,2026-09-11,Pessoa Física,Pix parcelado - Pré-fixado,50,11222333\n"
    built = build(write(tmp_path / "data", files), tmp_path / "out", "bank_rates", "int_banks__notices")
    assert built.rows(
        "select reference_month::text, modality_key, credit_line, rate_pct_aa from bank_rates order by 4"
    ) == [
        ("2026-09-01", "earmarked_pf.finImobMercado", "pre", 11.35),
        ("2026-09-01", "free_pf.chqEspecial", "pre", 12.68),
    ]
    assert built.rows("select code, parameters['modality'], parameters['segment'] from int_banks__notices") == [
        ("unknown_rate_code", "Pix parcelado - Pré-fixado", "1")
    ]


def test_an_unknown_segment_is_refused():
    with pytest.raises(InputError, match="Pessoa Física or"):
        read(rates.READER, HEADER + "2026-09-04,2026-09-11,Governo,Vendor - Prefixado,50,11222333\n")


def test_every_real_name_is_known(extended_built):
    assert not extended_built.rows("from input_problems where problem = 'unknown_rate_code'")


@pytest.mark.parametrize("month", ["2018-12-01", "2025-12-01"])
@pytest.mark.parametrize("product", ["payroll", "vehicles", "working_capital", "receivables"])
def test_banks_sum_to_the_nation(extended_built, product, month):
    rows = extended_built.frame(f"from bank_icc where product = '{product}' and reference_month = '{month}'")
    rated = rows.dropna(subset="icc_pct_aa")
    assert rated["balance_brl"].sum() > 0.85 * rows["balance_brl"].sum()
    ours = np.average(rated["icc_pct_aa"], weights=rated["balance_brl"])
    assert ours == pytest.approx(rows["market_icc_pct_aa"].iloc[0], abs=1.5)


def test_a_lenders_icc_from_its_raw_rates(extended_built, reference):
    """Banco Volkswagen's vehicles, a lender with a rate in every month since 2012."""
    with gzip.open(reference / "recent/rates/d_aquisicao_de_veiculos_prefixado.csv.gz") as file:
        rows = pd.read_csv(file, parse_dates=["InicioPeriodo", "FimPeriodo"]).query("cnpj8 == 59109165")
    middle = rows["InicioPeriodo"] + (rows["FimPeriodo"] - rows["InicioPeriodo"]) / 2
    own = (1 + rows.groupby(middle.dt.to_period("M").dt.start_time)["TaxaJurosAoAno"].mean() / 100) ** (1 / 12) - 1
    where = "where reference_month = '2018-12-01' and modality_key = 'free_pf.aquVeiculos'"
    weights = extended_built.frame(f"from int_icc__public_weights {where}").set_index("safra_month")["weight"]
    ours = extended_built.value(f"select rate_pct_am from int_banks__lender_iccs {where} and institution = '59109165'")
    assert ours == pytest.approx(100 * (own * weights).sum(), abs=0.005)


def test_credit_and_the_rest_come_to_the_reported_profit(extended_built):
    rows = extended_built.frame("from bank_profit where reported_profit_brl is not null")
    assert (rows["unexplained_brl"].abs() < 1e5).groupby(rows["year"]).mean().min() > 0.98
    itau = rows.query("bank == 'C0080099' and year == 2025").iloc[0]
    assert abs(itau["unexplained_brl"]) < 1 and itau["reported_profit_brl"] > 50e9


@pytest.mark.parametrize(
    ("name", "year", "flag", "is_given"),
    [
        *((name, 2015, "exchange_variation", True) for name in ("BRADESCO", "BB", "ITAU")),
        ("NU PAGAMENTOS S.A.", 2018, "income_not_from_loans", False),
        ("BANCO NACIONAL DE DESENVOLVIMENTO ECONOMICO E SOCIAL", 2018, "on_lending", True),
    ],
)
def test_what_nobody_should_quote_says_so(extended_built, name, year, flag, is_given):
    assert extended_built.rows(
        f"select distinct contains(flags, '{flag}'), value_pp is not null "
        "from bank_credit_cost join dim_bank using (bank) "
        f"where name = '{name}' and year = {year}"
    ) == [(True, is_given)]


def test_every_flagged_price_and_product_is_a_warning(extended_built):
    warned = "select year, institution, subject from result_warnings where mart = 'aumann_shapley_prices'"
    flagged = "select year, institution, product from aumann_shapley_prices where quality != 'good'"
    assert set(extended_built.rows(warned)) == set(extended_built.rows(flagged)) != set()
    products = "select subject from result_warnings where mart = 'bank_icc' and reference_month = '2025-12-01'"
    assert set(extended_built.rows(f"{products} and institution is null")) == {("personal",), ("housing",)}


def test_a_farm_lender_and_a_large_banks_small_lenders(extended_built):
    assert (
        9
        < extended_built.value(
            "select market_icc_pct_aa from bank_benchmark join dim_bank using (bank) "
            "where name like '%RABOBANK%' and reference_month = '2025-12-01'"
        )
        < 15
    )
    own, whole = extended_built.rows(
        "select rate_pct_aa, bank_rate_pct_aa from bank_rates where institution = '60701190' "
        "and modality_key = 'free_pf.crdPesNaoConsignado' and reference_month = '2025-05-01'"
    )[0]
    assert whole == pytest.approx(own, rel=0.25)


def test_explain_recomputes_a_banks_figure(extended_built):
    text = custo(extended_built.out, "explain", "--bank", "itaú", "--product", "payroll")
    monthly = sum(float(share) * float(rate) for share, rate in re.findall(r"([\d.]+) x ([\d.]+)% a month", text))
    assert float(re.search(r"Payroll loans: ([\d.]+)%", text)[1]) == pytest.approx(
        100 * ((1 + monthly / 100) ** 12 - 1), abs=1e-4
    )
    assert "d_credito_pessoal_consignado_inss" in text
