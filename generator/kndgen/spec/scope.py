"""The names that a spec can use: its own types and tables, then the common ones."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeVar

from .. import resources, xpath
from ..model import Words
from ..problems import Problems
from . import keys, notation, yaml_tree
from .shapes import conform
from .yaml_tree import Map, Text

T = TypeVar("T")


@cache
def common(syntax: str) -> Map:
    """The shipped common types and tables of a syntax. Line formats have XML's types too."""
    path, problems = resources.SPECS / "common" / f"{syntax}.yaml", Problems()
    tree = yaml_tree.parse(yaml_tree.read_text(path), str(path), problems)
    found: Map = conform(tree, keys.COMMON, "the file", problems)
    problems.raise_if_failed()
    if syntax != "xml":
        found["types"] = {**common("xml")["types"], **found["types"]}
    return found


@dataclass
class Scope:
    spec: Map
    problems: Problems
    used: set[tuple[str, str]] = field(default_factory=set)

    @property
    def syntax(self) -> str:
        return str(self.spec.get("syntax", "xml"))

    @property
    def basis(self) -> str:
        return str(self.spec.get("basis", "order"))

    def _layers(self, section: str) -> list[Map]:
        return [self.spec.get(section, Map()), common(self.syntax)[section]]

    def find(self, section: str, name: str, asker: Map | None = None) -> Map | None:
        """A type or a table. One that names itself as its base means the common one."""
        for layer in self._layers(section):
            if name in layer and layer[name] is not asker:
                self.used.add((section, name))
                found: Map = layer[name]
                return found
        return None

    def names(self, section: str) -> list[str]:
        return [name for layer in self._layers(section) for name in layer]

    def notations(self, section: str) -> dict[str, str]:
        """The names of the types or tables that a line format's I1(71) and the like stand for."""
        entries = (entry for layer in reversed(self._layers(section)) for entry in layer.items())
        return {
            ",".join(notation.composite(node["notation"])): name
            for name, node in entries
            if "notation" in node
        }

    def notation_of(self, node: Map) -> str:
        """The syntax whose notation ``node`` is written in: XML's common types keep XML's."""
        return "xml" if node.place.file == common("xml").place.file else self.syntax

    def uses_as_composite(self, code: str) -> int:
        """How many rows of the spec have this code and list their own parts."""
        tables = self.spec.get("tables", {}).values()
        rows = (row for table in tables for row in table.get("rows", []))
        return sum(row.get("code") == code and "parts" in row for row in rows)

    def read(self, text: Text, parse: Callable[[str], T]) -> T | None:
        """What ``parse`` makes of a cell, or None with the problem reported."""
        try:
            return parse(text)
        except notation.NotationError as error:
            self.problems.error(text.place, str(error))
            return None

    def condition(self, text: Text | None) -> xpath.Expr | None:
        if text is None:
            return None
        try:
            return xpath.parse(text)
        except xpath.XPathError as error:
            self.problems.error(text.place, f"condition «{' '.join(text.split())}»: {error}")
            return None


def listed(node: Any) -> list[Any]:
    """A key's values, where it takes either one or a list."""
    return [] if node is None else list(node) if isinstance(node, list) else [node]


def words(node: Text | Map | None) -> Words | None:
    if isinstance(node, Map):
        return Words(prose(node, "en"), prose(node, "ru"))
    return Words(*[" ".join(node.split())] * 2) if node else None


def prose(node: Map, key: str) -> str:
    """A text for people, on one line."""
    return " ".join(node.get(key, "").split())
