"""Changes of the tables, followed from the root by path and not by their names."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..emit.plan import Plan
from ..model import Format, Group, Kind, Row, Table
from . import conditions, content, fields, rows, values
from .changes import Change, arrow, quoted
from .logic import Context
from .members import Member, leaves, matched, members, step_of
from .moves import Moves

_MOST_PATHS = 1000  # of one table; shared tables can multiply them without end
_LONGEST_TITLE = 80

_Keys = tuple[str, str]


class Comparison:
    """Compares each pair of tables once, with paths relative to it, wherever it is used."""

    def __init__(self, old: Format, new: Format) -> None:
        self.old = old
        self.new = new
        self._plans = Plan(old, ""), Plan(new, "")
        self.walker = self._plans[0].walker
        self._pairs: dict[_Keys, dict[Member, Member]] = {}

        self._paths = self._walk()
        kept = {id(member.item) for pairs in self._pairs.values() for member in pairs.values()}
        self._moves = Moves(new, kept)

    def changes(self) -> Iterator[Change]:
        for keys, paths in self._paths.items():
            for change in self._table(self.old.tables[keys[0]], self.new.tables[keys[1]]):
                first, *others = (path + change.path for path in paths)
                yield replace(change, path=first, also=tuple(others))

    def _walk(self) -> dict[_Keys, list[str]]:
        """Matches the members of each pair of tables, and gives the pair's paths."""
        found: dict[_Keys, list[str]] = {}
        root = self.old.root.table, self.new.root.table
        pending: list[tuple[str, tuple[_Keys, ...]]] = [(f"/{self.new.root.code}", (root,))]
        while pending:
            path, way = pending.pop()
            paths = found.setdefault(keys := way[-1], [])
            if len(paths) == _MOST_PATHS:
                continue
            paths.append(path)
            if keys not in self._pairs:
                before, after = self.old.tables[keys[0]], self.new.tables[keys[1]]
                self._pairs[keys] = matched(members(before), members(after))
            for ours, theirs in reversed(self._pairs[keys].items()):
                inner = ours.table, theirs.table
                if all(inner) and inner not in way:
                    pending.append((f"{path}/{theirs.step}", (*way, inner)))
        return found

    def _table(self, old: Table, new: Table) -> Iterator[Change]:
        pairs = self._pairs[old.key, new.key]
        if old.name != new.name:
            yield Change("class-renamed", "", f"class {arrow(old.name, new.name)}", False, True)
        yield from _layout(old, new)
        yield from self._removed(old, new, pairs)
        yield from self._added(new, pairs)
        for ours, theirs in pairs.items():
            path = f"/{theirs.step}"
            yield from self._member(ours, theirs, path)
            if isinstance(ours.item, Row) and isinstance(theirs.item, Row):
                yield from self._qualified(ours.item, theirs.item, path)
                context = Context(self.walker, self.walker.spots(old, ours.item))
                yield from conditions.changes(ours.item.rules, theirs.item.rules, context, path)
        yield from self._fields(old, new, pairs)
        yield from content.changes(old, new, pairs, "")
        context = Context(self.walker, self.walker.spots(old))
        gone = {f"/{m.step}" for m in members(old)} - {f"/{m.step}" for m in pairs}
        for change in conditions.changes(old.all_rules, new.all_rules, context, ""):
            if change.rule != "condition-removed" or change.path not in gone:
                yield change

    def _fields(self, old: Table, new: Table, pairs: Mapping[Member, Member]) -> Iterator[Change]:
        """The rows of a listed group share a field, whose change is told at the first of them."""
        before, after = fields.fields(self._plans[0], old), fields.fields(self._plans[1], new)
        held: dict[tuple[fields.Field, fields.Field], tuple[str, dict[str, str]]] = {}
        for ours, theirs in pairs.items():
            both = before[ours.step], after[theirs.step]
            _, renamed = held.setdefault(both, (f"/{theirs.step}", {}))
            if ours.table and theirs.table:
                renamed[self.old.tables[ours.table].name] = self.new.tables[theirs.table].name
        for (was, now), (path, renamed) in held.items():
            yield from fields.changes(was, now, renamed, path)

    def _member(self, old: Member, new: Member, path: str) -> Iterator[Change]:
        """In a file, an element with a text and no attributes is the same as a simple one."""
        before, after = _text_table(old, self.old), _text_table(new, self.new)
        kinds = {getattr(member.item, "kind", None) for member in (old, new)}
        if kinds == {Kind.SIMPLE, Kind.COMPLEX} and (table := before or after):
            if table.attributes:
                breaks = table is before or any(row.min for row in table.attributes)
                message = f"the element {'loses its' if before else 'gains'} attributes"
                codes = ", ".join(quoted(row.code) for row in table.attributes)
                yield Change("kind-changed", path, f"{message} {codes}", breaks)
            old, new = _as_simple(old, before), _as_simple(new, after)
        yield from rows.changes(old, new, path)

    def _qualified(self, old: Row, new: Row, path: str) -> Iterator[Change]:
        is_told = self.old.namespace != self.new.namespace or old.kind is not new.kind
        if old.namespace != new.namespace and not is_told:
            message = f"namespace {arrow(old.namespace, new.namespace)}"
            yield Change("namespace-changed", path, message, True)

    def _removed(self, old: Table, new: Table, pairs: Mapping[Member, Member]) -> Iterator[Change]:
        kept = {member.step for member in pairs}
        for member in members(old):
            if member.step not in kept:
                message = f"{_described(member, self.old)} is gone"
                if isinstance(member.item, Row) and (heir := self._moves.heir(member.item, new)):
                    message += f"; perhaps it is now {quoted(heir)}"
                is_let_in = new.any_attributes and member.step.startswith("@")
                yield Change("row-removed", f"/{member.step}", message, not is_let_in, True)

    def _added(self, new: Table, pairs: Mapping[Member, Member]) -> Iterator[Change]:
        kept = {member.step for member in pairs.values()}
        added = [member for member in members(new) if member.step not in kept]
        # An optional attribute that becomes an element may land in a choice that is required.
        moved = [b for a, b in pairs.items() if b.is_element and not (a.is_element or a.least)]
        needed = content.unavoidable(new, {member.step for member in added + moved})
        for member in moved:
            if member.step in needed and not member.least:
                message = f"was optional, is now {_use(member, new, True)}"
                yield Change("row-now-required", f"/{member.step}", message, True)
        held = fields.fields(self._plans[1], new)
        older = {held[step].name for step in kept}
        for member in added:
            use = _use(member, new, member.step in needed)
            # Even an empty part of a composite has its comma.
            breaks = member.step in needed or new.join is not None
            field = held[member.step]
            breaks_code = not field.has_default and field.name not in older
            message = f"new {_described(member, self.new)}, {use}"
            yield Change("row-added", f"/{member.step}", message, breaks, breaks_code)


def _text_table(member: Member, format_: Format) -> Table | None:
    table = format_.tables.get(member.table)
    return table if table and table.text else None


def _as_simple(member: Member, table: Table | None) -> Member:
    if not (table and table.text and isinstance(member.item, Row)):
        return member
    row = replace(table.text, code=member.item.code, kind=Kind.SIMPLE, title=member.item.title)
    return replace(member, item=row)


def _use(member: Member, table: Table, is_needed: bool) -> str:
    if member.least:
        return "required"
    rivals = ", ".join(quoted(step) for step in _rivals(table.content, member.step))
    if is_needed:
        return f"required in the absence of {rivals}" if rivals else "required within its group"
    return f"an alternative to {rivals}" if rivals else "optional"


def _rivals(group: Group, step: str) -> Iterator[str]:
    """The first rows of the other sides of the choices that a row is in."""
    sides = [[step_of(leaf) for leaf in leaves(item)] for item in group.items]
    for item, side in zip(group.items, sides, strict=True):
        if step in side:
            if group.kind == "one_of":
                yield from (other[0] for other in sides if other and step not in other)
            yield from _rivals(item, step) if isinstance(item, Group) else ()
            return


def _described(member: Member, format_: Format) -> str:
    item = member.item
    title = textwrap.shorten(item.title, _LONGEST_TITLE, placeholder="...")
    words = [rows.noun(item, format_.syntax), quoted(title) if title else ""]
    if isinstance(item, Row) and item.value:
        words.append(f"of {quoted(item.value.name or values.describe(item.value))}")
    return " ".join(filter(None, words))


def _layout(old: Table, new: Table) -> Iterator[Change]:
    if old.any_attributes and not new.any_attributes:
        yield Change("row-removed", "/@*", "other attributes are no longer allowed", True, True)
    elif new.any_attributes and not old.any_attributes:
        yield Change("row-added", "/@*", "other attributes are now allowed")
    if old.end != new.end:
        message = f"closing lines {arrow(' '.join(old.end), ' '.join(new.end))}"
        yield Change("layout-changed", "", message, True)
    if old.join != new.join:
        names = {None: "a block", "": "parts of fixed widths", ",": "parts between commas"}
        yield Change("layout-changed", "", f"{names[old.join]} -> {names[new.join]}", True)
