"""The reference material beside the checkout, which tests read in place."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"


def missing(reason):
    """Skips the test; in CI, where nothing may be missing, fails it."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def shared(relative):
    path = SHARED / relative
    if not path.exists():
        missing(f"needs the reference material: ../shared/{relative} is not there")
    return path


def shared_files(pattern):
    """Parameters for a test, each to be given to ``shared``: the matches, or the pattern itself."""
    return sorted(str(path.relative_to(SHARED)) for path in SHARED.glob(pattern)) or [pattern]
