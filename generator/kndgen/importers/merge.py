"""Carrying what a person wrote in a spec over to a new import of it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..problems import InputError, Place, Problem, Problems
from ..spec import keys, yaml_tree
from ..spec.rules import CONDITION_KEYS
from ..spec.scope import common
from ..spec.shapes import conform
from ..spec.yaml_tree import Map
from .walk import items_in, rows_in, step

Node = dict[str, Any]

_PERSONAL = ("name", "note")
_OF_FILES = ("file_name", "encoding", "write_encoding")
# What no schema shows. These stay unless the new import has its own.
_OF_SPEC = ("source", "knd")
_UNSHOWN = ("number", "advice", "as", "check_digit")
_OF_PATTERN = ("expected", "picture")
_CONDITIONS = (*CONDITION_KEYS, "rules")
_QUOTED = re.compile(r"""(?<![^\s\[{,])(?:"(?:[^"\\]|\\.)*"|'[^']*')""")


def existing(path: Path, problems: Problems) -> Map:
    """The spec at ``path``; an empty one if there is none. Any other file is refused."""
    try:
        text = yaml_tree.read_text(path) if path.exists() else ""
    except OSError as error:
        raise InputError([Problem(Place(str(path)), f"cannot be read: {error.strerror}")]) from None
    if not text.strip():
        return Map()
    found = Problems()
    tree = yaml_tree.parse(text, str(path), found)
    if not isinstance(tree, Map) or tree.keys().isdisjoint(("spec", "root")):
        raise InputError([Problem(Place(str(path)), "not a spec, so it is not overwritten")])
    # A spec may be unfinished, but a misspelt key may be a name or a note about to be lost.
    spec: Map = conform(tree, keys.SPEC, "the spec", found)
    if faults := [fault for fault in found.found if "lacks the key" not in fault.message]:
        raise InputError(faults)
    for number, line in enumerate(text.splitlines(), 1):
        if re.search(r"(^|\s)#", _QUOTED.sub("", line)):
            problems.warn(Place(str(path), number), f"a comment is not kept, unlike a note: {line}")
    return spec


def carry_over(old: Map, new: Node, problems: Problems) -> None:
    """Puts into ``new`` what is the person's in ``old``, and warns of what has no place left."""
    if not old:
        return
    _carry_header(old, new)
    _keep_overrides(old, new)
    matched: set[int] = set()
    for before, after in _pairs(old, new):
        matched.add(id(before))
        _carry(before, after)
    for label, node in _nodes(old):
        if id(node) not in matched and (lost := [key for key in _PERSONAL if key in node]):
            said = " and ".join(f"{key} «{node[key]}»" for key in lost)
            problems.warn(node.place, f"{label} is gone, and with it its {said}")
    kept = {test for _, node in _nodes(new) for test in _tests(node)}
    for label, node in _nodes(old):
        for test in _tests(node):
            if test not in kept:
                problems.warn(test.place, f"{label} no longer has the condition {test}")


def _carry_header(old: Map, new: Node) -> None:
    own = dict(old)
    if (old.get("basis", "order"), new.get("basis")) == ("order", "schema"):
        # What the general requirements implied must now be said.
        own.setdefault("encoding", "windows-1251")
        if any(row["code"] == "ИдФайл" for row in _rows(new, _root_key(new))):
            own.setdefault("file_name", "standard")
    if old.get("syntax", "xml") == new.get("syntax", "xml"):
        new.update({key: own[key] for key in _OF_FILES if key in own})
    new.update({key: own[key] for key in _OF_SPEC if key in own and key not in new})
    if "note" in old:
        new["note"] = old["note"]
    # A format that was renamed keeps its name, which is that of its module.
    if (
        "format" in old
        and "format" in new
        and old.get("schema", "").startswith(new["format"] + "_")
    ):
        new["format"] = old["format"]


def _keep_overrides(old: Map, new: Node) -> None:
    """A common table or type that the person named or noted needs an entry to hold that."""
    shipped = common(new.get("syntax", "xml"))
    nodes = [node for _, node in _nodes(new)]
    used = {node.get(key) for node in nodes for key in ("type", "extends")}
    used.update(node["code"] for node in nodes if node.get("kind") == "С" and "type" not in node)
    for section, link in (("types", "type"), ("tables", "extends")):
        for key, node in old.get(section, {}).items():
            if key in used and key in shipped[section] and key not in new.get(section, {}):
                marked = {step(row) for row in rows_in(node.get("rows", [])) if _is_personal(row)}
                inherited = shipped[section][key].get("rows", [])
                rows = [dict(row) for row in inherited if "code" in row and step(row) in marked]
                if rows or _is_personal(node):
                    entry = {link: key, **({"rows": rows} if rows else {})}
                    new.setdefault(section, {})[key] = entry


def _is_personal(node: Node) -> bool:
    return not node.keys().isdisjoint(_PERSONAL)


def _carry(before: Map, after: Node) -> None:
    after.update({key: before[key] for key in _PERSONAL if key in before})
    is_same_value = all(before.get(key) == after.get(key) for key in ("pattern", "type", "kind"))
    for key in (*_UNSHOWN, *_OF_PATTERN) if is_same_value else ():
        if key in before:
            after.setdefault(key, before[key])
    # An order gives a condition in prose, and the person has put it into XPath.
    if "review" in after and after.keys().isdisjoint(_CONDITIONS):
        after.update({key: before[key] for key in _CONDITIONS if key in before})
    labels = before.get("values")
    if isinstance(labels, dict) and isinstance(after.get("values"), list):
        after["values"] = {value: labels.get(value, "") for value in after["values"]}


def _root_key(spec: Node) -> str:
    return str(spec.get("root_type") or spec.get("root", ""))


def _table_key(row: Node) -> str:
    return str(row.get("type", row["code"]))


def _lineage(spec: Node, key: str) -> list[Node]:
    """A table and those that it extends, as far as the spec itself has them."""
    found: dict[str, Node] = {}
    while key in spec.get("tables", {}) and key not in found:
        found[key] = spec["tables"][key]
        key = found[key].get("extends", "")
    return list(found.values())


def _rows(spec: Node, key: str) -> list[Node]:
    return [row for table in _lineage(spec, key) for row in rows_in(table.get("rows", []))]


def _table_pairs(old: Map, new: Node) -> Iterator[tuple[str, str]]:
    """For each new table, the old one of its key, or else the one that was at its path."""
    old_tables, new_tables = old.get("tables", {}), new.get("tables", {})
    pending, seen = [(_root_key(old), _root_key(new))], set()
    for was, now in pending:
        if (was, now) not in seen:
            seen.add((was, now))
            before = {step(row): row for row in _rows(old, was)}
            for row in _rows(new, now):
                if twin := before.get(step(row)):
                    pending.append((_table_key(twin), _table_key(row)))
    by_path = {now: was for was, now in reversed(pending) if was in old_tables}
    for now in new_tables:
        if now in old_tables or now in by_path:
            yield now if now in old_tables else by_path[now], now


def _pairs(old: Map, new: Node) -> Iterator[tuple[Map, Node]]:
    for name, node in new.get("types", {}).items():
        if name in old.get("types", {}):
            yield old["types"][name], node
    pairs = sorted(_table_pairs(old, new), key=lambda pair: pair[0] != pair[1])
    heirs: dict[str, str] = {}
    for was, now in pairs:
        before, after = old["tables"][was], new["tables"][now]
        if heirs.setdefault(was, now) == now:  # of a table that was split, one has its class
            yield before, after
        if "text" in before and "text" in after:
            yield before["text"], after["text"]
        tables = reversed(_lineage(old, was))
        items = {_identity(i): i for table in tables for i in items_in(table.get("rows", []))}
        for item in items_in(after.get("rows", [])):
            if _identity(item) in items:
                yield items[_identity(item)], item


def _identity(item: Node) -> tuple[str, ...]:
    """A row is known by its code, and a group by its kind and its first row."""
    if "code" in item:
        return (step(item),)
    kinds = [kind for kind in (*keys.GROUP_KINDS, "any") if kind in item]
    return (*kinds, *[row["code"] for row in rows_in([item])][:1], "")


def _nodes(spec: Node) -> Iterator[tuple[str, Any]]:
    yield from ((f"type {name}", node) for name, node in spec.get("types", {}).items())
    for key, table in spec.get("tables", {}).items():
        yield f"table {key}", table
        for item in [*filter(None, [table.get("text")]), *items_in(table.get("rows", []))]:
            yield f"{key}/{step(item)}" if "code" in item else f"a part of {key}", item


def _tests(node: Any) -> Iterator[Any]:
    """The texts of all the conditions of a row or a table."""
    if isinstance(node, str):
        yield node
    elif isinstance(node, list):
        yield from (test for entry in node for test in _tests(entry))
    else:
        for key in (*_CONDITIONS, "test", "if"):
            yield from _tests(node.get(key, []))
