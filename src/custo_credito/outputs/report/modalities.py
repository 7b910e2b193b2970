"""What each kind of loan costs."""

from collections.abc import Iterator

import pandas as pd

from custo_credito.language.labels import column_label
from custo_credito.language.notices import QUALITIES, codes_in
from custo_credito.outputs.report.figures import (
    GREY,
    MONTHS,
    PALETTE,
    Figure,
    Source,
    cell,
    every_month,
    figure,
    line,
    ranking,
)
from custo_credito.outputs.report.level import BEST_METHOD, MOST_ROWS
from custo_credito.storage.publish import count_rows

LATEST = f"""
    select rates.*, modalities.name_{{language}} as name, segments.name_{{language}} as label
    from icc_by_modality as rates join dim_modality as modalities using (modality_key)
    join dim_segment as segments on rates.segment = segments.segment
    where institution = 'all' and method != 'published' and balance_brl > 0
        and (reference_month, method) in (select (reference_month, method) from icc_by_modality where icc_pct_aa > 0)
    qualify rank() over (order by reference_month desc, {BEST_METHOD}) = 1
    order by rates.segment != 'free_pf', sort_order, balance_brl desc
"""
HISTORIES = """
    select months.*, name_{language} as name from credit_monthly as months join dim_modality using (modality_key)
    where balance_brl > 0 and coalesce(rate_pct_aa, public_icc_pct_aa) > 0
    order by months.segment != 'free_pf', arg_max(balance_brl, reference_month) over (partition by subject) desc
"""


def modalities(source: Source) -> Iterator[Figure]:
    """The chart has the largest that bear interest, and the table has them all."""
    say = source.say
    for (segment, label), rows in source(LATEST).groupby(["segment", "label"], sort=False):
        rows["name"] += [" *" * ("stand_in_rate" in codes_in([flags])) for flags in rows["flags"]]
        shown = rows[rows["icc_pct_aa"] > 0][:MOST_ROWS].sort_values("icc_pct_aa", ascending=False)
        if shown.empty:
            continue
        (method, month), rest = rows[["method", "reference_month"]].iloc[0], rows.drop(shown.index)
        left_out = say("modalities_left_out", names="; ".join(rest["name"])) * bool(len(rest))
        yield ranking(label, shown["name"], {"ICC": shown["icc_pct_aa"]}, say("a_year")) | {
            "view": segment,
            "title": say("title_dearest", name=shown["name"].iloc[0], icc=shown["icc_pct_aa"].iloc[0]),
            "basis": f"{say(method)}, {say.month(month)}",
            "left_out": left_out + say("interest_free") * bool((rest["modality"] == "carCrdComVista").any()),
            "tables": [(say("modalities_table", segment=label, month=month), _table(source, rows))],
            **source.judged(shown, source.named_flags(list(rows["name"]), rows["flags"])),
        }


def _table(source: Source, rows: pd.DataFrame) -> list[list[str]]:
    say, columns = source.say, {"icc_pct_aa": column_label("icc_pct_aa", source.say)}
    if count_rows(source.published, "credit_monthly") and rows["method"].iloc[0] == "public":
        query = "select modality_key, rate_pct_aa, arrears_pct from credit_monthly where reference_month = ?"
        rows = rows.merge(source(query, rows["reference_month"].iloc[0]), how="left")
        columns |= {"rate_pct_aa": f"{say('new_loan_rate')} ({say('a_year')})"}
        columns |= {"arrears_pct": column_label("arrears_pct", say)}
    header = [column_label("modality_key", say), column_label("balance", say), *columns.values()]
    table = [[*header, column_label("quality", say)]]
    for _place, row in rows.iterrows():
        figures, quality = (cell(say, row[name]) for name in columns), say(QUALITIES.get(row["quality"], "–"))
        table.append([row["name"], say.reais(row["balance_brl"]), *figures, quality])
    return table


def modality(source: Source) -> Iterator[Figure]:
    say = source.say
    for key, part in source(HISTORIES).groupby("subject", sort=False):
        rows = every_month(part)[-121:]
        last, month = rows.iloc[-1], rows.index[-1]
        label = say.modality(last["name"], last["segment"])
        series = (("new_loan_rate", "rate_pct_aa", PALETTE[0]), ("our_icc", "public_icc_pct_aa", GREY))
        traces = [
            line(say(n), rows.index, rows[column], colour) for n, column, colour in series if rows[column].count()
        ]
        finding = say("modality_finding", month=month, name=label, balance=say.reais(last["balance_brl"]))
        if not pd.isna(last["arrears_pct"]):
            finding += say("modality_arrears", arrears=last["arrears_pct"])
        title = say("title_new_loans", rate=last["rate_pct_aa"], month=month) if last["rate_pct_aa"] > 0 else ""
        told = {"view": key, "title": title, "finding": finding, "lead": -1, "terms": [label]}
        yield figure(label, traces, say("a_year"), MONTHS) | told | source.judged(rows[-1:])
