"""Whether a document of the old format can fail a condition.

Every case of the rows that the conditions name is tried. What is not understood may be true or
false at will, so a doubt always comes out as "it can".
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from .. import facets, xpath
from ..model import Group, Row
from ..model.paths import Spot, Walker
from ..xpath import Binary, Call, Expr, Literal, Number, Path

_MOST_CASES = 50_000
_ANOTHER = "\0"  # a value that no condition names

# For a path its value, or None where it is absent; for what is not understood, its truth.
_Case = Mapping[Expr, str | bool | None]


def normal(expr: Expr) -> object:
    """The same for conditions that differ only in the order of terms or in how presence is said."""
    if found := xpath.presence(expr):
        return found
    if isinstance(expr, Binary) and expr.op in ("and", "or"):
        return expr.op, frozenset(map(normal, _terms(expr, expr.op)))
    return ("not", normal(expr.args[0])) if isinstance(expr, Call) and expr.name == "not" else expr


def _terms(expr: Expr, op: str) -> list[Expr]:
    is_chain = isinstance(expr, Binary) and expr.op == op
    return [t for part in _connected(expr) for t in _terms(part, op)] if is_chain else [expr]


def _connected(expr: Expr) -> Sequence[Expr]:
    """The parts of ``and``, ``or``, ``not`` and their like; none for anything else."""
    if isinstance(expr, Binary) and expr.op in ("and", "or"):
        return expr.left, expr.right
    is_logical = isinstance(expr, Call) and expr.name in ("not", "boolean", "usch:iif")
    return expr.args if isinstance(expr, Call) and is_logical else ()


def _atoms(expr: Expr) -> Iterator[Expr]:
    parts = () if xpath.presence(expr) else _connected(expr)
    yield from (atom for part in parts for atom in _atoms(part)) if parts else [expr]


class Context:
    """The element of the old format that conditions are relative to."""

    def __init__(self, walker: Walker, spots: list[Spot]) -> None:
        self.walker = walker
        self.spots = spots

    def may_fail(self, demand: Expr, premises: Sequence[Expr]) -> bool:
        """Whether ``demand`` can be false while all of ``premises`` are true."""
        own = self._unknowns([demand])
        related = [p for p in premises if not own.keys().isdisjoint(self._unknowns([p]))]
        for known in (related, []):
            unknowns = self._unknowns([demand, *known])
            if math.prod(map(len, unknowns.values())) <= _MOST_CASES:
                cases = (dict(zip(unknowns, c, strict=True)) for c in product(*unknowns.values()))
                return any(
                    not self._holds(demand, case)
                    and all(self._holds(premise, case) for premise in known)
                    and self._fits_choices(case)
                    for case in cases
                )
        return True

    def _rows(self, path: Path) -> list[Row]:
        return [spot.rows[-1] for spot in self.walker.follow(self.spots, path) if spot.rows]

    def _way(self, path: Path) -> Iterator[tuple[Row, bool]]:
        """Each row that ``path`` goes down through, and whether it is always there."""
        spots = self.spots
        for step in path.steps:
            for spot in spots if step.test != ".." else ():
                table = self.walker.format.tables.get(spot.rows[-1].table) if spot.rows else None
                certain = [item for item, is_certain in table.fields if is_certain] if table else []
                found = [
                    inner.rows[-1] for inner in self.walker.step(spot, step.test) if inner.rows
                ]
                for row in found or [self.walker.format.root]:
                    yield row, not step.predicates and any(row is item for item in certain)
            spots = self.walker.follow(spots, Path.to(step.test))

    def _is_missing(self, path: Path) -> bool:
        """Whether the old format has nothing at all there."""
        spots = self.spots
        for step in path.steps:
            if any(map(self.walker.is_open, spots)):
                return False
            spots = self.walker.follow(spots, Path.to(step.test))
        return not spots

    def _comparison(self, atom: Expr) -> tuple[Path, str, Literal | Number] | None:
        """For a test of one value against a constant: its path, its operator and the constant."""
        match atom:
            case Binary("=" | "!=" as op, Path() as path, Literal() | Number() as constant):
                ways = [row for row, _ in self._way(path)]
                is_plain = all(step.test not in ("*", "//") for step in path.steps)
                owners = [self.walker.owner(row) for row in ways]
                in_list = any(t and any(isinstance(i, Group) for i, _ in t.fields) for t in owners)
                if is_plain and not in_list and not any(row.repeats for row in ways):
                    return path, op, constant
        return None

    def _unknowns(self, exprs: Sequence[Expr]) -> dict[Expr, list[str | bool | None]]:
        named: dict[Path, list[str]] = {}
        unknowns: dict[Expr, list[str | bool | None]] = {}
        for atom in (atom for expr in exprs for atom in _atoms(expr)):
            if found := xpath.presence(atom):
                named.setdefault(found[0], [])
            elif comparison := self._comparison(atom):
                path, _, constant = comparison
                spellings = [constant.text] + [f"0{constant.text}"] * isinstance(constant, Number)
                named.setdefault(path, []).extend(spellings)
            elif self._constant(atom) is None:
                unknowns[atom] = [False, True]
        return {**unknowns, **{path: self._values(path, texts) for path, texts in named.items()}}

    def _values(self, path: Path, named: list[str]) -> list[str | bool | None]:
        if self._is_missing(path):
            return [None]
        values = {row.value for row in self._rows(path)}
        texts = [*named, _ANOTHER]
        if named and len(values) == 1 and (value := values.pop()):
            texts = [text for text in named if not facets.judge(value)(text)] + [_ANOTHER]
            if value.values and value.family == "text":
                texts = [entry.text for entry in value.values]
        may_be_absent = not all(is_certain for _, is_certain in self._way(path))
        return [*dict.fromkeys(texts), *[None] * may_be_absent]

    def _constant(self, atom: Expr) -> bool | None:
        match atom:
            case Call("true" | "false" as name):
                return name == "true"
            case Binary("=" | "!=" | "<" | "<=" | ">" | ">=", left, right):
                sides = (left, right)
                are_values = all(isinstance(side, Path | Literal | Number) for side in sides)
                if are_values and any(isinstance(s, Path) and self._is_missing(s) for s in sides):
                    return False
        return None

    def _fits_choices(self, case: _Case) -> bool:
        """Whether no two sides of a choice of the element's own are there together."""
        there = {p.steps[0].test for p, v in case.items() if isinstance(p, Path) and p.steps and v}
        tables = (self.walker.format.tables.get(spot.rows[-1].table) for spot in self.spots)
        for item in (item for table in tables if table for item in table.items):
            if isinstance(item, Group) and item.kind == "one_of" and not item.listed:
                sides = (Group(kind="sequence", items=(side,)).rows for side in item.items)
                if sum(any(row.step in there for row in rows) for rows in sides) > 1:
                    return False
        return True

    def _holds(self, expr: Expr, case: _Case) -> bool:
        if found := xpath.presence(expr):
            return (case[found[0]] is not None) == found[1]
        if parts := [self._holds(part, case) for part in _connected(expr)]:
            if isinstance(expr, Binary):
                return (all if expr.op == "and" else any)(parts)
            is_negated = isinstance(expr, Call) and expr.name == "not"
            return parts[0] != is_negated if len(parts) == 1 else parts[1 if parts[0] else 2]
        if expr in case:
            return bool(case[expr])
        if not (comparison := self._comparison(expr)):
            return bool(self._constant(expr))
        path, op, constant = comparison
        return (text := case[path]) is not None and _equals(str(text), constant) == (op == "=")


def _equals(text: str, constant: Literal | Number) -> bool:
    if isinstance(constant, Literal):
        return text == constant.text
    is_number = re.fullmatch(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)", text.strip())
    return bool(is_number) and float(text) == float(constant.text)
