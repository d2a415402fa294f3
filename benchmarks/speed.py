"""Reading, writing and checking, in multiples of the yardstick."""

from __future__ import annotations

import gc
from pathlib import Path
from statistics import median
from typing import Any

from . import peers
from .peers import CHECK, READ, WRITE, Jobs
from .timing import Job, multiples, table
from .workloads import Invoice

_OWN = "kndgen, every check on"


def _own(package: Any, path: Path) -> Jobs:
    if errors := [finding for finding in package.check(path) if finding.severity == "error"]:
        raise SystemExit(f"the workload is not valid: {errors[0]}")
    document = package.read(path)
    return {
        (_OWN, READ): lambda: package.read(path),
        (_OWN, WRITE): lambda: package.dumps(document),
        (_OWN, CHECK): lambda: package.check(path),
    }


def _compare(title: str, yardstick: Job, jobs: Jobs, rounds: int, calls: int) -> None:
    gc.freeze()  # or each would pay for collecting the documents that the others hold
    cells = {}
    for key, job in jobs.items():
        found = multiples(job, yardstick, rounds * (3 if key[0] == _OWN else 1), calls)
        cells[key] = f"{median(found):.2f} ({min(found):.1f} to {max(found):.1f})"
    gc.unfreeze()
    columns, tools = (READ, WRITE, CHECK), dict.fromkeys(tool for tool, _ in jobs)
    table([title, *columns], ([t, *(cells.get((t, c), "") for c in columns)] for t in tools))


def invoice(folder: Path, workload: Invoice, rows: int, rounds: int, with_peers: bool) -> None:
    path, name = workload.grown(folder, rows), workload.package.__name__
    others = peers.jobs(folder, name, workload.schema, path) if with_peers else {}
    title = f"{workload.title}, {rows} rows, {path.stat().st_size / 1e6:.0f} MB"
    jobs = _own(workload.package, path) | others
    _compare(title, peers.yardstick(workload.schema, path), jobs, rounds, 1)


def small_files(folder: Path, package: Any, rounds: int, with_peers: bool) -> None:
    """No peer reads a line file, so TRB is measured against the yardstick of PD_ON."""
    pd_on, trb = (package.write(package.example(name), folder) for name in ("PD_ON", "TRB"))
    (schema,) = Path(package.__file__).with_name("xsd").glob("PD_ON*")
    others = peers.jobs(folder, "pd_on", schema, pd_on) if with_peers else {}
    for name, path, more in (("PD_ON", pd_on, others), ("TRB", trb, {})):
        title, jobs = f"{name}, {path.stat().st_size} bytes", _own(package, path) | more
        _compare(title, peers.yardstick(schema, pd_on), jobs, rounds, 200)
