"""Downloads the public inputs. It has been run only against a local stand-in for BCB's and B3's services."""

import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tqdm import tqdm

from custo_credito.errors import CustoError
from custo_credito.fetch.client import BadReplyError, Client, FetchError
from custo_credito.fetch.files import ABSENT
from custo_credito.fetch.jobs import Job, Request, jobs
from custo_credito.fetch.summary import FAILED, NOTHING, Result, Summary
from custo_credito.sample import MARKER

__all__ = ["Request", "fetch", "fetch_all"]
GIVE_UP_AFTER = 3
"""Failures in a row after which a service is taken to be down."""
BAD_REPLY_WEIGHT = 0.25
"""An error page may be about one file alone, so it counts for less, and only until the service gives anything."""


def fetch(folder: Path, request: Request, mirror: str | None = None, client: Client | None = None) -> int:
    """Returns an exit status: 1 if anything failed."""
    summary = fetch_all(folder, request, client or Client(mirror))
    if gaps := summary.gaps("custo fetch"):
        print(gaps, file=sys.stderr)
    return int(bool(summary.failures))


def fetch_all(folder: Path, request: Request, client: Client) -> Summary:
    if not 1994 <= request.first <= request.last <= request.today.year:
        raise CustoError(f"the years must be in order, from 1994 to {request.today.year}")
    if (folder / MARKER).exists():
        raise CustoError(f"{folder} holds the synthetic sample; fetch real files into another folder")
    strikes, has_answered = dict[str, float](), set[str]()

    def attempt(job: Job) -> Result:
        if strikes.get(job.service, 0) >= GIVE_UP_AFTER:
            return Result(job, FAILED, "not tried, as the service is down")
        try:
            outcome = job.run(client)
        except FetchError as error:
            weight = BAD_REPLY_WEIGHT * (job.service not in has_answered) if isinstance(error, BadReplyError) else 1
            strikes[job.service] = strikes.get(job.service, 0) + weight
            return Result(job, FAILED, str(error))
        if outcome != ABSENT:
            has_answered.add(job.service)
        strikes[job.service] = 0
        return Result(job, outcome)

    results, waiting = [], []
    for job in jobs(folder, request):
        if job.service == "workbook":
            results.append(attempt(job))
        else:
            waiting.append(job)
    pool = ThreadPoolExecutor(client.workers)
    try:
        results += tqdm(pool.map(attempt, waiting), total=len(waiting), unit="file", desc="Fetching", disable=None)
    finally:
        pool.shutdown(cancel_futures=True)
    summary = Summary(results)
    for year in {result.job.due_in for result in summary.failures if result.cause.startswith(NOTHING)}:
        for marker in folder.glob(f"*/{year}/.*.absent"):  # those days were no holidays, so ask for them again
            marker.unlink()
    outcomes = Counter(result.outcome for result in results)
    print(
        f"{folder}: " + (", ".join(f"{count} {outcome}" for outcome, count in outcomes.items()) or "nothing to fetch")
    )
    return summary
