"""Putting each assert where a reader of the spec looks for it: on its row, or on its table."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ... import xpath
from ...problems import Problems
from ...spec.yaml_tree import Map, placed
from ..walk import rows_in, step
from . import presence
from .drafts import Draft, Use
from .files import Element
from .schematron import Assert


def attach(asserts: dict[Element, list[Assert]], uses: list[Use], problems: Problems) -> None:
    """A rule that all the elements of a table share is the table's; another is its element's."""
    if not asserts:
        return
    users: dict[Draft, list[Use]] = {}
    for use in uses:
        for table in use.table.lineage if use.table else ():
            users.setdefault(table, []).append(use)
    due = _Contexts(users, problems).asserts_of(asserts, uses)
    for table in sorted(users, key=lambda table: len(table.lineage)):
        own = [rule for carrier in table.carriers for rule in asserts.get(carrier, [])]
        direct = [rule for use in users[table] if use.table is table for rule in due[use]]
        for rule in dict.fromkeys([*direct, *own]):
            if all(rule in due[use] for use in users[table]):
                _put(rule, table.node, table, problems)
                for use in users[table]:
                    del due[use][rule]
    for use, rules in due.items():
        for rule in rules:
            if use.owner is None:
                message = "a rule for the root alone is not supported where its type recurs"
                problems.error(rule.place, message)
            _put(rule, use.row, use.table, problems)


class _Contexts:
    def __init__(self, users: dict[Draft, list[Use]], problems: Problems) -> None:
        self.users = users
        self.problems = problems

    def asserts_of(
        self, asserts: dict[Element, list[Assert]], uses: list[Use]
    ) -> dict[Use, dict[Assert, None]]:
        """An assert is for the element that carries it, or else for all that its context names."""
        carried: dict[Element, list[Use]] = {}
        for use in uses:
            tables = use.table.lineage if use.table else []
            for carrier in {*use.carriers, *(c for table in tables for c in table.carriers)}:
                carried.setdefault(carrier, []).append(use)
        due: dict[Use, dict[Assert, None]] = {use: {} for use in uses}
        for carrier, rules in asserts.items():
            for rule in rules:
                owners = carried.get(carrier, [])
                found = [use for use in owners if self._names(rule, use)]
                if not found and rule.context and (owners or not _is_in_definition(carrier)):
                    found = [use for use in uses if self._names(rule, use)]
                    self._tell_stray(rule, owners, found)
                for use in found:
                    due[use][rule] = None
        return due

    def _tell_stray(self, rule: Assert, owners: list[Use], found: list[Use]) -> None:
        context = "/".join(rule.context or ())
        if not found:
            message = f"this rule never applies: its context, {context}, is not an element here"
            self.problems.warn(rule.place, message)
        elif owners:
            code = owners[0].row["code"]
            message = f"this rule sits on {code}, but its context is {context}; it is imported as "
            self.problems.warn(
                rule.place, f"{message}written, so move it if it is meant for {code}"
            )

    def _names(self, rule: Assert, use: Use) -> bool:
        answers = set(self._ends_with(use, rule.context or ()))
        if len(answers) > 1:
            message = "a context that names only some of the places of a shared type"
            self.problems.error(rule.place, f"{message} is not supported")
        return True in answers

    def _ends_with(self, use: Use | None, codes: tuple[str, ...]) -> Iterator[bool]:
        """For each way from the document to ``use``, whether these are its last codes."""
        if not codes or use is None:
            yield codes in ((), ("",))
        elif use.row["code"] != codes[-1]:
            yield False
        else:
            for parent in self.users[use.owner] if use.owner else [None]:
                yield from self._ends_with(parent, codes[:-1])


def _is_in_definition(carrier: Element) -> bool:
    """Whether it is inside a declaration, whose rules go unused with it."""
    return carrier.getparent() is not None


def _put(rule: Assert, holder: Map, table: Draft | None, problems: Problems) -> None:
    """Writes a rule that is relative to ``holder``'s element. ``holder`` is a table or a row."""
    rows = {step(row): row for row in rows_in(holder.get("rows", []))}
    words = {key: text for key, text in (("kofo", rule.kofo), ("message", rule.message)) if text}
    demands = presence.demands(rule.test)
    for demand in demands:
        when, target = xpath.unparse(demand.when), xpath.unparse(demand.target)
        if target in rows:
            _add(rows[target], demand.key, rule, {"if": when, **words})
        else:
            _add(holder, "rules", rule, {"path": target, demand.key: when, **words})
    if not demands:
        path = {"path": rule.path} if _exists(table, rule.path.split("/")) else {}
        test = xpath.unparse(presence.plain(rule.test))
        if _never_holds(rule.test, table):
            words["severity"] = "warning"
            problems.warn(rule.place, "no file can meet this rule, so it is imported as a warning")
        _add(holder, "rules", rule, {"test": test, **path, **words})


def _never_holds(test: xpath.Expr, table: Draft | None) -> bool:
    """Whether it compares the file's name with an attribute that does not exist.

    That rule is copied from schema to schema, also into some whose root has no ИдФайл.
    """
    sides = {test.left, test.right} if isinstance(test, xpath.Binary) and test.op == "=" else set()
    paths = [xpath.unparse(side) for side in sides if isinstance(side, xpath.Path)]
    is_missing = any(re.fullmatch(r"@[\w.-]+", p) and not _exists(table, [p]) for p in paths)
    return xpath.Call("usch:getFileName") in sides and is_missing


def _add(holder: Map, key: str, rule: Assert, entry: dict[str, Any]) -> None:
    holder.setdefault(key, []).append(placed(Map(entry), rule.place))


def _exists(table: Any, steps: list[str]) -> bool:
    if not steps or not isinstance(table, Draft):
        return not steps
    rows = (row for link in table.lineage for row in link.rows if step(row) == steps[0])
    return any(_exists(row.get("type"), steps[1:]) for row in rows)
