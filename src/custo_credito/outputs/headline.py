"""The warnings and the latest figures, for the terminal."""

from typing import Any

from custo_credito import settings
from custo_credito.language.words import TEXTS, Words
from custo_credito.storage.publish import OUTDATED, count_rows, open_published

LATEST_ICC = """
    select method, reference_month, icc_pct_aa, spread_pp, rate_coverage
    from marts.icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method)
    order by method
"""
WARNINGS = """
    select problem, source, count(*),
        min({file: file_name, line: line, month: reference_month, lender: institution, detail: detail})
    from marts.input_problems where severity = 'warning' group by all order by min(file_name) is null, 3 desc, 1, 2
"""
MOST_WARNINGS = 10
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


def headline(language: str = "en") -> str:
    say = Words(language)
    with open_published() as warehouse:
        rows = warehouse.execute(LATEST_ICC).fetchall()
        components = warehouse.execute(LATEST_COMPONENTS).fetchall()
        synthetic = warehouse.execute("select bool_or(is_synthetic) from marts.input_coverage").fetchall()[0][0]
        warnings = warehouse.execute(WARNINGS).fetchall()
        doubts = count_rows(warehouse, "result_warnings")
    lines = [say("synthetic_figures")] if synthetic else []
    lines += [_warning(say, *warning) for warning in warnings[:MOST_WARNINGS]]
    lines += [say("all_warnings", count=sum(warning[2] for warning in warnings))] * bool(warnings)
    lines += [say("doubtful_figures", count=doubts)] * bool(doubts)
    lines.append("{:<28}{:<8}{:>14}{:>13}{:>10}".format(*say("headline_columns").split(",")) if rows else say("no_icc"))
    for method, month, icc, spread, coverage in rows:
        cells = (
            say.number(icc),
            "-" if spread is None else say.number(spread),
            "-" if coverage is None else f"{coverage:.0%}",
        )
        lines.append(f"{say(method):<28}{month:%Y-%m} {cells[0]:>14}{cells[1]:>13}{cells[2]:>10}")
    if components:
        lines += _components(say, *components[0])
    elif rows:
        lines.append(say("no_components"))
    lines.append(say("marts_are_in", folder=settings.published_dir()))
    lines += [say("outdated_copy")] * (settings.published_dir() / OUTDATED).exists()
    return "\n".join(lines)


def _warning(say: Words, problem: str, source: str, count: int, first: dict[str, Any]) -> str:
    """The first of its kind, and what to do if its detail does not say."""
    place = [first["file"] or f"{source}/", first["line"] and say("at_line", line=first["line"])]
    if not first["file"]:
        lender = first["lender"] if first["lender"] != "all" else None
        place += [lender and say("of_lender", lender=lender), first["month"] and f"{first['month']:%Y-%m}"]
    advice = [say(key) for key in (f"warn_{problem}", f"warn_{problem.partition('_')[0]}") if key in TEXTS][:1]
    more = [say("more_like_it", count=count - 1)] * (count > 1)
    told = say.translated(first["detail"].rstrip(".") + ".")
    return " ".join(filter(None, [f"- {', '.join(filter(None, place))}:", told, *advice, *more]))


def _components(say: Words, year: int, method: str, values: dict[str, float], *marks: Any) -> list[str]:
    flags = [flag for mark in marks if isinstance(mark, str) for flag in mark.split(", ")]
    return [
        say("paid_for", year=year, method=say(method)),
        *(f"  {say(name):<26}{say.number(values[name]):>7}" for name in COMPONENTS),
        *[f"{say('caution')}: {'; '.join(map(say, flags))}."] * bool(flags),
    ]
