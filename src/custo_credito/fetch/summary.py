"""What a fetch failed to bring, which figures lack it, and how to try again."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from custo_credito.fetch.files import ABSENT, DOWNLOADED, REVISED, UNCHANGED
from custo_credito.fetch.jobs import Job
from custo_credito.language.messages import _, ngettext, worded
from custo_credito.language.words import Words

FAILED, NOTHING = "failed", "the service has nothing for"
MOST_NAMED = 6
ENGLISH = Words("en")
DAILY, MOST_HOLIDAYS = ("b3", "rates"), 4


@dataclass(frozen=True)
class Result:
    job: Job
    outcome: str
    cause: str = ""


@dataclass
class Summary:
    results: list[Result]
    overdue: str = ""
    """Says that the newest workbook is too old, if it is."""
    unreachable: str = ""
    """What to do by hand, if no service could be reached."""

    @cached_property
    def failures(self) -> list[Result]:
        """A service that has nothing at all for a year has moved its files or is broken."""
        years = defaultdict(list)
        for result in self.results:
            if result.job.due_in:
                years[result.job.service, result.job.due_in].append(result)
        failures = [result for result in self.results if result.outcome == FAILED]
        for (service, year), results in years.items():
            could_be_holidays = service in DAILY and len(results) < MOST_HOLIDAYS
            if all(result.outcome == ABSENT for result in results) and not could_be_holidays:
                failures += [Result(r.job, FAILED, _("the service has nothing for {year}", year=year)) for r in results]
        return failures

    def gaps(self, command: str, say: Words = ENGLISH) -> str:
        if self.unreachable:
            return say(self.unreachable)
        failed = {result.job for result in self.failures}
        # Holidays have no curve and no rates, and the latest accounts are not out yet.
        absent = [r for r in self.results if r.outcome == ABSENT and r.job.due_in and r.job.service not in DAILY]
        lines = _lines(self.failures, say)
        lines += _lines([r for r in absent if r.job not in failed], say)
        if self.failures:
            only = dict.fromkeys(r.job.service.split()[0].replace("workbook", "sgs") for r in self.failures)
            retry = _(
                "Run `{command}` again to retry. `--only {only}` limits it to what failed.",
                command=command,
                only=" ".join(only),
            )
            lines.append(say(retry))
        return "\n".join(filter(None, [*lines, say(self.overdue)]))


def tally(outcome: str, count: int) -> str:
    """How many files had an outcome. Only Portuguese tells one from many."""
    return {
        DOWNLOADED: ngettext("{count} downloaded", "{count} downloaded", count),
        REVISED: ngettext("{count} revised", "{count} revised", count),
        UNCHANGED: ngettext("{count} already here", "{count} already here", count),
        ABSENT: ngettext("{count} not available", "{count} not available", count),
        FAILED: ngettext("{count} failed", "{count} failed", count),
    }[outcome]


def _lines(results: list[Result], say: Words) -> list[str]:
    services = defaultdict(list)
    for result in results:
        services[result.job.service].append(result)
    lines = []
    for service, group in services.items():
        labels = _some([job.label for job in sorted((r.job for r in group), key=_age)], ", ", say)
        causes = _some([result.cause for result in group], "; ", say)
        failed, absent = (
            ngettext("failed", "failed", len(group)),
            ngettext("not available", "not available", len(group)),
        )
        verb = failed if group[0].outcome == FAILED else absent
        lines.append(f"{service}: {labels} {say(verb)}" + (f": {causes}." if causes else "."))
        figures = _some([result.job.purpose for result in group], "; ", say)
        lines.append("  " + say(_("This affects {figures}.", figures=figures)))
    return lines


def _age(job: Job) -> date:
    """Series have no period, and so stay in order of need."""
    return job.period or date.min


def _some(names: list[str], separator: str, say: Words) -> str:
    names = list(dict.fromkeys(names))
    named = separator.join(worded(name, say.language) for name in names[:MOST_NAMED])
    rest = len(names) - MOST_NAMED
    return say(_("{named} and {count} more", named=named, count=rest)) if rest > 0 else named
