"""A table's rows as the items of a spec, with those joined by | as choices."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ... import naming
from .rows import Draft


def items(rows: list[Draft]) -> list[dict[str, Any]]:
    _tell_apart(rows)
    return [item for sides in _runs(rows) for item in _items(sides)]


def _runs(rows: list[Draft]) -> Iterator[list[Draft]]:
    run: list[Draft] = []
    for row in rows:
        run.append(row)
        if row is rows[-1] and row.entry.or_next:
            row.doubt("its title ends with |, but no row follows")
        if row is rows[-1] or not row.entry.or_next:
            yield run
            run = []


def _items(sides: list[Draft]) -> list[dict[str, Any]]:
    if len(sides) == 1:
        return [sides[0].finished()]
    if not any(side.keys.get("kind") in ("А", "АГ") for side in sides):
        return [{"one_of": [side.finished() for side in sides]}]
    # XML has no choice of attributes, so conditions say the same.
    is_required = all(side.keys["use"].startswith("О") for side in sides)
    for side in sides:
        others = " or ".join(other.step for other in sides if other is not side)
        side.keys["use"] = "Н" + side.keys["use"][1:]
        if side.keys["kind"] != "АГ" and not side.keys.keys() & {"present_if", "forbidden_if"}:
            side.keys.update(
                {"present_if": f"not({others})"} if is_required else {"forbidden_if": others}
            )
    sides[0].doubt("a choice that has an attribute is written as conditions")
    return [side.finished() for side in sides]


def _tell_apart(rows: list[Draft]) -> None:
    """Codes that differ only in ways that a Python name cannot show get names by their places."""
    seen: dict[str, Draft] = {}
    elements = {row.step for row in rows}
    for number, row in enumerate(rows, 1):
        name = naming.field_name(row.code)
        # The loader itself tells an attribute from an element of the same code.
        first = seen.setdefault(name + "@" * (row.step != row.code in elements), row)
        if first is not row and first.code == row.code:
            row.keys["code"] = f"{row.code}_{number}"
            if row.is_complex:
                row.keys.setdefault("type", first.code)
            row.doubt(f"the table has the code {first.code} twice; one is misprinted or repeated")
        elif first is not row or not name:
            row.keys["name"] = f"{name or 'row'}_{number}"
            row.doubt("its code gives no Python name of its own; choose a better `name`")
