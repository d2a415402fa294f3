"""Time and peak memory of packing, checking and unpacking one large attachment.

python benchmarks/container.py [MEGABYTES]
"""

from __future__ import annotations

import filecmp
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MEGABYTE = 1 << 20
MEMORY_MB = 100
PACKAGE = "bench_container"


def _run(folder: Path, *arguments: str) -> tuple[float, float]:
    """Seconds and peak resident megabytes of ``python -m``, in a process of its own."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        command = [sys.executable, "-m", *arguments]
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            raise SystemExit(f"{' '.join(arguments)} failed:\n{log.read().decode()}")
    unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - start, usage.ru_maxrss * unit / MEGABYTE


def measure(megabytes: int) -> dict[str, tuple[float, float]]:
    with tempfile.TemporaryDirectory() as name:
        folder, noise = Path(name), random.Random(0)
        _run(folder, "kndgen", "generate", "container", "--out", PACKAGE)
        (folder / "letter.xml").write_text("<letter/>")
        with open(folder / "scan.pdf", "wb") as file:  # random bytes, as a scan hardly compresses
            file.writelines(noise.randbytes(MEGABYTE) for _ in range(megabytes))
        letter = ["03", "01", "letter.xml", "03=scan.pdf", "--from", "0001", "--to", "0ZZ-ABONENT"]
        figures = {"pack": _run(folder, PACKAGE, "pack", *letter, "--unsigned", "--out", ".")}
        (container,) = folder.glob("FNS_*.zip")
        figures["check"] = _run(folder, PACKAGE, "check", container.name)
        figures["unpack"] = _run(folder, PACKAGE, "unpack", container.name, "--out", "out")
        if not filecmp.cmp(folder / "scan.pdf", folder / "out" / "scan.pdf", shallow=False):
            raise SystemExit("the attachment came back changed")
    return figures


def main(megabytes: int = 1024) -> None:
    figures = measure(megabytes)
    print(f"| Container with a {megabytes} MB attachment | Time | Peak memory |\n|---|---:|---:|")
    for command, (seconds, peak) in figures.items():
        print(f"| `{command}` | {seconds:.1f} s | {peak:.0f} MB |")
    if max(peak for _, peak in figures.values()) > MEMORY_MB:
        raise SystemExit(f"a command took more than {MEMORY_MB} MB")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:2]))
