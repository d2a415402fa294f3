"""Where the shipped specs, the templates and the runtime are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_CHECKOUT = _PACKAGE.parents[1]
# A wheel carries the checkout's specs/ and templates/ inside the package.
_DATA = _CHECKOUT if _PACKAGE.parent.name == "generator" else _PACKAGE / "data"

SPECS = _DATA / "specs"
TEMPLATES = _DATA / "templates"
RUNTIME = _PACKAGE / "runtime"
