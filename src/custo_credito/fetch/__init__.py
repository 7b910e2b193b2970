"""Downloads the public inputs. It has been run only against a local stand-in for BCB's and B3's services."""

import sys
from collections import Counter
from pathlib import Path

from tqdm import tqdm

from custo_credito.errors import CustoError
from custo_credito.fetch.client import Client, FetchError
from custo_credito.fetch.jobs import Request, jobs
from custo_credito.sample import MARKER

__all__ = ["Request", "fetch"]
GIVE_UP_AFTER = 3
"""Failures in a row after which a service is taken to be down."""


def fetch(folder: Path, request: Request, mirror: str | None = None, client: Client | None = None) -> int:
    """Returns an exit status: 1 if anything failed. What the services do not have is no failure."""
    if not 1994 <= request.first <= request.last <= request.today.year:
        raise CustoError(f"the years must be in order, from 1994 to {request.today.year}")
    if (folder / MARKER).exists():
        raise CustoError(f"{folder} holds the synthetic sample; fetch real files into another folder")
    client = client or Client(mirror)
    outcomes, failures, notes = Counter[str](), Counter[str](), []
    for job in tqdm(list(jobs(folder, request)), unit="file", desc="Fetching", disable=None):
        if failures[job.service] >= GIVE_UP_AFTER:
            outcomes["not tried, as the service is down"] += 1
            continue
        try:
            outcome = job.run(client)
            failures[job.service] *= outcome == "already here"
        except FetchError as error:
            outcome = "failed"
            failures[job.service] += 1
            notes.append(f"{job.label} failed: {error}")
        if outcome == "not available" and job.service != "b3":
            notes.append(f"{job.label} is not available")
        outcomes[outcome] += 1
    for note in notes:
        print(note, file=sys.stderr)
    print(f"{folder}: " + ", ".join(f"{count} {outcome}" for outcome, count in outcomes.items()))
    return int(outcomes["failed"] > 0)
