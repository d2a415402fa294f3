"""Sequences and choices, with no more nesting than their meaning needs."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from xsdata.models import xsd
from xsdata.models.enums import ProcessType

from ...spec.yaml_tree import Map
from ..walk import rows_in
from . import wording
from .schema import Schema, in_order

_UNBOUNDED = sys.maxsize  # as xsdata has it
_KINDS = {xsd.Sequence: "sequence", xsd.Choice: "one_of", xsd.All: "all"}


@dataclass(frozen=True)
class _Particle:
    node: Map
    least: int
    most: int
    kind: str = ""  # of a group
    parts: tuple[_Particle, ...] = ()

    def is_plain(self, kind: str) -> bool:
        return (self.kind, self.least, self.most) == (kind, 1, 1)

    def item(self) -> Map:
        node = self.node
        if self.kind:
            node[self.kind] = [part.item() for part in self.parts]
        use = ("О" if self.least else "Н") + "М" * (self.most > 1)
        if use != "О" or not self.kind:
            node["use"] = use
        if self.least > 1 or 1 < self.most < _UNBOUNDED:
            span = f"{self.least}-{'' if self.most == _UNBOUNDED else self.most}"
            node["count"] = f"={self.most}" if self.least == self.most else span
        return node


def items(schema: Schema, holder: Any, row_of: Callable[[xsd.Element], Map]) -> list[Map]:
    """The rows and groups of a complex type's own content."""
    model = holder.group or holder.all or holder.choice or holder.sequence
    if not model or not (top := _particle(schema, model, row_of)):
        return []
    found = [part.item() for part in (top.parts if top.is_plain("sequence") else [top])]
    # Where a code comes twice, its place matters, and only a group keeps that.
    codes = [{row["code"] for row in rows_in([item])} for item in found]
    twice = {code for code, n in Counter(c for own in codes for c in own).items() if n > 1}
    if span := [at for at, own in enumerate(codes) if own & twice]:
        first, last = span[0], span[-1] + 1
        found[first:last] = [schema.map(model, sequence=found[first:last])]
    return found


def _particle(schema: Schema, term: Any, row_of: Callable[[xsd.Element], Map]) -> _Particle | None:
    """None for what can hold no element."""
    least, most = term.min_occurs, int(term.max_occurs)
    if most == 0:
        return None
    if isinstance(term, xsd.Element):
        return _Particle(row_of(term), least, most)
    node = schema.map(term, **wording.titled(schema.documentation(term)[:1]))
    if isinstance(term, xsd.Any):
        if term.process_contents is ProcessType.STRICT:
            schema.unsupported(term, 'xs:any without processContents="skip" or "lax"')
        node["any"] = term.namespace
        return _Particle(node, least, most)
    if isinstance(term, xsd.Group):
        group = schema.find("group", term.ref, term)
        term = group.all or group.choice or group.sequence
    kind = _KINDS[type(term)]
    lists = (getattr(term, name, []) for name in ("groups", "choices", "sequences", "any"))
    parts: list[_Particle] = []
    for child in in_order(term.elements, *lists):
        if part := _particle(schema, child, row_of):
            parts += part.parts if part.is_plain(kind) else [part]
        elif kind == "one_of" and child.max_occurs:  # an empty branch
            least = 0
    if not parts:
        if kind == "one_of" and least:
            schema.unsupported(term, "an xs:choice with nothing to choose")
        return None
    only = parts[0]
    if len(parts) == 1 and (counts := _product(least, most, only)):
        return replace(only, least=counts[0], most=counts[1])
    return _Particle(node, least, most, kind, tuple(parts))


def _product(least: int, most: int, inner: _Particle) -> tuple[int, int] | None:
    """How often the one item of a group occurs, unless the counts have gaps (0, 2, 4)."""
    if inner.least > 1 and least != most:
        return None
    return least * inner.least, min(most * inner.most, _UNBOUNDED)
