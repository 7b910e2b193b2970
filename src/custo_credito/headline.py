"""The latest figures, for the terminal."""

from typing import Any

from custo_credito import settings
from custo_credito.publish import count_rows, open_published

LATEST_ICC = """
    select method, reference_month, icc_pct_aa, spread_pp, rate_coverage
    from marts.icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method)
    order by method
"""
COMPONENTS = ("funding", "default", "administrative", "taxes_and_fgc", "margin")
LATEST_COMPONENTS = """
    select year, method, map(list(component), list(value_pp)), max(columns('flags|is_part_year'))
    from marts.icc_decomposition
    where institution = 'all' and segment = 'total'
    group by year, method
    having count(value_pp) = 5
    order by bool_or(is_part_year), year desc, method desc
    limit 1
"""


def headline() -> str:
    with open_published() as warehouse:
        rows = warehouse.execute(LATEST_ICC).fetchall()
        components = warehouse.execute(LATEST_COMPONENTS).fetchall()
        synthetic = warehouse.execute("select bool_or(is_synthetic) from marts.input_coverage").fetchall()[0][0]
        warnings = warehouse.execute("select count(*) from marts.input_problems where severity = 'warning'").fetchall()
        doubts = count_rows(warehouse, "result_warnings")
    lines = ["SYNTHETIC SAMPLE: these figures describe no real market."] if synthetic else []
    if rows:
        lines.append(f"{'method':<10} {'month':<8} {'ICC % a.a.':>10} {'spread p.p.':>12} {'rated':>6}")
    else:
        lines.append("No ICC could be computed; marts.input_coverage says which inputs are missing.")
    for method, month, icc, spread, coverage in rows:
        lines.append(f"{method:<10} {month:%Y-%m}  {icc:>10.2f} {_cell(spread, '.2f'):>12} {_cell(coverage, '.0%'):>6}")
    if components:
        lines += _components(*components[0])
    elif rows:
        lines.append("No year has all five of the ICC's components; they need lenders' balancetes in cosif/.")
    lines.append(f"Marts are in {settings.published_dir()}; marts.input_problems has {warnings[0][0]} warnings.")
    lines += [f"marts.result_warnings has {doubts} doubtful figures."] * bool(doubts)
    return "\n".join(lines)


def _components(year: int, method: str, values: dict[str, float], *marks: Any) -> list[str]:
    flags = "".join(f" Flags: {mark}." for mark in marks if isinstance(mark, str))
    return [
        f"What the {method} ICC paid for in {year}, in p.p., by our estimators.{flags}",
        *(f"  {name:<16}{values[name]:>6.2f}" for name in COMPONENTS),
    ]


def _cell(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)
