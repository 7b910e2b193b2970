"""The monthly note: what credit cost, what moved it, what we had forecast, what comes next, and what was revised.

It only chooses and words figures. Each is a cell of a mart.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from custo_credito.errors import CustoError
from custo_credito.language import formats, notices
from custo_credito.language.messages import _, all_of, ngettext
from custo_credito.language.words import Words
from custo_credito.storage.publish import count_rows, rows_of

Row = dict[str, Any]
MONTHS = """
    from credit_monthly where subject = 'total' and coalesce(icc_pct_aa, public_icc_pct_aa) is not null
    order by reference_month
"""
CHANGE = "from icc_change where method = 'public' and segment = 'total' and reference_month = ?"
MOVERS = """
    select *, name_{language} as name from icc_change_by_modality join dim_modality using (modality_key)
    where method = 'public' and reference_month = ? order by abs(net_effect_pp) desc, modality_key
"""
FORECAST = "from icc_backtest where segment = 'total' and months_ahead = 1 and reference_month = ?"
OUTLOOK = """
    from icc_projection where segment = 'total' and origin_month = ? and months_ahead <= 12 order by months_ahead
"""
RECORD = """
    from icc_forecast_accuracy
    where segment = 'total' and period = 'last_five_years' and selic_path = ? and months_ahead in ?
    order by months_ahead
"""
EDITION = """
    from icc_revisions where segment = 'total' and edition_month = ? and revision_pp is not null
    order by abs(revision_pp) desc, reference_month desc
"""
FIRST_PRINT = "from icc_revisions where segment = 'total' and reference_month = ? and edition_month = reference_month"
MOVED = """
    from revised_figures where segment = 'total' and edition_month = ? and figure != 'icc'
    qualify row_number() over (partition by figure order by year desc, method desc) = 1 order by figure
"""


class Paragraph(NamedTuple):
    topic: str
    text: str
    quoted: list[Row]
    """The rows whose flags and quality it has."""


def monthly_note(published: DuckDBPyConnection, say: Words, month: date | None = None) -> list[Paragraph]:
    """Of the latest month by default. Empty without BCB's series, and for an edition of an earlier release."""
    return _written(published, say, month, ("level", "cause", "lending", "forecast", "outlook", "revisions"))


def lead(published: DuckDBPyConnection, say: Words) -> list[Paragraph]:
    """The latest note in brief: the level and its change, the largest cause, and the forecast."""
    return _written(published, say, None, ("level", "main_cause", "main_outlook"))


def _written(published: DuckDBPyConnection, say: Words, month: date | None, topics: Sequence[str]) -> list[Paragraph]:
    totals = rows_of(published, MONTHS) if count_rows(published, "credit_monthly") else []
    months = {row["reference_month"]: row for row in totals}
    if month and month not in months:
        raise CustoError(_("there is no national ICC of {month:%Y-%m} to write a note on", month=month))
    if not months:
        return []
    writer = _Writer(published, say, months[month or max(months)])
    paragraphs = []
    for topic in topics:
        writer.quoted.clear()
        if text := " ".join(getattr(writer, topic)()):
            paragraphs.append(Paragraph(topic, text, list(writer.quoted)))
    return paragraphs


@dataclass
class _Writer:
    published: DuckDBPyConnection
    say: Words
    total: Row

    def __post_init__(self) -> None:
        self.month: date = self.total["reference_month"]
        self.quoted: list[Row] = []

    def rows(self, query: str) -> list[Row]:
        return rows_of(self.published, query.replace("{language}", self.say.language), self.month)

    def moved(self, change: float, decimals: int = 1, unit: str = "points") -> str:
        """A verb and its amount."""
        if round(change, decimals) == 0:
            return self.say("note_steady")
        amount = self.say(f"note_{unit}", amount=self.say.number(abs(change), decimals))
        return self.say("note_rose" if change > 0 else "note_fell", amount=amount)

    def level(self) -> Iterator[str]:
        say, total = self.say, self.total
        self.quoted += self.rows(
            "from icc where segment = 'total' and reference_month = ? and method in ('published', 'public') "
            "and icc_pct_aa is not null order by method desc limit 1"
        )
        icc, method = self.quoted[0]["icc_pct_aa"], self.quoted[0]["method"]
        yield say("note_level", month=self.month, icc=icc, method=say(f"by_{method}"))
        changes = [(months, total[f"icc_change_{months}m_pp"]) for months in (1, 12)]
        if moves := [say(f"note_over_{n}", moved=self.moved(change)) for n, change in changes if change is not None]:
            yield say("note_it", moves=say(all_of(moves)))

    def cause(self) -> Iterator[str]:
        say = self.say
        for change in self.rows(CHANGE):
            self.quoted.append(change)
            yield say("note_change", moved=self.moved(change["change_pp"], 2), **self.effects(change))
        movers, moved = self.movers()
        if moved:
            yield say("note_reclassified", effects=say(all_of(say("note_effect", **row) for row in moved)))
        for place, row in enumerate(movers[:3], 1):
            yield say(f"note_mover_{place}", name=row["name"], net=row["net"], **self.effects(row))

    def movers(self) -> tuple[list[Row], list[Row]]:
        """By net effect. Loans that only changed their modality moved nobody's cost, so those come apart."""
        rows = [row for row in self.rows(MOVERS) if round(row["net_effect_pp"], 2)]
        for row in rows:
            row |= {
                "name": self.say.modality(row["name"], row["segment"]),
                "net": self.say.signed(row["net_effect_pp"]),
            }
        moved = [row for row in rows if "reclassified" in notices.codes_in([row["flags"]])]
        return [row for row in rows if row not in moved], moved

    def main_cause(self) -> Iterator[str]:
        for row in self.movers()[0][:1]:
            self.quoted.append(row)
            yield self.say("lead_cause", name=row["name"], net=row["net"])

    def main_outlook(self) -> Iterator[str]:
        for row in [row for row in self.rows(OUTLOOK) if row["is_headline"]][-1:]:
            self.quoted.append(row)
            facts = {name: row[f"{name}_pct_aa"] for name in ("selic", "icc", "low", "high")}
            key = "lead_outlook" if facts["low"] is None else "lead_range"
            yield self.say(key, month=row["reference_month"], chance=f"{row['range_probability'] or 0:.0%}", **facts)

    def effects(self, row: Row) -> dict[str, str]:
        return {name: self.say.signed(row[f"{name}_effect_pp"]) for name in ("rate", "mix")}

    def lending(self) -> Iterator[str]:
        say, total = self.say, self.total
        self.quoted.append(total)
        for key, level, change in (
            ("note_rate", "rate_pct_aa", "rate_change_1m_pp"),
            ("note_arrears", "arrears_pct", "arrears_change_1m_pp"),
        ):
            if total[change] is not None:
                yield say(key, level=total[level], moved=self.moved(total[change]))
        raw, adjusted = total["granted_change_1m_pct"], total["adjusted_granted_change_1m_pct"]
        if raw is not None:
            moves = {"raw": self.moved(raw, unit="percent"), "adjusted": self.moved(adjusted or 0, unit="percent")}
            key = "note_raw_granted" if adjusted is None else "note_granted"
            yield say(key, granted=say.reais(total["granted_brl"]), **moves)
        if (growth := total["balance_change_12m_pct"]) is not None:
            yield say("note_balance", balance=say.reais(total["balance_brl"]), moved=self.moved(growth, unit="percent"))
        if total["balance_to_gdp_pct"] is not None:
            yield say("note_gdp", share=total["balance_to_gdp_pct"])

    def forecast(self) -> Iterator[str]:
        say = self.say
        for row in self.rows(FORECAST):
            self.quoted.append(row)
            key = "note_forecast_again" if row["first_origin_pct_aa"] is None else "note_forecast"
            icc = say.number(row["as_made_pct_aa"])
            yield say(key, origin=row["origin_month"], icc=icc, actual=row["actual_pct_aa"])
            if (low := row["as_made_low_pct_aa"]) is not None:
                key = "note_inside" if low <= row["actual_pct_aa"] <= row["as_made_high_pct_aa"] else "note_outside"
                yield say(key, low=say.number(low), high=say.number(row["as_made_high_pct_aa"]))

    def outlook(self) -> Iterator[str]:
        say, paths = self.say, self.rows(OUTLOOK)
        if not (path := [row for row in paths if row["is_headline"]]):
            return
        first, last = path[0], path[-1]
        self.quoted += [first, last]
        ends = {
            row["months_ahead"]: say("note_at", icc=row["icc_pct_aa"], month=row["reference_month"])
            for row in self.quoted
        }
        survey = last["survey_date"] and formats.day(last["survey_date"], say.language)
        key = "note_on_focus" if survey else "note_on_path"
        yield say(key, day=survey, selic=last["selic_pct_aa"], figures=say(all_of(ends.values())))
        if last["low_pct_aa"] is not None:
            chance = f"{last['range_probability']:.0%}"
            yield say(
                "note_range",
                chance=chance,
                month=last["reference_month"],
                low=last["low_pct_aa"],
                high=last["high_pct_aa"],
            )
            if last["range_held_share"] is not None:
                yield say("note_held" if survey else "note_held_on_path", share=f"{last['range_held_share']:.0%}")
        record = rows_of(self.published, RECORD, "focus" if survey else "actual", list(ends))
        for rival in ("no_change", "regression"):
            if horizons := [row["months_ahead"] for row in record if not row[f"beats_{rival}"]]:
                ahead = [say(ngettext("{count} month", "{count} months", count)) for count in horizons]
                yield say(f"note_no_better_{rival}", ahead=say(all_of(ahead)))
        for day in {row["survey_date"] for row in paths if row["survey_date"] and not row["is_headline"]}:
            yield say("note_stale", day=formats.day(day, say.language))

    def revisions(self) -> Iterator[str]:
        say = self.say
        for first in self.rows(FIRST_PRINT):
            if round(first["icc_pct_aa"], 1) != round(self.total["icc_pct_aa"], 1):
                yield say("note_first_given", icc=first["icc_pct_aa"])
        for largest in self.rows(EDITION)[:1]:
            key = "note_revised" if round(largest["revision_pp"], 1) else "note_unrevised"
            change = say.signed(largest["revision_pp"], 1)
            yield say(key, edition=largest["earlier_edition_month"], month=largest["reference_month"], change=change)
        for row in self.rows(MOVED):
            before, after = say.number(row["earlier_pp"]), say.number(row["value_pp"])
            yield say(f"note_moved_{row['figure']}", year=row["year"], before=before, after=after)
