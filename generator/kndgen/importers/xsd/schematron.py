"""The asserts that a schema keeps in its annotations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml import etree

from ... import xpath
from ...problems import Place
from .files import XS, Element, File
from .schema import Schema
from .wording import one_line

_SCHEMATRON = ("http://purl.oclc.org/dsdl/schematron", "http://www.ascc.net/xml/schematron")
_ASSERTS = [f"{{{uri}}}{name}" for uri in _SCHEMATRON for name in ("assert", "report")]
_UNSUPPORTED = [f"{{{uri}}}{name}" for uri in _SCHEMATRON for name in ("let", "extends", "include")]
_CONTEXT = re.compile(r"\.|(//?)?[\w.-]+(/[\w.-]+)*")


@dataclass(frozen=True)
class Assert:
    """Two asserts are equal if they demand the same in the same words."""

    test: xpath.Expr
    kofo: str
    message: str
    path: str  # what the finding points at, as the schema has it
    # The codes down to the element that it is for; "" first is the document. None is its carrier.
    context: tuple[str, ...] | None = field(compare=False)
    place: Place = field(compare=False)


def read(schema: Schema) -> dict[Element, list[Assert]]:
    """Every assert, by the declaration that carries it."""
    found: dict[Element, list[Assert]] = {}
    for file in schema.files:
        for node in file.root.iter(*_UNSUPPORTED):
            message = f"sch:{etree.QName(node).localname} is not supported"
            schema.problems.error(file.place(node), message)
        for node in file.root.iter(*_ASSERTS):
            try:
                found.setdefault(_carrier(node), []).append(_assert(schema, file, node))
            except xpath.XPathError as error:
                test = one_line(node.get("test", ""))
                schema.problems.error(file.place(node), f"the assert «{test}»: {error}")
    return found


def _carrier(node: Element) -> Element:
    """The declaration around a rule; an anonymous simple type or a sequence is none."""
    tags = [f"{XS}{name}" for name in ("element", "attribute", "attributeGroup", "complexType")]
    return next(node.iterancestors(*tags, f"{XS}schema"))


def _assert(schema: Schema, file: File, node: Element) -> Assert:
    test = xpath.parse(node.get("test", ""))
    if etree.QName(node).localname == "report":
        test = xpath.Call("not", (test,))
    context = next((rule.get("context", "") for rule in node.iterancestors("{*}rule")), "")
    if not _CONTEXT.fullmatch(context := "".join(context.split())):
        raise xpath.XPathError(f"the context «{context}» is not supported; it must name elements")
    error = next(node.iter("{*}error"), node)
    kofo = error.get("code", "").strip()
    if kofo and not re.fullmatch("[0-9]{10}", kofo):
        schema.problems.warn(
            file.place(error), f"the error code {kofo} is not ten digits: left out"
        )
        kofo = ""
    return Assert(
        test=test,
        kofo=kofo,
        message=one_line("".join(_words(node))),
        path=error.get("path", "").strip(),
        context=None if context == "." else tuple(context.removeprefix("//").split("/")),
        place=file.place(node),
    )


def _words(node: Element) -> Iterator[str]:
    """A message, with … where the tax service's checker puts a value."""
    yield "…" if etree.QName(node).localname in ("value-of", "name") else node.text or ""
    for child in node.iterchildren("*"):
        yield from _words(child)
        yield child.tail or ""
