"""Downloads the public inputs. It has been run only against a local stand-in for BCB's and B3's services."""

import sys
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path

from tqdm import tqdm

from custo_credito.errors import CustoError
from custo_credito.fetch import series
from custo_credito.fetch.attempts import Attempts
from custo_credito.fetch.client import Client
from custo_credito.fetch.jobs import Job, Request, jobs
from custo_credito.fetch.ledger import Ledger
from custo_credito.fetch.summary import FAILED, NOTHING, Result, Summary, tally
from custo_credito.language.messages import _, ngettext
from custo_credito.language.words import Words
from custo_credito.sample import MARKER

NATIONAL = ("sgs", "focus")
MEGABYTES = {"sgs": 0.03, "focus": 0.2, "cosif": 1, "ifdata": 4, "rates": 0.1, "b3": 0.3}
"""Our guess at the usual size of each service's reply."""


def fetch(folder: Path, request: Request, mirror: str | None = None, client: Client | None = None) -> int:
    """Returns an exit status: 1 if anything failed."""
    summary = fetch_all(folder, request, client or Client(mirror))
    if gaps := summary.gaps("custo fetch", Words(request.language)):
        print(gaps, file=sys.stderr)
    return int(bool(summary.failures or (request.strict and summary.overdue)))


def fetch_all(folder: Path, request: Request, client: Client, between: Callable[[], object] | None = None) -> Summary:
    """The national files come first. `between` is called after them, if long downloads are still to come."""
    if not 1994 <= request.first <= request.last <= request.today.year:
        raise CustoError(_("the years must be in order, from 1994 to {year}", year=request.today.year))
    if (folder / MARKER).exists():
        raise CustoError(_("{folder} holds the synthetic sample; fetch real files into another folder", folder=folder))
    ledger, attempt, say = Ledger(folder, request), Attempts(client), Words(request.language)

    def run(job: Job) -> Result:
        result = attempt(job)
        if result.outcome != FAILED:
            ledger.note(job, result.outcome)
        return result

    results, waiting = [], []
    for job in jobs(folder, request):
        if job.service == "workbook":
            print(say(_("Asking for BCB's latest workbook.")), flush=True)
            results.append(attempt(job))
        elif outcome := ledger.known(job):
            results.append(Result(job, outcome))
        else:
            waiting.append(job)
    waiting.sort(key=lambda job: (bool(job.stored()), -(job.period or date.max).toordinal()))
    size = sum(MEGABYTES[job.service.split()[0]] for job in waiting)
    plan = ngettext(
        "{count} file to ask for, roughly {size:,.0f} MB. You can stop at any time and go on later.",
        "{count} files to ask for, roughly {size:,.0f} MB. You can stop at any time and go on later.",
        len(waiting),
        size=size,
    )
    print(say(plan), flush=True)
    results += _in_parallel(run, [job for job in waiting if job.service in NATIONAL], client, say)
    later = [job for job in waiting if job.service not in NATIONAL]
    if between and attempt.answered and sum(not job.stored() for job in later) > client.workers**2:
        between()
    summary = Summary(results + _in_parallel(run, later, client, say))
    for result in summary.failures:
        if result.cause.startswith(NOTHING):  # those days were no holidays, so ask for them again
            ledger.note(result.job, None)
    if "sgs" in request.services and not request.by_api:
        summary.overdue = series.overdue(folder / "sgs", request.today)
    if attempt.down and not attempt.reached:
        summary.unreachable = series.by_hand(folder / "sgs", request.today, next(iter(attempt.down.values())))
    outcomes = Counter(result.outcome for result in summary.results)
    counts = [say(tally(outcome, count)) for outcome, count in outcomes.items()]
    told = ", ".join(counts) or say(_("nothing to fetch"))
    print(f"{folder}: {told}")
    return summary


def _in_parallel(run: Callable[[Job], Result], waiting: list[Job], client: Client, say: Words) -> list[Result]:
    """A terminal shows a bar, and a log a line for every fifty files."""
    pool, results = ThreadPoolExecutor(client.workers), []
    try:
        for result in tqdm(pool.map(run, waiting), total=len(waiting), unit="", desc=say(_("Fetching")), disable=None):
            results.append(result)
            if len(results) % 50 == 0 and not sys.stderr.isatty() and result.outcome != FAILED:
                print(f"{len(results)}/{len(waiting)}", flush=True)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
    return results
