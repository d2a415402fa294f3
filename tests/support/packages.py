"""Generating a package and importing it, as a user would."""

import importlib
import itertools
import sys

from kndgen.cli import main

_numbers = itertools.count()


def build(folder, *specs):
    """The package of ``specs``: paths, shipped formats' names, or the texts of specs."""
    name, arguments = f"package_{next(_numbers)}", []
    for number, spec in enumerate(specs):
        if "\n" in str(spec):
            path = folder / f"{name}_{number}.yaml"
            path.write_text(spec, encoding="utf-8")
            spec = path
        arguments.append(str(spec))
    assert main(["generate", *arguments, "--out", str(folder / name)]) == 0
    sys.path.insert(0, str(folder))
    try:
        importlib.invalidate_caches()
        return importlib.import_module(name)
    finally:
        sys.path.remove(str(folder))
