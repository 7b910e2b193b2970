"""Prices CDI loans with the project's SQL, beside a loop over QuantLib curves."""

import tempfile
from pathlib import Path

import duckdb
import QuantLib
from compiled import build_models, sql_of
from measure import measure, report

from custo_credito.sample import write_sample

LOANS = """
    create or replace table intermediate.int_tpb__concessions as
    select loans.* replace (
        n as position, 31 as index_code, 100 + n % 20 as index_percent, days[1 + n % len(days)] as granted_on,
        days[1 + n % len(days)] + cast(31 + hash(n) % 690 as integer) as matures_on, 1e9 as largest_portfolio_brl
    )
    from
        (from intermediate.int_tpb__concessions where removed_by is null and institution = '99000001' limit 1) as loans,
        (select list(curve_date) as days from marts.swap_curve_days where not is_carried), range(?) as numbers (n)
"""


def in_sql(out: Path) -> float:
    with duckdb.connect(str(out / "custo_credito.duckdb"), read_only=True) as warehouse:
        # The curve is interpolated inside the timing, as QuantLib's is.
        curve = sql_of(out, "int_curves__daily_terms")
        warehouse.execute(f"create temp table curve as from ({curve}) where curve_code = 'PRE'")
        priced = sql_of(out, "int_tpb__priced").replace('"custo_credito"."marts"."swap_curve"', "curve")
        warehouse.execute(f"create temp table priced as {priced}")
        return warehouse.execute("select avg(rate_pct_aa) from priced").fetchall()[0][0]


def in_quantlib(out: Path) -> float:
    with duckdb.connect(str(out / "custo_credito.duckdb"), read_only=True) as warehouse:
        vertices = warehouse.execute(
            "select curve_date - date '1899-12-30', list((to_days, exp(-to_log / 252)) order by to_days) "
            "from intermediate.int_curves__spans where curve_code = 'PRE' group by 1"
        ).fetchall()
        loans = warehouse.execute(
            "select granted_on - date '1899-12-30', matures_on - date '1899-12-30', index_percent, fixed_pct_aa "
            "from intermediate.int_tpb__concessions"
        ).fetchall()
    basis = QuantLib.Business252(QuantLib.Brazil(QuantLib.Brazil.Settlement))
    curves = {
        day: QuantLib.DiscountCurve(
            [QuantLib.Date(day + days) for days, _ in [(0, 1), *points]], [1, *(p for _, p in points)], basis
        )
        for day, points in vertices
    }
    total = 0.0
    for day, end, percent, fixed in loans:
        swap = curves[day].zeroRate(QuantLib.Date(end), basis, QuantLib.Compounded, QuantLib.Annual).rate()
        total += 100 * ((1 + percent / 100 * ((1 + swap) ** (1 / 252) - 1)) ** 252 - 1) + fixed
    return total / len(loans)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        data, out = Path(folder, "data"), Path(folder, "out")
        write_sample(data, periods=[("2024-01", "2024-03")])
        build_models(data, out, "+int_tpb__priced")
        for count in (100_000, 1_000_000):
            with duckdb.connect(str(out / "custo_credito.duckdb")) as warehouse:
                warehouse.execute(LOANS, [count])
            ours, baseline = measure(in_sql, out, repeats=3), measure(in_quantlib, out)
            assert abs(ours.result - baseline.result) < 1e-8, (ours.result, baseline.result)
            report(f"Pricing {count:,} CDI loans", ours, "QuantLib, loan by loan", baseline)
