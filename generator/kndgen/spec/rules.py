"""Resolving a row's and a table's conditions."""

from __future__ import annotations

from collections.abc import Iterator

from .. import xpath
from ..model import Rule
from .scope import Scope, listed, words
from .yaml_tree import Map

PRESENCE_KOFO = "0400300003"
CONDITION_KEYS = ("required_if", "forbidden_if", "present_if")


def conditions(scope: Scope, node: Map, step: str) -> Iterator[Rule]:
    """The rules that ``required_if``, ``forbidden_if`` and ``present_if`` put on a row."""
    for key in CONDITION_KEYS:
        for entry in listed(node.get(key)):
            details = entry if isinstance(entry, Map) else Map({"if": entry})
            test = scope.condition(details.get("if"))
            if test is None:
                continue
            cases = {key.removesuffix("_if"): test}
            if key == "present_if":
                cases = {"required": test, "forbidden": _negated(test)}
            for kind, when in cases.items():
                yield Rule(
                    kind=kind,
                    test=when,
                    target=xpath.Path.to(step),
                    kofo=str(details.get("kofo", PRESENCE_KOFO)),
                    message=words(details.get("message")),
                    place=details["if"].place,
                )


def _negated(test: xpath.Expr) -> xpath.Expr:
    if isinstance(test, xpath.Call) and test.name == "not":
        return test.args[0]
    return xpath.Call("not", (test,))


def free_rules(scope: Scope, node: Map, default_target: str = "") -> Iterator[Rule]:
    for entry in node.get("rules", []):
        test, target = scope.condition(entry.get("test")), scope.condition(entry.get("path"))
        if target is None:
            target = xpath.Path.to(default_target) if default_target else xpath.Path()
        if not isinstance(target, xpath.Path) or any(
            step.predicates or step.test in ("..", "/", "//", "*") for step in target.steps
        ):
            scope.problems.error(entry["path"].place, "path must lead down by codes, as А/@Б does")
        elif test is not None:
            yield Rule(
                kind="free",
                test=test,
                target=target,
                kofo=str(entry.get("kofo", "")),
                severity=str(entry.get("severity", "error")),
                message=words(entry.get("message")),
                place=entry["test"].place,
            )
