"""Banks compared on the real public and extended files, against BCB's figures and a computation by hand."""

import csv
import gzip

import pytest
from support import read

from custo_credito.errors import InputError
from custo_credito.readers import rates


def test_the_benchmark_of_all_lenders_is_near_bcbs_icc(extended_built):
    gaps = extended_built.frame(
        "select avg(market_icc_pct_aa - icc_pct_aa) as gap from bank_benchmark join icc using (reference_month) "
        "where bank = 'all' and method = 'published' and segment = 'total' and reference_month >= '2015-01-01' "
        "group by year(reference_month)"
    )["gap"]
    assert len(gaps) == 6
    assert gaps.abs().max() < 0.35


def test_the_large_banks_default_cost_is_near_bcbs(extended_built):
    assert extended_built.rows(
        "select year, abs(benchmark_pp - published_pp) < 0.5 from lender_group_comparison "
        "where lender_group = 'complex' and component = 'default' and year in (2017, 2018) order by 1"
    ) == [(2017, True), (2018, True)]


def test_every_lender_of_may_2025_has_rates_and_a_bank(extended_built):
    assert extended_built.rows(
        "select count(distinct institution) >= 172, min(conglomerate_basis) from bank_rates join dim_bank using (bank) "
        "where reference_month = '2025-05-01'"
    ) == [(True, "prudential")]
    assert "cut it short" in extended_built.value(
        "select string_agg(detail) from input_problems where source = 'rates'"
    )


def test_the_sites_old_export_is_refused_with_the_way_out(reference):
    with pytest.raises(InputError, match="without their CNPJ"):
        read(rates.READER, (reference / "specimens/rates/20150102_211101.csv").read_bytes())


def exported(reference, year, month, report, *titles):
    """The sum of some of Itaú's cells in one export, in reais."""
    path = reference / f"extended/ifdata/{year}_{month:02d}_1_{report}.csv.gz"
    rows = list(csv.reader(gzip.decompress(path.read_bytes()).decode("utf-8-sig").splitlines(), delimiter=";"))
    own = next(row for row in rows if row[0] == "ITAU")
    columns = [next(n for row in rows[:3] for n, cell in enumerate(row) if cell.startswith(title)) for title in titles]
    return 1000 * sum(int(own[column].replace(".", "").replace("NI", "0")) for column in columns)


def test_itaus_booked_decomposition_by_hand(extended_built, reference):
    def stock(year, report, *titles):
        return sum(exported(reference, year, month, report, *titles) for month in (3, 6, 9, 12)) / 4

    def flow(year, *titles):
        return sum(exported(reference, year, month, "demonstracao_de_resultado", *titles) for month in (6, 12))

    def reserves(year):
        return extended_built.value(
            "select sum(mean) from (select avg(coalesce(balance_brl, 0)) as mean from int_accounts__filings as filed "
            "left join (from stg_cosif__balances where account = '14200009') "
            "using (document_id, reference_month, entity) "
            f"where year(reference_month) = {year} and outcome = 'used' and entity in (select institution from "
            f"int_lenders__members where bank = 'C0010069' and year(reference_month) = {year}) group by entity)"
        )

    margins = [0, 0, 0]
    for year in range(2014, 2019):
        loans, assets = stock(year, "resumo", "Carteira de Crédito"), stock(year, "ativo", "Ativo Total Ajustado")
        income = flow(
            year, "Rendas de Operações de Crédito", "Rendas de Operações de Arr", "Despesas de Operações de Arr"
        )
        cost = -flow(year, "Despesas de Captação", "Despesas de Obrigações por Emp") / assets
        margins[0] += income - cost * loans
        margins[1] += flow(year, "Rendas de Operações com TVM", "Rendas de Operações com Instr")
        margins[1] += flow(
            year, "Rendas de Aplicações Compuls", *(f"Resultado de Operações de Câmbio ({end}" for end in "ab")
        )
        margins[1] -= cost * (stock(year, "ativo", "Aplicações Interf", "TVM e") + reserves(year))
        margins[2] += flow(year, "Rendas de Prestação", "Rendas de Tarifas")
    default = -flow(2018, "Resultado de Provisão")
    share = margins[0] / sum(max(0, margin) for margin in margins)
    administrative = -flow(2018, "Despesas de Pessoal", "Despesas Administrativas") * share
    deposits = stock(2018, "passivo", "Depósitos à Vista", "Depósitos de Poupança", "Depósitos a Prazo")
    fgc = deposits * (3 * 0.000125 + 9 * 0.0001) * loans / assets
    funding = cost * loans - fgc  # Cosif books FGC, 8.1.1.85, within the funding expense, 8.1.1
    jcp, turnover = max(0, -flow(2018, "Juros Sobre Capital")) * loans / assets, 0.0465 * (income - funding)
    taxable = max(0, income - funding - default - administrative - fgc - turnover - jcp)
    amounts = {"funding": funding, "default": default, "administrative": administrative}
    amounts["taxes_and_fgc"] = fgc + turnover + 0.45 * taxable + 0.15 * jcp
    amounts["margin"] = income - sum(amounts.values())
    ours = extended_built.rows(
        "select component, value_pp from bank_credit_cost where year = 2018 and bank = 'C0010069'"
    )
    assert dict(ours) == pytest.approx({name: 100 * amount / loans for name, amount in amounts.items()}, abs=1e-3)
