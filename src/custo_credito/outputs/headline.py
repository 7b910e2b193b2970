"""The monthly note and the latest figures for the terminal, and the warnings on them or on the user's files."""

import textwrap
from datetime import date
from typing import Any

from custo_credito import settings
from custo_credito.language import notices
from custo_credito.language.messages import _, joined, ngettext
from custo_credito.language.words import Words
from custo_credito.outputs.note import Paragraph, monthly_note
from custo_credito.storage.older import bring_up_to_date
from custo_credito.storage.publish import OUTDATED, open_published

LATEST_ICC = """
    select method, reference_month, icc_pct_aa, spread_pp, rate_coverage, quality, flags
    from icc
    where institution = 'all' and segment = 'total' and icc_pct_aa is not null
    qualify reference_month = max(reference_month) over (partition by method)
    order by method
"""
COMPONENTS = ("funding", "default", "administrative", "taxes_and_fgc", "margin")
LATEST_COMPONENTS = """
    select year, method, map(list(component), list(value_pp)), list(quality), max(interest_on_arrears_pp),
        list(flags order by component)
    from icc_decomposition
    where institution = 'all' and segment = 'total'
    group by year, method
    having count(value_pp) = 5
    order by bool_or(is_part_year), year desc, method desc
    limit 1
"""
# Of BCB's and B3's files, only what bears on a lender's filings, an empty download, or a missing ICC is told.
WARNINGS = """
    select problem, source, count(*), min({
        file: file_name, sheet: sheet, line: line, month: reference_month, lender: institution,
        en: detail, pt: detail_pt
    })
    from input_problems
    where severity = 'warning' and (
        not list_contains($public, source)
        or institution in (select institution from icc where institution != 'all')
        or problem = 'empty_file'
        or (source = 'sgs' and $lacks_public and problem in ('missing_series', 'partly_read'))
    )
    group by all order by min(file_name) is null, 3 desc, 1, 2
"""
MOST_WARNINGS, WIDTH = 10, 100
SYNTHETIC = _("SYNTHETIC SAMPLE: these figures describe no real market.")
ROW = "{:<28}{:<8}{:>14}{:>13}{:>10}  {}"


def headline(language: str = "en", with_note: bool = True) -> str:
    say = Words(language)
    with open_published() as edition:
        bring_up_to_date(edition)
        note = monthly_note(edition, say) if with_note else []
        rows = edition.execute(LATEST_ICC).fetchall()
        components = edition.execute(LATEST_COMPONENTS).fetchall()
        synthetic = edition.execute("select bool_or(is_synthetic) from input_coverage").fetchall()[0][0]
        months = {method: month for method, month, *_figures in rows}
        lacks_public = months.get("public", date.min) < months.get("published", date.min) or not rows
        found = edition.execute(WARNINGS, {"public": list(settings.SERVICES), "lacks_public": lacks_public}).fetchall()
    lines: list[str] = [
        *[SYNTHETIC] * bool(synthetic),
        *_note(say, note),
        *_icc(say, rows),
    ]
    if components:
        lines += _components(say, *components[0][:5])
    elif rows:
        lines.append(_("No year has all five of the ICC's components; they need lenders' balancetes in cosif/."))
    noted = [row["flags"] for paragraph in note for row in paragraph.quoted]
    codes = notices.codes_in([*(row[-1] for row in rows), *(flags for row in components for flags in row[-1]), *noted])
    lines += [notices.caution(code) for code in codes if not notices.is_note(code)]
    lines += _warnings(say, [warning for warning in found if not notices.is_note(warning[0])])
    lines.append(_("The tables are in {folder}.", folder=settings.published_dir()))
    lines.append(_("Each figure has its quality and flags, and the table notices sums them up."))
    if (settings.published_dir() / OUTDATED).exists():
        lines.append(
            _(
                "Another program holds the .duckdb file there, so only the Parquet files are new. Close it and build "
                "again."
            )
        )
    return "\n".join(map(say, lines))


def note_of(month: date, language: str = "en") -> str:
    """Only the note, of any month, and then its warnings."""
    say = Words(language)
    with open_published() as edition:
        note = monthly_note(edition, say, month)
    quoted = [row for paragraph in note for row in paragraph.quoted]
    lines = [*[SYNTHETIC] * quoted[0]["is_synthetic"], *_note(say, note)]
    codes = notices.codes_in(row["flags"] for row in quoted)
    return "\n".join(map(say, lines + [notices.caution(code) for code in codes if not notices.is_note(code)])).strip()


def _note(say: Words, note: list[Paragraph]) -> list[str]:
    return [textwrap.fill(f"{say(f'note_topic_{topic}')}. {text}", WIDTH) + "\n" for topic, text, _quoted in note]


def _icc(say: Words, rows: list[tuple[Any, ...]]) -> list[str]:
    if not rows:
        return [_("No ICC could be computed; input_coverage says which inputs are missing.")]
    lines = [ROW.format(*say(_("Method,Month,ICC % a year,Spread p.p.,Rated,Quality")).split(","))]
    for method, month, icc, spread, coverage, quality, _flags in rows:
        cells = ["-" if spread is None else say.number(spread), "-" if coverage is None else f"{coverage:.0%}"]
        judged = say(notices.QUALITIES.get(quality, "-"))
        lines.append(ROW.format(say(method), say(_("{month:%Y-%m}", month=month)), say.number(icc), *cells, judged))
    return lines


def _components(
    say: Words, year: int, method: str, values: dict[str, float], qualities: list[str], late: float | None
) -> list[str]:
    told = _(
        "Lenders do not accrue the {points:.2f} p.p. of interest that falls on loans over 90 days late.", points=late
    )
    late_lines = [] if late is None else [told]
    return [
        _("What the ICC ({method}) paid for in {year}, in p.p., by our estimators:", year=year, method=say(method)),
        *(f"  {say(name):<26}{say.number(values[name]):>7}" for name in COMPONENTS),
        *(f"  {say(line)}" for line in [*late_lines, *notices.quality_lines(notices.worst(qualities), None)]),
    ]


def _warnings(say: Words, found: list[tuple[Any, ...]]) -> list[str]:
    lines: list[str] = [_("About your files:")] * bool(found)
    lines += [_warning(say, *warning) for warning in found[:MOST_WARNINGS]]
    if rest := len(found[MOST_WARNINGS:]):
        lines.append(
            ngettext(
                "The table input_problems has {count} more kind of warning.",
                "The table input_problems has {count} more kinds of warning.",
                rest,
            )
        )
    return lines


def _warning(say: Words, code: str, source: str, count: int, first: dict[str, Any]) -> str:
    """The first of its kind, and what to do."""
    place = [first["file"] or f"{source}/", first["line"] and _("line {line}", line=first["line"])]
    place.append(first["sheet"] and _("sheet {sheet}", sheet=first["sheet"]))
    if not first["file"]:
        place.append(first["lender"] not in (None, "all") and _("lender {lender}", lender=first["lender"]))
        place.append(first["month"] and _("{month:%Y-%m}", month=first["month"]))
    told, advice = first[say.language].rstrip(".") + ".", say(notices.advice(code))
    more = count > 1 and ngettext("({count:,} more like it.)", "({count:,} more like it.)", count - 1)
    return joined(" ", [f"- {say(joined(', ', place))}:", told, advice not in told and advice, more, f"[{code}]"])
