"""Measuring on a noisy machine, and printing the results."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

K = TypeVar("K")
Job = Callable[[], object]


def _time(job: Job, calls: int) -> float:
    gc.collect()
    start = time.perf_counter()
    for _ in range(calls):
        result = job()
    elapsed = time.perf_counter() - start
    del result  # the caller's business, so outside the clock
    return elapsed / calls


def best(jobs: Mapping[K, Job], rounds: int) -> dict[K, float]:
    """Each job's shortest time. The jobs take turns, so a slow spell hits all of them."""
    times = [{name: _time(job, 1) for name, job in jobs.items()} for _ in range(rounds)]
    return {name: min(one[name] for one in times) for name in jobs}


def multiples(job: Job, yardstick: Job, rounds: int, calls: int) -> list[float]:
    """Each run of ``job``, against the runs of ``yardstick`` right before and after it."""
    found, before = [], _time(yardstick, calls)
    for _ in range(rounds):
        own, after = _time(job, calls), _time(yardstick, calls)
        found.append(2 * own / (before + after))
        before = after
    return found


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    columns = list(head)
    print(f"| {' | '.join(columns)} |\n|---|{'---:|' * (len(columns) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |")
    print(flush=True)
