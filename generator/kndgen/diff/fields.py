"""Changes of the generated classes that a program would notice."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..emit import classes
from ..emit.plan import Plan
from ..model import Table
from .changes import Change, arrow
from .members import leaves, step_of


@dataclass(frozen=True)
class Field:
    name: str
    annotation: str
    has_default: bool


def fields(plan: Plan, table: Table) -> Mapping[str, Field]:
    """The field that holds each of the table's members, by the member's step."""
    emitted = {
        field.name: Field(
            field.name, field.annotation, field.definition.startswith("field(default")
        )
        for field in classes.fields(plan, table)
    }
    return {step_of(leaf): emitted[item.name] for item, _ in table.fields for leaf in leaves(item)}


def changes(old: Field, new: Field, renamed: Mapping[str, str], path: str) -> Iterator[Change]:
    """``renamed`` has the new names of the field's classes, whose change is told on its own."""
    if old.name != new.name:
        yield Change("field-renamed", path, f"field {arrow(old.name, new.name)}", breaks_code=True)
    kept = re.sub(r"\w+", lambda word: renamed.get(word[0], word[0]), old.annotation)
    if sorted(re.findall(r"\w+", kept)) != sorted(re.findall(r"\w+", new.annotation)):
        message = f"Python type {arrow(old.annotation, new.annotation)}"
        yield Change("field-changed", path, message, breaks_code=True)
    elif old.has_default and not new.has_default:
        yield Change("field-changed", path, "the field loses its default", breaks_code=True)
