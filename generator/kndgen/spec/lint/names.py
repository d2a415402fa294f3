"""Python names that are unusable or clash."""

from __future__ import annotations

from ... import naming
from ...model import Format, Item, Row, Table
from ..scope import Scope

ANY_ATTRIBUTES = "any_attributes"


def _label(item: Item) -> str:
    return item.code if isinstance(item, Row) else f"the group on line {item.place.line}"


def field_names(format_: Format, scope: Scope) -> None:
    for table in format_.tables.values():
        seen: dict[str, Item] = {}
        for item, _ in table.fields:
            first = seen.setdefault(item.name, item)
            is_duplicate_code = isinstance(item, Row) and item.step == getattr(first, "step", "")
            if not naming.is_field_name(item.name) or (
                table.any_attributes and item.name == ANY_ATTRIBUTES
            ):
                message = f"«{item.name}» cannot name a field; give a name such as my_field"
                scope.problems.error(item.place, message)
            elif first is not item and not is_duplicate_code:
                message = f"{_label(item)} and {_label(first)} both get the name {item.name}"
                scope.problems.error(item.place, f"{message}; give one of them a `name`")


def class_names(format_: Format, scope: Scope) -> None:
    seen: dict[str, Table] = {}
    for table in format_.tables.values():
        first = seen.setdefault(naming.snake(table.name), table)
        if not naming.is_class_name(table.name):
            message = f"«{table.name}» cannot name a class; give a name such as MyClass"
            scope.problems.error(table.place, message)
        elif first is not table:
            message = f"tables {table.key} and {first.key} both get the name {table.name}"
            is_own = table.place.file == format_.place.file
            place = table.place if is_own else first.place
            scope.problems.error(place, f"{message}; give one of them a `name`")
