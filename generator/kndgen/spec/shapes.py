"""Shapes of YAML nodes. One description both checks a file and gives its JSON Schema."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from ..problems import Problems, suggestion
from .yaml_tree import Map, Node, Seq, Text, placed


@dataclass(frozen=True)
class Scalar:
    what: str = "a text"
    pattern: str = ""
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class ListOf:
    item: Shape
    may_be_empty: bool = False


@dataclass(frozen=True)
class MapOf:
    value: Shape


@dataclass(frozen=True)
class Key:
    shape: Shape
    help: str
    required: bool = False


@dataclass(frozen=True, eq=False)
class Record:
    """A map with known keys. Among others, it is the one meant if the map has its ``tell``."""

    name: str
    keys: dict[str, Key]
    tell: tuple[str, ...] = ()

    @property
    def required(self) -> list[str]:
        return [name for name, key in self.keys.items() if key.required]


@dataclass(frozen=True)
class Either:
    options: tuple[Shape, ...]


Shape = Scalar | ListOf | MapOf | Record | Either


def conform(node: Node, shape: Shape, label: str, problems: Problems) -> Any:
    """``node`` without the parts that do not fit, each of them reported; None if nothing fits."""
    options = shape.options if isinstance(shape, Either) else (shape,)
    match _meant(node, options), node:
        case Scalar() as scalar, Text():
            return _scalar(node, scalar, label, problems)
        case ListOf(item, may_be_empty), Seq():
            if not node and not may_be_empty:
                problems.error(node.place, f"{label} is an empty list; leave it out")
                return None
            items = (conform(entry, item, label, problems) for entry in node)
            return placed(Seq(entry for entry in items if entry is not None), node.place)
        case MapOf(value), Map():
            pairs = ((key, conform(entry, value, key, problems)) for key, entry in node.items())
            return placed(Map(pair for pair in pairs if pair[1] is not None), node.place)
        case Record() as record, Map():
            return _record(node, record, problems)
    wanted = " or ".join(dict.fromkeys(map(_what, options)))
    found = {Text: f"«{node}»" if node else "nothing", Seq: "a list", Map: "a map"}[type(node)]
    hint = "; put a text with [ ] or { } in quotes" if Scalar in map(type, options) else ""
    problems.error(node.place, f"{label}: expected {wanted}, found {found}{hint}")
    return None


def _meant(node: Node, options: tuple[Shape, ...]) -> Shape | None:
    found = next((option for option in options if _is_meant(node, option)), None)
    if isinstance(found, Record) and isinstance(node, Map) and _lacks_all(node, found):
        for other in options:  # perhaps another record, whose telling key is misspelt
            if isinstance(other, Record) and any(suggestion(key, other.tell) for key in node):
                return other
    return found


def _lacks_all(node: Map, record: Record) -> bool:
    return node.keys().isdisjoint((*record.required, *record.tell))


def _is_meant(node: Node, shape: Shape) -> bool:
    if isinstance(shape, Record) and shape.tell:
        return isinstance(node, Map) and any(key in node for key in shape.tell)
    return isinstance(node, {Scalar: Text, ListOf: Seq}.get(type(shape), Map))


def _what(shape: Shape) -> str:
    if isinstance(shape, Scalar):
        return " or ".join(shape.options) or shape.what
    return "a list" if isinstance(shape, ListOf) else "a map of keys"


def _scalar(node: Text, shape: Scalar, label: str, problems: Problems) -> Text | None:
    if (shape.options and node not in shape.options) or (
        shape.pattern and not re.fullmatch(shape.pattern, node)
    ):
        near = suggestion(node, shape.options)
        problems.error(node.place, f"{label}: expected {_what(shape)}, found «{node}»{near}")
        return None
    return node


def _record(node: Map, record: Record, problems: Problems) -> Map:
    result: Map = placed(Map(), node.place)
    misspelt = ""
    for key, value in node.items():
        if key not in record.keys:
            hint = suggestion(key, record.keys)
            misspelt += hint
            if re.fullmatch(r"[0-9]+\)", key):
                hint = f"; a comma has cut the format: write a point for it, as in N(17.{key}"
            elif not hint and value == "":
                hint = "; if it is the rest of a text with a comma, put that text in quotes"
            hint = hint or f"; the keys are {', '.join(record.keys)}"
            problems.error(key.place, f"unknown key {key} in a {record.name}{hint}")
        elif (fitting := conform(value, record.keys[key].shape, key, problems)) is not None:
            result[key] = fitting
    for name in record.required:
        if name not in node and f" {name}?" not in misspelt:
            problems.error(node.place, f"this {record.name} lacks the key {name}")
    return result
