"""Large files and large folders: memory, linear time, and processes."""

from __future__ import annotations

import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Any

from .timing import best, table
from .workloads import ROW, Invoice

# Linux counts the parent's memory in a child's ru_maxrss, so its own figure comes first.
_PEAK = """
import re, resource, os
if os.path.exists("/proc/self/status"):
    print(int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024)
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""
_USES = {
    "`check`": "assert not [f for f in own.check(large) if f.severity == 'error']",
    "`stream`": f"assert sum(1 for _ in own.stream(large, {ROW!r})) == rows",
    "`write`, with rows from `stream`": f"""
import dataclasses
def swap(item):
    for field in dataclasses.fields(item):
        if field.metadata.get("name") == {ROW!r}:
            setattr(item, field.name, own.lazy(own.stream(large, {ROW!r})))
        elif dataclasses.is_dataclass(inner := getattr(item, field.name)):
            swap(inner)
swap(document := own.read(seed))
assert own.write(document, "written").stat().st_size > 300 * rows
""",
}


def memory(folder: Path, workload: Invoice, rows: int) -> None:
    path = workload.grown(folder, rows)
    start = f"import {workload.package.__name__} as own\n"
    start += f"large, seed, rows = {str(path)!r}, {str(workload.seed)!r}, {rows}\n"
    peaks = {
        name: subprocess.check_output([sys.executable, "-c", start + code + _PEAK], cwd=folder)
        for name, code in _USES.items()
    }
    head = f"{workload.title}, {rows} rows, {path.stat().st_size / 1e6:.0f} MB", "Peak memory"
    table(head, ([name, f"{float(peak):.0f} MB"] for name, peak in peaks.items()))


def growth(folder: Path, workload: Invoice, rows: int, rounds: int) -> None:
    """The limit on findings is lifted, or a faulty file would be given up early."""
    own, sizes = workload.package, (rows, rows * 10)
    check = partial(own.check, limits=own.Limits(findings=10**7))
    uses = {
        "`check`": (check, False),
        "`check`, a fault in every row": (check, True),
        "`read`": (own.read, False),
    }
    lines = []
    for name, (use, is_faulty) in uses.items():
        jobs = {size: partial(use, workload.grown(folder, size, is_faulty)) for size in sizes}
        small, large = best(jobs, 1 if is_faulty else rounds).values()  # that one is slow
        lines.append([name, f"{small:.2f} s", f"{large:.2f} s", f"{large / small:.1f}"])
    table([workload.title, *(f"{size} rows" for size in sizes), "Ratio"], lines)


def processes(folder: Path, package: Any, files: int, rounds: int) -> None:
    many = folder / "many"
    many.mkdir()
    documents = [package.example("PD_ON", seed) for seed in range(50)]
    for number in range(files):
        document = documents[number % len(documents)]
        name = f"{document.id_fayl.rpartition('_')[0]}_{number}.xml"
        (many / name).write_bytes(package.dumps(document, name=name))
    command = [sys.executable, "-m", package.__name__, "check", many.name, "--json", "--jobs"]
    run = partial(subprocess.run, cwd=folder, check=True, capture_output=True)
    one, two = best({jobs: partial(run, [*command, jobs]) for jobs in "12"}, rounds).values()
    row = ["`check`", f"{one:.2f} s", f"{two:.2f} s", f"{one / two:.2f}"]
    table([f"{files} small files", "`--jobs 1`", "`--jobs 2`", "Speed-up"], [row])
