"""Reading, writing and checking, in multiples of the yardstick."""

from __future__ import annotations

import gc
from pathlib import Path
from typing import Any

from . import peers
from .peers import CHECK, READ, WRITE, Jobs
from .timing import best, table
from .workloads import Invoice

_YARDSTICK = "", ""


def _own(package: Any, path: Path) -> Jobs:
    if errors := [finding for finding in package.check(path) if finding.severity == "error"]:
        raise SystemExit(f"the workload is not valid: {errors[0]}")
    document = package.read(path)
    return {
        ("kndgen, every check on", READ): lambda: package.read(path),
        ("kndgen, every check on", WRITE): lambda: package.dumps(document),
        ("kndgen, every check on", CHECK): lambda: package.check(path),
    }


def _compare(title: str, jobs: Jobs, rounds: int, calls: int) -> None:
    gc.freeze()  # or each would pay for collecting the documents that the others hold
    times = best(jobs, rounds, calls)
    gc.unfreeze()
    unit, columns = times.pop(_YARDSTICK), (READ, WRITE, CHECK)
    rows = (
        [tool, *(f"{times[tool, c] / unit:.2f}" if (tool, c) in times else "" for c in columns)]
        for tool in dict.fromkeys(tool for tool, _ in times)
    )
    table([f"{title}; yardstick {unit * 1000:.{0 if unit > 0.01 else 3}f} ms", *columns], rows)


def invoice(folder: Path, workload: Invoice, rows: int, rounds: int, with_peers: bool) -> None:
    path, name = workload.grown(folder, rows), workload.package.__name__
    jobs = {_YARDSTICK: peers.yardstick(workload.schema, path)}
    jobs |= peers.jobs(folder, name, workload.schema, path) if with_peers else {}
    title = f"{workload.title}, {rows} rows, {path.stat().st_size / 1e6:.0f} MB"
    _compare(title, jobs | _own(workload.package, path), rounds, 1)


def small_files(folder: Path, package: Any, rounds: int, with_peers: bool) -> None:
    """No peer reads a line file, so TRB is measured against the yardstick of PD_ON."""
    path = package.write(package.example("PD_ON"), folder)
    (schema,) = Path(package.__file__).with_name("xsd").glob("PD_ON*")
    yardstick = {_YARDSTICK: peers.yardstick(schema, path)}
    others = peers.jobs(folder, "pd_on", schema, path) if with_peers else {}
    _compare(
        f"PD_ON, {path.stat().st_size} bytes", yardstick | others | _own(package, path), rounds, 200
    )
    path = package.write(package.example("TRB"), folder)
    _compare(f"TRB, {path.stat().st_size} bytes", yardstick | _own(package, path), rounds, 200)
