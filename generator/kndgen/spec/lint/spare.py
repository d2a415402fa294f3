"""Faults inside the tables and types that nothing leads to, as when a row misspells a table."""

from __future__ import annotations

from ..scope import Scope
from ..tables import Tables
from ..values import Values


def inner_faults(_: object, scope: Scope) -> None:
    """Resolves each of them. What they use then counts as used, so one slip is told once."""
    tables, values, spare = Tables(scope), Values(scope), set()
    for section in ("tables", "types"):
        for name, node in scope.spec.get(section, {}).items():
            if (section, name) in scope.used:
                continue
            spare.add((section, name))
            if section == "types":
                values.named(name)
            else:
                tables.ask_for(name, node)
                tables.resolve()
    scope.used -= spare
