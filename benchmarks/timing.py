"""Measuring on a noisy machine, and printing the results."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

K = TypeVar("K")
Job = Callable[[], object]


def best(jobs: Mapping[K, Job], rounds: int, calls: int = 1) -> dict[K, float]:
    """Each job's shortest time. The jobs take turns, so a slow spell hits all of them."""
    found = dict.fromkeys(jobs, float("inf"))
    for _ in range(rounds):
        for name, job in jobs.items():
            gc.collect()
            start = time.perf_counter()
            for _ in range(calls):
                result = job()
            found[name] = min(found[name], (time.perf_counter() - start) / calls)
            del result  # the caller's business, so outside the clock
    return found


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    columns = list(head)
    print(f"| {' | '.join(columns)} |\n|---|{'---:|' * (len(columns) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |")
    print(flush=True)
