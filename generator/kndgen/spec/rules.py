"""Resolving a row's and a table's conditions."""

from __future__ import annotations

from collections.abc import Iterator

from .. import xpath
from ..model import Rule
from .scope import Scope, listed, words
from .yaml_tree import Map, Text

PRESENCE_KOFO = "0400300003"
CONDITION_KEYS = ("required_if", "forbidden_if", "present_if")


def conditions(scope: Scope, node: Map, step: str) -> Iterator[Rule]:
    """The rules that ``required_if``, ``forbidden_if`` and ``present_if`` put on a row."""
    for key in CONDITION_KEYS:
        for entry in listed(node.get(key)):
            details = entry if isinstance(entry, Map) else Map({"if": entry})
            yield from _rules(scope, key, details.get("if"), xpath.Path.to(step), details)


def free_rules(scope: Scope, node: Map, default_target: str = "") -> Iterator[Rule]:
    """The entries of ``rules``: each a test, or a condition on the presence of its path."""
    for entry in node.get("rules", []):
        target = scope.condition(entry.get("path"))
        if target is None:
            target = xpath.Path.to(default_target) if default_target else xpath.Path()
        keys = [key for key in ("test", *CONDITION_KEYS) if key in entry]
        if not isinstance(target, xpath.Path) or not leads_down(target):
            scope.problems.error(entry["path"].place, "path must lead down by codes, as А/@Б does")
            target = xpath.Path()
        elif not keys:
            scope.problems.error(entry.place, "this rule lacks the key test")
        elif keys[-1] != "test" and not target.steps:
            scope.problems.error(entry.place, f"this rule needs the `path` that {keys[-1]} is for")
        for key in keys:
            yield from _rules(scope, key, entry[key], target, entry)


def leads_down(path: xpath.Path) -> bool:
    return not any(s.predicates or s.test in ("..", "/", "//", "*") for s in path.steps)


def negated(test: xpath.Expr) -> xpath.Expr:
    if isinstance(test, xpath.Call) and test.name == "not":
        return test.args[0]
    return xpath.Call("not", (test,))


def _rules(
    scope: Scope, key: str, text: Text | None, target: xpath.Path, details: Map
) -> Iterator[Rule]:
    if text is None or (test := scope.condition(text)) is None:
        return
    cases = {"free" if key == "test" else key.removesuffix("_if"): test}
    if key == "present_if":
        cases = {"required": test, "forbidden": negated(test)}
    for kind, when in cases.items():
        yield Rule(
            kind=kind,
            test=when,
            target=target,
            kofo=str(details.get("kofo", "" if kind == "free" else PRESENCE_KOFO)),
            severity=str(details.get("severity", "error")),
            message=words(details.get("message")),
            place=text.place,
        )
