"""The finishing of a spec for its reader: the letters К and У, and short forms."""

from __future__ import annotations

from typing import Any

from ...spec.rules import CONDITION_KEYS
from ...spec.yaml_tree import Map
from ..walk import rows_in


def finish(tables: dict[str, Map], types: dict[str, Map]) -> None:
    for node in [*tables.values(), *types.values()]:
        if details := node.pop("details", ""):  # only rows have the order's last column
            node["title"] = f"{node['title'].rstrip('.')}. {details}"
    for table in tables.values():
        for row in rows_in(table["rows"]):
            _add_letters(row, types)
        if not table["rows"] and ("text" in table or "extends" in table):
            del table["rows"]


def _add_letters(row: Map, types: dict[str, Map]) -> None:
    conditions = [key for key in CONDITION_KEYS if key in row]
    for key in conditions:
        if len(row[key]) == 1:
            row[key] = row[key][0]
    first, many = row["use"][0], row["use"][1:]
    row["use"] = first + "К" * bool(listed_values(row, types)) + many + "У" * bool(conditions)


def listed_values(node: Any, types: dict[str, Map]) -> list[str]:
    """The code list of a row, which its named type may hold."""
    while node and "values" not in node:
        node = types.get(node.get("type", ""))
    return list(node["values"]) if node else []
