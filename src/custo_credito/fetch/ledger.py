"""When each file was last asked for, so that a run asks only for what is missing or may have changed."""

import threading
from datetime import date
from pathlib import Path

from custo_credito.fetch.files import ABSENT, UNCHANGED
from custo_credito.fetch.jobs import Job, Request
from custo_credito.storage import kept


class Ledger:
    def __init__(self, folder: Path, request: Request) -> None:
        self.path, self.request, self.lock = folder / ".asked.json", request, threading.Lock()
        self.asked = kept.load(self.path)

    def known(self, job: Job) -> str | None:
        """The job's outcome, if there is no need to ask: it was asked today, or after the file had settled."""
        day, outcome = self.asked.get(job.label, (None, None))
        stored = job.stored()
        if self.request.refresh or job.service == "workbook" or (not stored and outcome != ABSENT):
            return None
        asked_on = date.fromisoformat(day) if day else date.fromtimestamp(stored[0].stat().st_mtime)
        is_settled = job.settles_on is not None and asked_on > job.settles_on
        if stored:
            return UNCHANGED if is_settled or (day and asked_on == self.request.today) else None
        return ABSENT if asked_on == self.request.today or (is_settled and job.service in ("b3", "rates")) else None

    def note(self, job: Job, outcome: str | None) -> None:
        """Without an outcome, the job is forgotten."""
        with self.lock:
            self.asked.pop(job.label, None)
            if outcome:
                self.asked[job.label] = (self.request.today.isoformat(), outcome)
            self.path.parent.mkdir(parents=True, exist_ok=True)
            kept.save(self.path, self.asked)
