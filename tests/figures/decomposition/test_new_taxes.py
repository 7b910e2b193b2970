"""The sample with the taxes of 2027 brought forward to 2025, worked again from each year's other lines."""

import duckdb
import graph
import pytest

from custo_credito.storage.sql import literal

SHARE = 0.1085 / 1.1085
BANK = "method = 'official' and institution = '99000001'"
MARTS = ("icc_decomposition_detail", "icc_what_if", "bank_spread_decomposition")
TAXED = ("int_lenders__tax_rates", "int_spread__inputs")


@pytest.fixture(scope="module")
def reformed(sample_built):
    """A session in which temporary tables hide what the change reaches."""
    render, changed = graph.Renderer(), set(TAXED)
    with duckdb.connect(config={"threads": 1}) as session:
        session.execute(f"attach {literal(sample_built.out / 'custo_credito.duckdb')} as built (read_only); use built")
        session.execute(f"set search_path = '{','.join(graph.SCHEMAS)}'")
        session.execute(
            "create temp table statutory_rates as select * replace "
            "(if(valid_from = '2027-01-01', date '2025-01-01', valid_from) as valid_from) from statutory_rates"
        )
        session.execute("create temp table int_series__law_checks as select date '2025-09-01' as stale_from")
        for name, node in graph.in_order(MARTS).items():
            if name in ("int_series__statutory_rates", *TAXED) or changed & node.parents:
                session.execute(f"create temp table {name} as {render(graph.FILES[name].read_text()).sql}")
                changed |= {name} - {"int_series__statutory_rates"}
        yield session


def lines(session, year):
    query = f"select item, value_pp from icc_decomposition_detail where {BANK} and segment = 'total' and year = {year}"
    return dict(session.execute(query).fetchall())


def test_each_year_pays_its_own_taxes_on_their_own_base(reformed):
    old, new = lines(reformed, 2024), lines(reformed, 2025)
    assert "cbs_ibs" not in old
    assert old["pis"] + old["cofins"] == pytest.approx(0.0465 * (old["adjusted_icc"] - old["iof"] - old["funding"]))
    base = new["adjusted_icc"] - new["iof"] - new["funding"] - new["default"]
    assert base > 1 and [new["pis"], new["cofins"], new["cbs_ibs"]] == pytest.approx([0, 0, SHARE * base])
    result = base - sum(new[item] for item in ("cbs_ibs", "administrative", "fgc", "jcp_irrf", "jcp_net"))
    assert [new["irpj"] + new["csll"], new["retained_margin"]] == pytest.approx([0.45 * result, 0.55 * result])


def test_less_default_saves_no_cbs_and_ibs(reformed):
    """Losses are outside the base, so the rate falls by the loss alone. PIS and Cofins fell with it."""
    changes = reformed.execute(f"from icc_what_if where {BANK}").df().set_index(["scenario", "year"])["change_pp"]
    old, new = lines(reformed, 2024), lines(reformed, 2025)
    assert changes["default_down_25pct", 2024] == pytest.approx(-old["default"] / 4 / 0.9535)
    assert changes["default_down_25pct", 2025] == pytest.approx(-new["default"] / 4)
    assert changes["pis_cofins_up_1pp", 2025] == pytest.approx(new["cbs_ibs"] / 10.85)


def test_the_bank_spread_pays_them_on_its_margin_after_default(sample_built, reformed):
    """The same margin paid 4.65% before, which gives the tax now due."""
    query = "from int_spread__components natural join int_spread__inputs where year = 2025 order by all"
    before, after = sample_built.frame(query), reformed.execute(query).df()
    iof = (1 + before["iemp"]) ** before["n"] * before["iof_rate"]
    assert len(before) > 50
    assert list(after["indirect_taxes"] - iof) == pytest.approx(list((before["indirect_taxes"] - iof) / 0.0465 * SHARE))


@pytest.mark.parametrize("mart", MARTS)
def test_a_year_past_the_laws_last_check_gains_that_flag_and_no_other(sample_built, reformed, mart):
    query = f"select distinct year, unnest(string_split(flags, ', ')) from {mart}"
    gained = set(reformed.execute(query).fetchall()) - set(sample_built.rows(query))
    assert min(gained) == (2025, "stale_law") and {code for _, code in gained} == {"stale_law"}
