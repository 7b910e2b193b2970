"""Runs jobs, and decides when a service is down."""

import threading
import time
from collections import defaultdict

from custo_credito.fetch.client import REST, BadReplyError, Client, FetchError, UnreachableError
from custo_credito.fetch.files import ABSENT
from custo_credito.fetch.jobs import Job
from custo_credito.fetch.summary import FAILED, Result
from custo_credito.language.messages import _

GIVE_UP_AFTER = 3
"""Failures in a row after which a service gets a rest. One more after that, and it is taken to be down."""
BAD_REPLY_WEIGHT = 0.25
"""An error page may be about one file alone, so it counts for less, and only until the service gives anything."""


class Attempts:
    def __init__(self, client: Client) -> None:
        self.client, self.locks = client, defaultdict[str, threading.Lock](threading.Lock)
        self.strikes, self.down = defaultdict[str, float](float), dict[str, str]()
        self.answered, self.rested, self.reached = set[str](), set[str](), set[str]()

    def __call__(self, job: Job) -> Result:
        result = self._first_source(job)
        if result.outcome == FAILED and job.fallback:
            try:
                return Result(job, job.fallback(self.client))
            except FetchError as error:
                return Result(
                    job,
                    FAILED,
                    _("{cause}; the site's own files did not serve: {error}", cause=result.cause, error=error),
                )
        return result

    def _first_source(self, job: Job) -> Result:
        service = job.service
        with self.locks[service]:
            if self.strikes[service] >= GIVE_UP_AFTER and service not in self.down:
                if service in self.rested:
                    self.down[service] = _("not tried, as the service is down")
                else:
                    time.sleep(2 * REST * self.client.pause)
                    self.rested.add(service)
                    self.strikes[service] = GIVE_UP_AFTER - 1
        if service in self.down:
            return Result(job, FAILED, self.down[service])
        try:
            outcome = job.run(self.client)
        except FetchError as error:
            if not isinstance(error, UnreachableError):
                self.reached.add(service)
            elif service not in self.reached:
                self.down[service] = error.message
            is_page = isinstance(error, BadReplyError)
            self.strikes[service] += BAD_REPLY_WEIGHT * (service not in self.answered) if is_page else 1
            return Result(job, FAILED, error.message)
        self.reached.add(service)
        if outcome != ABSENT:
            self.answered.add(service)
            self.rested.discard(service)
        self.strikes[service] = 0
        return Result(job, outcome)
