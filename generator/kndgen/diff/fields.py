"""Changes of the generated classes that a program would notice."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..model import Row, Table
from .changes import Change, arrow
from .members import leaves, step_of

_TYPES = {"text": "str", "integer": "int", "decimal": "Decimal", "boolean": "bool"}


@dataclass(frozen=True)
class Field:
    name: str
    annotation: str  # with … for a generated class, whose name is compared on its own
    has_default: bool


def fields(table: Table) -> Mapping[str, Field]:
    """The field that holds each of the table's members, by the member's step."""
    found = {}
    for item, certain in table.fields:
        inner = "…"
        if isinstance(item, Row) and item.value:
            inner = _TYPES.get(item.value.python, item.value.python)
        if not isinstance(item, Row) or item.repeats:
            field = Field(item.name, f"list[{inner}]", not certain)
        elif certain and not item.may_be_empty:
            field = Field(item.name, inner, bool(item.value and len(item.value.values) == 1))
        else:
            field = Field(item.name, f"{inner} | None", True)
        found.update({step_of(leaf): field for leaf in leaves(item)})
    return found


def changes(old: Field, new: Field, path: str) -> Iterator[Change]:
    if old.name != new.name:
        yield Change("field-renamed", path, f"field {arrow(old.name, new.name)}", breaks_code=True)
    if old.annotation != new.annotation:
        message = f"Python type {arrow(old.annotation, new.annotation)}"
        yield Change("field-changed", path, message, breaks_code=True)
    elif old.has_default and not new.has_default:
        yield Change("field-changed", path, "the field loses its default", breaks_code=True)
