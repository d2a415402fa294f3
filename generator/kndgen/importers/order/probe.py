"""Asking the spec loader whether a row's value would stand, so that a draft always loads."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...problems import Problems
from ...spec.scope import Scope
from ...spec.values import Values
from ...spec.yaml_tree import Map, Seq, Text


def fault(value: Mapping[str, Any], syntax: str, types: Mapping[str, Any] | None = None) -> str:
    """What the loader says against these keys of a row; nothing if they are fine."""
    problems = Problems()
    scope = Scope(_node({"syntax": syntax, "types": types or {}}), problems)
    Values(scope).resolve(_node({key: entry for key, entry in value.items() if entry}))
    return "; ".join(sorted(problem.message for problem in problems.found))


def _node(data: Any) -> Any:
    if isinstance(data, Mapping):
        return Map({Text(key): _node(entry) for key, entry in data.items()})
    return Text(data) if isinstance(data, str) else Seq(map(_node, data))
