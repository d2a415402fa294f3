"""A format as trees of nodes, each small enough to be one diagram."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...model import Format, Group, Item, Kind, Row, Table, Wildcard
from . import wording

MOST_NODES = 72  # of a diagram, unless one table alone has more
_LEAST_NODES = 8  # of a branch that is worth a diagram of its own


@dataclass(frozen=True)
class Node:
    depth: int
    look: str  # "table", "value", "attribute" or "group"
    label: str
    title: str
    min: int = 1
    max: int | None = 1
    table: str = ""  # the table's name, where a reader needs it, after → if it is drawn elsewhere


def figures(format_: Format) -> dict[str, list[Node]]:
    """The nodes of each diagram, by the table at its top. The root's comes first."""
    homes = _homes(format_)
    tops = _tops(format_, homes)
    drawing = _Drawing(format_, {key: home for key, home in homes.items() if key not in tops})
    found = {}
    for key, table in format_.tables.items():
        if key in tops:
            label = format_.root.code if key == format_.root.table else key
            top = Node(0, "table", label, table.title or homes[key][1].title)
            found[key] = [top, *drawing.nodes(table, table.items, 1)]
    return found


def _homes(format_: Format) -> dict[str, tuple[str, Row]]:
    """For each table, the first row that uses it, and that row's table. It is drawn only there."""
    homes: dict[str, tuple[str, Row]] = {}
    pending = [("", format_.root)]
    while pending:
        owner, row = pending.pop()
        if row.table and row.table not in homes:
            homes[row.table] = owner, row
            pending.extend((row.table, inner) for inner in reversed(format_.tables[row.table].rows))
    return homes


def _count(items: tuple[Item, ...]) -> int:
    return sum(1 + _count(item.items) if isinstance(item, Group) else 1 for item in items)


def _tops(format_: Format, homes: dict[str, tuple[str, Row]]) -> set[str]:
    """The tables that start a diagram: from the leaves up, the largest branches are cut off."""
    tops = {format_.root.table}
    branches: dict[str, list[tuple[int, str]]] = {key: [] for key in ("", *homes)}
    for key, (owner, _) in reversed(homes.items()):
        size = _count(format_.tables[key].items) + sum(size for size, _ in branches[key])
        for branch_size, branch in sorted(branches[key], reverse=True):
            leaves_a_stump = not owner and size - branch_size < _LEAST_NODES
            if size >= MOST_NODES and branch_size >= _LEAST_NODES and not leaves_a_stump:
                tops.add(branch)
                size -= branch_size
        branches[owner].append((size, key))
    return tops


@dataclass(frozen=True)
class _Drawing:
    format: Format
    homes: dict[str, tuple[str, Row]]

    def nodes(self, owner: Table, items: tuple[Item, ...], depth: int) -> Iterator[Node]:
        for item in items:
            if isinstance(item, Row):
                yield from self._row(owner, item, depth)
                continue
            look = "value" if isinstance(item, Wildcard) else "group"
            yield Node(depth, look, wording.label(item), item.title, item.min, item.max)
            if isinstance(item, Group):
                yield from self.nodes(owner, item.items, depth + 1)

    def _row(self, owner: Table, row: Row, depth: int) -> Iterator[Node]:
        table = self.format.tables.get(row.table)
        home_table, home_row = self.homes.get(row.table, ("", None))
        is_home = home_table == owner.key and home_row is row
        look = "table" if table else "attribute" if row.kind is Kind.ATTRIBUTE else "value"
        title = row.title or (table.title if table else "")
        name = ""
        if table and table.items and not is_home:
            name = f"→ {row.table}"
        elif table and row.table != row.code and len(self.format.parents[row.table]) > 1:
            name = row.table
        yield Node(depth, look, wording.label(row), title, row.min, row.max, name)
        if table and is_home:
            yield from self.nodes(table, table.items, depth + 1)
