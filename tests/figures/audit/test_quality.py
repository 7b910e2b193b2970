"""A figure's flags and quality, the audit marts and the terminal agree, on real files and on a lender's own."""

import csv

import pytest
from support import build, custo, workbook, write

PORTFOLIO = "Varejo: SP"


def assert_all_agree(built):
    """The quality and the summary are worked out again here, from the rows' flags and the catalogue."""
    severity = dict(built.rows("select code, severity from dim_notice"))
    counted = {}
    judged = "select table_name from duckdb_columns() where column_name = 'quality' and schema_name = 'marts'"
    for (mart,) in built.rows(judged):
        for flags, quality, rows in built.rows(f"select flags, quality, count(*) from {mart} group by all"):
            codes = flags.split(", ") if flags is not None else []
            worst = max((["note", "warning", "error"].index(severity[code]) for code in codes), default=0)
            assert quality == ["good", "caution", "unreliable"][worst] and len(set(codes)) == len(codes), (mart, flags)
            counted |= {(mart, code): counted.get((mart, code), 0) + rows for code in codes}
    summed = built.rows("select mart, code, figures from notices where mart != 'input_problems'")
    assert {(mart, code): figures for mart, code, figures in summed} == counted
    released = {("aumann_shapley_prices", code) for code in ("absurd_price", "negative_cost")}
    listed = set(built.rows("select distinct mart, warning from result_warnings")) - released
    assert listed == {key for key in counted if severity[key[1]] != "note"}
    for table in ("input_problems", "result_warnings"):
        assert not built.rows(f"from {table} where detail_pt is null or detail_pt = detail")


def test_on_the_sample_all_agree(sample_built):
    assert_all_agree(sample_built)


def test_on_real_files_all_agree(extended_built):
    assert_all_agree(extended_built)


def test_released_doubts_are_flags_too(extended_built):
    for mart, column, code in [
        ("aumann_shapley_prices", "price_flag", "price_flag"),
        *((mart, "rates_from_memory", "'rates_from_memory'") for mart in ("icc_decomposition", "bank_credit_cost")),
    ]:
        has_it = f"select distinct list_contains(string_split(flags, ', '), {code}) from {mart} where {column} != ''"
        assert extended_built.rows(has_it) == [(True,)]


def test_the_recent_warnings_can_be_read_whole(extended_built):
    recent = "from notices where severity != 'note' and coalesce(year >= 2025, true)"
    ((rows, doubts),) = extended_built.rows(f"select count(*), count(distinct code) {recent}")
    assert 20 < doubts <= 35 and rows <= 70


def test_bcbs_latest_icc_is_good_and_a_spread_on_a_price_below_funding_is_not(extended_built):
    latest = "from icc where method = 'published' qualify reference_month = max(reference_month) over ()"
    assert extended_built.rows(f"select distinct flags, quality {latest}") == [(None, "good")]
    below = "from aumann_shapley_prices where product = 'livre' and price_flag = 'below_funding'"
    spreads = f"from bank_spread_decomposition semi join ({below}) using (year, institution)"
    assert extended_built.rows(f"select distinct flags[:13], quality {spreads}") == [("below_funding", "unreliable")]


def test_a_treasury_loss_that_nobody_would_believe_is_flagged(extended_built):
    large = "select distinct quality from bank_profit where treasury_result_brl < -0.5 * reported_profit_brl"
    assert extended_built.rows(f"{large} and reported_profit_brl > 1e9") == [("caution",)]


def test_the_terminal_gives_the_result_and_no_warning_about_bcbs_old_files(extended_built):
    *note, figures = custo(extended_built.out, "headline").split("\n\n")
    first, *lines = figures.splitlines()
    assert "In June 2026 the ICC was 24.3% a year" in note[0]
    assert first.startswith("Method") and first.endswith("Quality")
    assert extended_built.value("select count(*) from input_problems where severity = 'warning'") > 50
    assert [line.rpartition(" ")[2] for line in lines if line.endswith("]")] == ["[write_off_rule]"]


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """A tape with placeholder pds and no volatility. An absent portfolio is priced on the second sheet."""
    folder, header = tmp_path_factory.mktemp("own"), ["portfolio", "admin_cost_brl", "target_raroc_pct"]
    files = {
        "portfolios/t.csv": "portfolio,exposure,rating,cor\n" + f"{PORTFOLIO},100,C,azul\n" * 200,
        "pricing/p.xlsx": workbook([header, [PORTFOLIO, 10, 15]], others=[[header, ["Atacado", 10, 15]]]),
        "quotes/q.csv": f"quote,amount,term_months,pd,portfolio,funding_pct_aa\nq,100,12,0.02,{PORTFOLIO},10\n",
    }
    return build(write(folder / "data", files), folder / "out")


def test_a_portfolios_doubts_reach_all_that_is_made_from_it(own):
    assert_all_agree(own)
    for mart in (
        *("portfolio_risk", "loss_distribution", "risk_contributions", "portfolio_stress", "loan_pricing"),
        *("loan_prices", "loan_pricing_statement", "raroc_curve", "loan_quotes"),
    ):
        doubts = "list_has_all(string_split(flags, ', '), ['placeholder_scale', 'no_systematic_risk']), quality"
        assert own.rows(f"select distinct {doubts} from {mart} where portfolio = '{PORTFOLIO}'") == [
            (True, "unreliable")
        ], mart
    assert own.rows("select distinct flags, quality from loan_pricing where source = 'paper'") == [(None, "good")]


def test_warnings_about_a_users_files_are_in_portuguese_with_their_sheet(own):
    printed = custo(own.out, "headline", "--language", "pt")
    assert "Varejo: SP: algumas PDs são provisórias. Coloque sua escala em assumptions/. [placeholder_scale]" in printed
    assert "- portfolios/t.csv: a coluna cor não é conhecida e não foi lida." in printed
    assert "- pricing/p.xlsx, linha 2, aba Sheet1: Nenhuma carteira ou 3040 tem o nome Atacado" in printed


def test_an_export_words_the_quality_and_gives_one_language(own, tmp_path):
    def exported(mart):
        custo(own.out, "export", mart, "-o", tmp_path / "marts.csv", "--language", "pt")
        return list(
            csv.DictReader((tmp_path / "marts.csv").read_text(encoding="utf-8-sig").splitlines(), delimiter=";")
        )

    (quote,) = exported("loan_quotes")
    assert quote["Qualidade"] == "não confiável" and "Algumas PDs são provisórias" in quote["Alertas"]
    details = {cell for row in exported("input_problems") for cell in row.values()}
    assert "Varejo: SP: as taxas de inadimplência são fixas, então o capital fica baixo demais." in details
    assert not any("default rates" in cell for cell in details)
