"""A format's XSD, with titles as annotations and conditions as Schematron."""

from __future__ import annotations

import re

from .. import xpath
from ..model import Group, Item, Kind, Row, Rule, Table, Value, Wildcard
from ..problems import InputError, Problem
from ..runtime.findings import KOFO_FILE_ID
from ..runtime.tree import Node, etree
from .plan import Plan
from .rules import FILE_NAME, file_id_of
from .templating import one_line

_NAMESPACES = {
    "xs": "http://www.w3.org/2001/XMLSchema",
    "sch": "http://purl.oclc.org/dsdl/schematron",
    "usch": "http://www.unisoftware.ru/schematron-extensions",
}
_XS = _NAMESPACES["xs"]
_DECLARATION = b'<?xml version="1.0" encoding="windows-1251"?>\n'
_GROUPS = {"one_of": "choice", "sequence": "sequence", "all": "all"}
_USUAL_WHITESPACE = {"string": "preserve", "normalizedString": "replace"}


def schema(plan: Plan) -> bytes:
    root = _Schema(plan).root
    etree.indent(root, "\t")
    try:
        data = etree.tostring(root, encoding="windows-1251", xml_declaration=False)
        etree.XMLSchema(etree.fromstring(data := _DECLARATION + data + b"\n"))
    except (etree.XMLSchemaParseError, etree.XMLSyntaxError) as error:
        message = "its limits make no valid XSD: " + str(error).replace(f"{{{_XS}}}", "xs:")
        raise InputError([Problem(plan.format.place, message)]) from None
    return bytes(data)


def _add(parent: Node, kind: str, /, **attributes: object) -> Node:
    prefix, _, name = kind.rpartition(":")
    given = {key: str(value) for key, value in attributes.items() if value is not None}
    return etree.SubElement(parent, f"{{{_NAMESPACES[prefix or 'xs']}}}{name}", given)


def _occurs(item: Item) -> dict[str, object]:
    most = "unbounded" if item.max is None else None if item.max == 1 else item.max
    return {"minOccurs": None if item.min == 1 else item.min, "maxOccurs": most}


def _document(parent: Node, *texts: str) -> Node:
    """Adds the annotation, if there is anything to say."""
    lines = [line for line in map(one_line, texts) if line]
    annotation = _add(parent, "annotation") if lines else None
    for line in lines:
        _add(annotation, "documentation").text = line
    return annotation


class _Schema:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        format_, uri = plan.format, plan.format.namespace
        self.root = etree.Element(
            f"{{{_XS}}}schema", nsmap=_NAMESPACES | ({None: uri} if uri else {})
        )
        if uri:
            self.root.set("targetNamespace", uri)
        self.root.set("elementFormDefault", "qualified")
        self.root.set("attributeFormDefault", "unqualified")
        knd = f"КНД {format_.knd}" * bool(format_.knd)
        _document(
            self.root, format_.title, f"{format_.name} {format_.version}", knd, format_.source
        )
        self._simple_types: dict[str, Value] = {}
        self._element(self.root, format_.root)
        for table in filter(self._is_named, plan.tables):
            self._complex_type(_add(self.root, "complexType", name=table.key), table, table.title)
        for name, value in list(self._simple_types.items()):
            self._simple_type(_add(self.root, "simpleType", name=name), value, value.title)

    def _is_named(self, table: Table) -> bool:
        format_, users = self._plan.format, self._plan.format.parents[table.key]
        is_typed = any(row.type_name == table.key for _, row in users)
        return is_typed or len(users) + (table is format_.root_table) > 1

    def _type_name(self, value: Value, fallback: str = "") -> str | None:
        """The name to refer to a value by, if it has one or needs one."""
        if value == Value(
            base=value.base, whitespace=_USUAL_WHITESPACE.get(value.base, "collapse")
        ):
            return f"xs:{value.base}"
        for name in filter(None, (value.name, fallback)):
            is_free = name not in self._plan.format.tables
            if is_free and self._simple_types.setdefault(name, value) == value:
                return name
        return self._type_name(value, fallback + "_") if fallback else None

    def _element(self, parent: Node, row: Row) -> None:
        plan = self._plan
        table = plan.table_of(row) if row.kind is Kind.COMPLEX else None
        type_name = self._type_name(row.value) if row.value else None
        type_name = table.key if table and self._is_named(table) else type_name
        text = table.text if table else row
        node = _add(
            parent,
            "element",
            name=row.code,
            type=type_name,
            form="unqualified" if plan.format.namespace and not row.namespace else None,
            default=text.default if text else None,
            **_occurs(row),
        )
        annotation = _document(node, row.title or (table.title if table else ""))
        rules = [*row.rules, *(table.all_rules if table else ()), *self._name_rule(row)]
        if rules := [rule for rule in dict.fromkeys(rules) if rule.severity == "error"]:
            annotation = _add(node, "annotation") if annotation is None else annotation
            _schematron(_add(annotation, "appinfo"), row.code, rules)
        if type_name is None and table:
            self._complex_type(_add(node, "complexType"), table)
        elif type_name is None and row.value:
            self._simple_type(_add(node, "simpleType"), row.value)

    def _name_rule(self, row: Row) -> list[Rule]:
        format_ = self._plan.format
        is_demanded = format_.file_name or format_.basis == "order"
        if row is not format_.root or not (format_.file_id and is_demanded):
            return []
        if any(map(file_id_of, format_.root_table.all_rules)):
            return []
        path = xpath.Path.to(format_.file_id.step)
        test = xpath.Binary("=", FILE_NAME, path)
        return [Rule(kind="free", test=test, target=path, kofo=KOFO_FILE_ID)]

    def _complex_type(self, node: Node, table: Table, title: str = "") -> None:
        _document(node, title)
        items = table.content.items
        if table.text and table.text.value:
            base = self._type_name(table.text.value, f"{table.key}.Текст")
            node = _add(_add(node, "simpleContent"), "extension", base=base)
        elif items:
            self._item(
                node, items[0] if len(items) == 1 and isinstance(items[0], Group) else table.content
            )
        for row in table.attributes:
            assert row.value
            type_name = self._type_name(row.value)
            attribute = _add(
                node,
                "attribute",
                name=row.code,
                type=type_name,
                use="required" if row.min else "optional",
                form="qualified" if row.namespace else None,
                default=None if row.min else row.default,
            )
            _document(attribute, row.title)
            if type_name is None:
                self._simple_type(_add(attribute, "simpleType"), row.value)
        if table.any_attributes:
            _add(node, "anyAttribute", processContents="skip")

    def _item(self, parent: Node, item: Item) -> None:
        if isinstance(item, Row):
            self._element(parent, item)
        elif isinstance(item, Wildcard):
            node = _add(
                parent, "any", namespace=item.namespaces, processContents="skip", **_occurs(item)
            )
            _document(node, item.title)
        else:
            node = _add(parent, _GROUPS[item.kind], **_occurs(item))
            _document(node, item.title)
            for inner in item.items:
                self._item(node, inner)

    def _simple_type(self, node: Node, value: Value, title: str = "") -> None:
        """Patterns that must all match go into restrictions of each other."""
        _document(node, title)
        patterns = _patterns(value)
        is_bare_union = value.alternatives and not (patterns or value.values)
        layers = [] if is_bare_union else [_add(node, "restriction")]
        for _ in patterns[1:]:
            layers.append(_add(_add(layers[-1], "simpleType"), "restriction"))
        if value.alternatives:
            union = _add(_add(layers[-1], "simpleType") if layers else node, "union")
            for option in value.alternatives:
                self._simple_type(_add(union, "simpleType"), option)
        else:
            layers[-1].set("base", f"xs:{value.base}")
            for facet, limit in _facets(value).items():
                _add(layers[-1], facet, value=limit)
        for layer, group in zip(reversed(layers), patterns, strict=False):
            for pattern in group:
                _add(layer, "pattern", value=pattern)
        for entry in value.values:
            _document(_add(layers[0], "enumeration", value=entry.text), entry.label)


def _facets(value: Value) -> dict[str, object]:
    found: dict[str, object] = {
        "minLength": value.min_length or None,
        "maxLength": value.max_length,
    }
    if value.min_length == value.max_length:
        found = {"length": value.max_length}
    found["totalDigits"] = value.digits
    found["fractionDigits"] = value.fraction if value.family == "decimal" else None
    for side, bound in (("min", value.minimum), ("max", value.maximum)):
        if bound:
            found[side + ("Inclusive" if bound.inclusive else "Exclusive")] = bound.text
    if value.whitespace != _USUAL_WHITESPACE.get(value.base, "collapse"):
        found["whiteSpace"] = value.whitespace
    return {facet: limit for facet, limit in found.items() if limit is not None}


def _patterns(value: Value) -> list[tuple[str, ...]]:
    found = list(value.patterns)
    if value.picture and not found:
        digits = re.sub("%[^Y]", "[0-9]{2}", value.picture.replace(".", r"\."))
        found.append((digits.replace("%Y", "[0-9]{4}"),))
    if value.counting == "order":  # an order counts the sign and every zero, and XSD does not
        if value.digits is not None:
            found.append((rf"\.?([^.]\.?){{1,{value.digits}}}",))
        if value.fraction is not None and value.family == "decimal":
            found.append((rf"[^.]*(\.[0-9]{{0,{value.fraction}}})?",))
    return found


def _schematron(appinfo: Node, context: str, rules: list[Rule]) -> None:
    holder = _add(_add(appinfo, "sch:pattern", name=context), "sch:rule", context=context)
    for rule in rules:
        test, target = xpath.unparse(rule.test), xpath.unparse(rule.target)
        node = _add(holder, "sch:assert", test=xpath.unparse(rule.assertion))
        error = _add(node, "usch:error", code=rule.kofo or None, path=target)
        usual = {
            "required": f"{target} обязателен при условии {test}",
            "forbidden": f"{target} недопустим при условии {test}",
            "free": f"Должно выполняться условие {test}",
        }
        error.text = one_line(rule.message.ru if rule.message else usual[rule.kind])
