"""What the ICC pays for."""

from collections.abc import Iterator

from custo_credito.report.figures import (
    CATEGORIES,
    COMPONENTS,
    GREY,
    PALETTE,
    Figure,
    Source,
    bars,
    figure,
    ranking,
)  # fmt: skip

BEST_METHOD = "list_position(['published', 'public', 'official', 'contract'], method)"


def decomposition(source: Source) -> Iterator[Figure]:
    say = source.say
    figures = source(
        f"""
        select *, name_{{language}} as label, year || if(is_part_year, '*', '') as period
        from icc_decomposition join dim_segment using (segment) where institution = 'all'
        qualify count(value_pp) over (partition by year, method, segment) = 5
        order by {BEST_METHOD}, sort_order, year
        """
    )
    for (method, segment, label), rows in figures.groupby(["method", "segment", "label"], sort=False):
        parts = dict(list(rows.groupby("component")))
        traces = [
            bars(say(name), parts[name]["period"], parts[name]["value_pp"], colour)
            for name, colour in zip(COMPONENTS, PALETTE, strict=True)
        ]
        whole = rows if rows["is_part_year"].all() else rows[~rows["is_part_year"]]
        last = whole[whole["year"] == whole["year"].max()].set_index("component")["value_pp"]
        years = {year: source.flags(flags) for year, flags in rows.groupby("year")["flags"]}
        flags = sorted({flag for flags in years.values() for flag in flags})
        where = "institution = 'all' and method = ? and starts_with(subject, ? || ',')"
        yield figure(f"{label} · {say(f'of_{method}')}", traces, say("points"), CATEGORIES, barmode="relative") | {
            "finding": say("decomposition_finding", year=whole["year"].max(), segment=label, icc=last.sum(), **last),
            "doubts": source.doubts("icc_decomposition", where, method, segment)
            + [f"{flag} ({', '.join(str(year) for year in years if flag in years[year])})" for flag in flags]
            + source.from_memory(rows[rows["year"] == whole["year"].max()]),
        }


def comparison(source: Source) -> Iterator[Figure]:
    figures = source(
        f"""
        from icc_decomposition_comparison where institution = 'all'
        qualify count(value_pp) over (partition by year, method) = 5
        order by year desc, {BEST_METHOD}
        """
    )
    for year, part in figures.groupby("year", sort=False):
        rows = part[part["method"] == part["method"].iloc[0]].set_index("component").loc[list(COMPONENTS)]
        series = {source.say("ours"): rows["value_pp"], "BCB": rows["published_pp"]}
        names = [source.say(name) for name in COMPONENTS]
        yield ranking(str(year), names, series, source.say("points"), colours=(PALETTE[0], GREY))


def what_if(source: Source) -> Iterator[Figure]:
    rows = source(
        f"from icc_what_if where institution = 'all' qualify rank() over (order by year desc, {BEST_METHOD}) = 1"
    )
    if len(rows):
        rows, say = rows.sort_values("change_pp"), source.say
        names = [say(name) for name in rows["scenario"]]
        yield ranking("", names, {say("change"): rows["change_pp"]}, say("change")) | {
            "basis": f"{say('of_' + rows['method'].iloc[0])}, {rows['year'].iloc[0]}",
            "doubts": source.from_memory(rows),
        }
