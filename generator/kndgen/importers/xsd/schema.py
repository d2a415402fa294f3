"""A schema's components as xsdata parses them, each with its place and its annotation."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from typing import Any

from lxml import etree
from xsdata.codegen.parsers.schema import SchemaParser
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers.handlers import LxmlEventHandler
from xsdata.models import xsd
from xsdata.models.mixins import ElementBase

from ...problems import Place, Problems
from ...spec.yaml_tree import Map, placed
from .files import XS, Element, File


class Schema:
    def __init__(self, files: list[File], problems: Problems) -> None:
        self.files = files
        self.problems = problems
        self.namespace = files[0].namespace
        self._nodes: list[tuple[File, Element]] = []  # by the index that xsdata gives a component
        self._globals: dict[tuple[str, str, str], Any] = {}
        context = XmlContext()
        self.documents = [self._parse(file, context) for file in files]

    def _parse(self, file: File, context: XmlContext) -> xsd.Schema:
        # Annotations hold any XML, and are most of a schema; they are read from lxml's tree.
        bare = copy.deepcopy(file.root)
        etree.strip_elements(bare, f"{XS}annotation", with_tail=False)
        parser = SchemaParser(context=context, handler=LxmlEventHandler)
        parser.index = len(self._nodes)
        self._nodes += ((file, node) for node in _components(file.root))
        document = parser.parse(bare, xsd.Schema)
        for kind, components in (
            ("type", [*document.simple_types, *document.complex_types]),
            ("element", document.elements),
            ("attribute", document.attributes),
            ("group", document.groups),
            ("attributeGroup", document.attribute_groups),
        ):
            for component in components:
                self._globals[kind, file.namespace, name_of(component)] = component
        return document

    def file(self, component: ElementBase) -> File:
        return self._nodes[component.index - 1][0]

    def node(self, component: ElementBase) -> Element:
        return self._nodes[component.index - 1][1]

    def place(self, component: ElementBase) -> Place:
        return self.file(component).place(self.node(component))

    def map(self, component: ElementBase, **keys: Any) -> Map:
        """A node of the spec, whose faults are told at the component's line."""
        node: Map = placed(Map(keys), self.place(component))
        return node

    def unsupported(self, component: ElementBase, what: str) -> None:
        self.problems.error(self.place(component), f"{what} is not supported")

    def find(self, kind: str, name: str, user: ElementBase) -> Any:
        """The component that ``user`` names, or for a built-in type its name without a prefix."""
        prefix, _, local = name.strip().rpartition(":")
        namespace = self.node(user).nsmap.get(prefix or None) or ""
        if f"{{{namespace}}}" == XS:
            return local
        own = self.file(user).namespace  # of an included file that has none in its text
        return self._globals.get((kind, namespace, local)) or self._globals[kind, own, local]

    def type_key(self, component: xsd.SimpleType | xsd.ComplexType) -> str:
        """A named type's name; its file's name follows where two namespaces have it."""
        name, file = name_of(component), self.file(component)
        first = next(f for f in self.files if ("type", f.namespace, name) in self._globals)
        if first.namespace == file.namespace:
            return name
        return f"{name}.{''.join(filter(str.isalnum, file.path.stem))}"

    def way(self, component: ElementBase) -> tuple[str, ...]:
        """The names of the declarations around a component, and its own."""
        nodes = [self.node(component), *self.node(component).iterancestors()]
        return tuple(name.strip() for node in reversed(nodes) if (name := node.get("name")))

    def documentation(self, *components: ElementBase) -> list[str]:
        """The texts of the first of the components that has any."""
        for component in components:
            nodes = self.node(component).iterfind(f"{XS}annotation/{XS}documentation")
            if texts := [text for node in nodes if (text := "".join(node.itertext()).strip())]:
                return texts
        return []


def name_of(component: Any) -> str:
    return str(component.name or "").strip()


def in_order(*lists: list[Any]) -> list[Any]:
    """xsdata keeps each kind of child in a list of its own."""
    return sorted((child for children in lists for child in children), key=lambda c: c.index)


def _components(node: Element) -> Iterator[Element]:
    yield node
    for child in node.iterchildren("*"):
        if child.tag != f"{XS}annotation":
            yield from _components(child)
