"""The rule for numbers and units in docs/typed-tables.md, in every typed reader."""

import pytest
from support import read, workbook

from custo_credito.errors import InputError
from custo_credito.readers import assumptions, histories, institutions, portfolios, pricing, quotes, ratings, sgs

QUOTE = "proposta;valor;prazo;pd"


def column(reader, content, name):
    return [row[name] for row in next(iter(read(reader.READER, content)[1].values()))]


@pytest.mark.parametrize(
    ("reader", "content", "name", "values"),
    [
        # Reais do not have three decimals, whatever the other columns do.
        (portfolios, "saldo;pd\nR$ 70.000;0.02\nR$ 900;0.01", "exposure_brl", [70000, 900]),
        (portfolios, "saldo;pd\n7,250;0,02", "exposure_brl", [7250]),
        (quotes, f"{QUOTE};tarifa\na;R$ 18.250;24;0.03;R$ 1.100", "fee_brl", [1100]),
        (pricing, "carteira;custo administrativo;confiança\na;12.500;0.99", "admin_cost_brl", [12500]),
        (histories, "ano;rating;default;saldo;recuperado\n2020;A;1;2.500;1.250", "recovered", [1250]),
        (sgs, "Data;20539 - Saldo;433 - IPCA\n01/2020;R$ 2.500;0.25", "value", [2500, 0.25]),
        # A program's column shows its own mark, and a spreadsheet's number has none.
        (portfolios, "exposure,pd\n7.250,0.02\n1234.567,0.02", "exposure_brl", [7.25, 1234.567]),
        (portfolios, workbook([["saldo", "pd"], [7.125, 0.02], ["7.125", 0.02]]), "exposure_brl", [7.125, 7125]),
        # A count has no decimals.
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;3.400;1.000\n2023;A;870;9", "defaults", [1000, 9]),
        (histories, "ano;rating;clientes;inadimplentes\n2.022;A;3,400;1", "year", [2022]),
        (institutions, "cnpj;tcb;funcionários\n1;b1;8.300", "employees", [8300]),
        (assumptions, "days_late_from;pd\n1.080;0.9", "days_late_from", [1080]),
        # Only one reading is within the range.
        (quotes, f"{QUOTE}\na;100;24.000;2.125%", "term_months", [24]),
        (quotes, f"{QUOTE}\na;100;24.000;2.125%", "pd", [0.02125]),
        (assumptions, "cenário;mês;selic\na;01/2027;14.125", "selic_pct_aa", [14.125]),
        # Other columns confirm the likelier of two readings.
        (pricing, "portfolio;admin_cost_brl;spread_pct_aa\na;10.5;5.250", "spread_pct_aa", [5.25]),
        (portfolios, "Saldo (R$ mil);pd\n1.250;0,02", "exposure_brl", [1_250_000]),
        (portfolios, "Saldo (R$ mil);pd\n1,250;0,02", "exposure_brl", [1250]),
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;3.400E+03;1", "obligors", [3400]),
        # Excel's accounting format.
        (quotes, f"{QUOTE};tarifa\na; R$ 1.000,00 ;12;1%; R$ -   \nb;5;12;1%;-", "fee_brl", [0, None]),
        (histories, "ano;rating;default;saldo;recuperado\n2020;A;1;R$ 9,00; R$ -  ", "recovered", [0]),
        # Units in titles.
        (quotes, "proposta;valor;prazo;PD (%)\na;1;12;0,4\nb;1;12;3%", "pd", [0.004, 0.03]),
        (portfolios, "saldo;% PD;LGD em %\n1;0,4;45", "pd", [0.004]),
        (portfolios, "saldo;% PD;LGD em %\n1;0,4;45", "lgd", [0.45]),
        (portfolios, workbook([["saldo", "PD (%)"], [1, 0.4], [1, 0.03]], {"B3": "0%"}), "pd", [0.004, 0.03]),
        (ratings, "ipoc;pd_pct\nX;0,7", "pd", [0.007]),
        (assumptions, "rating;PD (bps)\nA;25", "pd", [0.0025]),
        (assumptions, "stress;lgd_add (p.p.)\na;0,5", "lgd_add", [0.005]),
        (portfolios, "Exposição (R$ milhões);PD (% a.a.)\n1,1;2", "exposure_brl", [1_100_000]),
        (portfolios, "R$ mil saldo;pd\n12;0", "exposure_brl", [12000]),
        (histories, "ano;rating;Clientes (mil);inadimplentes\n2022;A;1,1;5", "obligors", [1100]),
        (quotes, "proposta;Valor (R$);Prazo (anos);pd\na;1;2,5;0", "term_months", [30]),
        (quotes, f"{QUOTE};Funding (% a.m.)\na;1;2;0;1", "funding_pct_aa", [12.682503]),
        (quotes, f"{QUOTE};funding_pct_am\na;1;2;0;1%", "funding_pct_aa", [12.682503]),
        (assumptions, "cenário;mês;Selic (% a.m.)\na;01/2027;1", "selic_pct_aa", [12.682503]),
        (pricing, "carteira;Custo administrativo (% a.a.)\na;3", "admin_cost_pct_aa", [3]),
        (pricing, "carteira;Custo administrativo (%)\na;3", "admin_cost_brl", [None]),
        (portfolios, "saldo;pd;PD mensal\n1;0,12;0,01", "pd", [0.12]),
        (portfolios, "Em R$ mil\nSaldo (R$ mil);pd\n5;0", "exposure_brl", [5000]),
        (portfolios, "Carteira de R$ 50 mil, 10% do total\nsaldo;pd\n5;0,1", "exposure_brl", [5]),
        (
            assumptions,
            "stress;pd_multiplier\na;+40%\nb;-20%\nc;150%\nd;2x\ne;0,5",
            "pd_multiplier",
            [1.4, 0.8, 1.5, 2, 0.5],
        ),
    ],
)
def test_what_a_column_means(reader, content, name, values):
    assert column(reader, content, name) == pytest.approx(values)


def test_only_the_sign_gives_a_weight_its_unit():
    weights = read(portfolios.READER, "saldo;pd;w_agro (%);w_pb;w_am\n1;0;0,5;0,25;0,5")[1]["weights"]
    assert {row["sector"]: row["sector_weight"] for row in weights} == {"agro": 0.005, "pb": 0.25, "am": 0.5}


@pytest.mark.parametrize(
    ("content", "codes"),
    [("7.250;0.02", ["read_as_thousands"]), ("R$ 7.250;0.02", []), ("7.250;0,02", []), ("7.250;2%", [])],
)
def test_thousands_against_the_other_columns_get_a_warning(content, codes):
    assert [remark.code for remark in read(portfolios.READER, f"saldo;pd\n{content}")[0].remarks] == codes


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (portfolios, "saldo;pd\n12.50;0\n70.000;0", r"line 3, column saldo: .*70.000 may be 70000 or.* 70.0000"),
        (portfolios, "saldo;pd\n1234.567;0\nR$ 70.000;0", "line 3.*ambiguous"),
        (portfolios, "saldo;pd\n1.250;0\n1,250;0", "line 2.*ambiguous"),
        (portfolios, "Saldo (R$ mil);pd\n1.250;0.02", "1.250 may be 1250 or"),
        (pricing, "portfolio;admin_cost_brl;spread_pct_aa\na;10,5;5.250", "spread_pct_aa: the value is ambiguous"),
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;3.400;1\n2023;A;870.0;1", "line 2.*ambiguous"),
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;3,5;1", "whole number"),
        (assumptions, "stress;largest_defaults\na;2,5", "whole number"),
        (assumptions, "stress;pd_multiplier\na;40%", "line 2.*multiply by 0.4 or, as a rise, by 1.4"),
        (assumptions, "stress;pd_multiplier (%)\na;40", "multiply by 0.4"),
        (assumptions, "stress;pd_multiplier\na;+0,5", "multiply by 0.5"),
        (portfolios, "saldo;PD (% a.m.)\n1;1", r"line 1, column PD \(% a.m.\): .*for a year"),
        (pricing, "carteira;Custo administrativo (R$ a.m.)\na;1", "for a year"),
        (quotes, f"{QUOTE};funding_pct_aa (% a.m.)\na;1;2;0;1", "unit cannot be converted"),
        (portfolios, "Saldo (US$);pd\n1;0", "unit cannot be converted; the column must be an amount in reais"),
        (portfolios, "Saldo (€);pd\n1;0", "unit cannot be converted"),
        (portfolios, "Saldo (%);pd\n1;0", "unit cannot be converted"),
        (quotes, "proposta;valor;Prazo (dias);pd\na;1;90;0", "unit cannot be converted"),
        (histories, "ano;rating;clientes;Inadimplentes (%)\n2022;A;100;2", "unit cannot be converted"),
        (quotes, f"{QUOTE};tarifa\na;1;2;0;2%", "line 2, column tarifa: the value is a percentage"),
        (quotes, f"{QUOTE};custo anual\na;1;2;0;R$ 20", "line 2, column custo anual: the value is in reais"),
        (portfolios, "Carteira (R$ mil)\n\nsaldo;pd\n5;0", r"line 3, column saldo: a line outside.*\(r\$ mil\)"),
        (portfolios, "saldo;pd\n5;0\nNota: valores em milhares de reais", "a line outside"),
        (assumptions, workbook([["Escala (em %)"], ["rating", "pd"], ["A", 0.5]]), "column pd: a line outside"),
        (quotes, f"Taxas em % a.m.\n{QUOTE};funding_pct_aa\na;1;2;1%;1", "a line outside"),
        (portfolios, "saldo;pd\nR$ mil;%\n5;0", "line 2.*not a number"),
        (histories, "ano;rating;clientes;inadimplentes\n2022;A;1e12;1", "line 2.*the limit of 1,000,000,000"),
        (histories, "ano;rating;inadimplente\n2022;A;-1", "line 2.*not yes or no"),
        (institutions, "cnpj;tcb;montadora\n1;b1;-1", "not yes or no"),
        (assumptions, "stage;pd\n-1;0,1", "1, 2 or 3"),
    ],
)
def test_what_has_two_meanings_or_none_is_refused(reader, content, cause):
    with pytest.raises(InputError, match=cause):
        read(reader.READER, content)
