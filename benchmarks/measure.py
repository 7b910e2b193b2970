"""Runs a piece of work in a process of its own, so that its time and peak memory are its alone."""

import multiprocessing
import resource
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from typing import Any


@dataclass
class Measured:
    seconds: float
    peak_mb: float
    result: Any

    def __str__(self) -> str:
        return f"{self.seconds:8.2f} s {self.peak_mb:7.0f} MB"


def _run(work: Callable[..., Any], arguments: tuple[Any, ...], repeats: int) -> Measured:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work(*arguments)
        times.append(time.perf_counter() - start)
    return Measured(min(times), _peak_mb(), result)


def _peak_mb() -> float:
    try:  # On Linux ru_maxrss starts from the parent's peak, and VmHWM does not.
        with open("/proc/self/status") as status:  # noqa: PTH123
            return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024
    except OSError:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024**2


def measure(work: Callable[..., Any], *arguments: Any, repeats: int = 1) -> Measured:
    """The best of `repeats` runs. Imports are not timed."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_run, work, arguments, repeats).result()


def report(name: str, ours: Measured, baseline_name: str, baseline: Measured) -> None:
    print(f"{name:<44}{ours}\n  {baseline_name:<42}{baseline}   ours is {baseline.seconds / ours.seconds:.1f}x as fast")
