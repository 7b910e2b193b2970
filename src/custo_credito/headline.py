"""The latest figures, for the terminal."""

from custo_credito import settings
from custo_credito.publish import open_published

LATEST_ICC = """
    select method, reference_month, icc_pct_aa, spread_pp, rate_coverage
    from marts.icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method)
    order by method
"""


def headline() -> str:
    with open_published() as warehouse:
        rows = warehouse.execute(LATEST_ICC).fetchall()
        synthetic = warehouse.execute("select bool_or(is_synthetic) from marts.input_coverage").fetchall()[0][0]
        warnings = warehouse.execute("select count(*) from marts.input_problems where severity = 'warning'").fetchall()
    lines = ["SYNTHETIC SAMPLE: these figures describe no real market."] if synthetic else []
    if rows:
        lines.append(f"{'method':<10} {'month':<8} {'ICC % a.a.':>10} {'spread p.p.':>12} {'rated':>6}")
    else:
        lines.append("No ICC could be computed; marts.input_coverage says which inputs are missing.")
    for method, month, icc, spread, coverage in rows:
        lines.append(f"{method:<10} {month:%Y-%m}  {icc:>10.2f} {_cell(spread, '.2f'):>12} {_cell(coverage, '.0%'):>6}")
    lines.append(f"Marts are in {settings.published_dir()}; marts.input_problems has {warnings[0][0]} warnings.")
    return "\n".join(lines)


def _cell(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)
