"""Where a row that is gone may have gone to. This is only ever a hint."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher

from ..model import Format, Row, Table

_ALIKE, _ALIKE_WITH_SAME_CODE = 0.8, 0.5


def _first_paths(format_: Format) -> dict[str, str]:
    """The shortest path to each table."""
    paths = {format_.root.table: f"/{format_.root.code}"}
    pending = [format_.root_table]
    for table in pending:
        for row in table.rows:
            if row.table and row.table not in paths:
                paths[row.table] = f"{paths[table.key]}/{row.step}"
                pending.append(format_.tables[row.table])
    return paths


class Moves:
    def __init__(self, new: Format, kept: set[int]) -> None:
        """``kept`` has the identities of the rows of ``new`` that continue an old one."""
        self._paths = _first_paths(new)
        self._fresh = [
            (table, row)
            for table in new.tables.values()
            for row in table.rows
            if id(row) not in kept
        ]

    def heir(self, gone: Row, home: Table) -> str:
        """A new row of the same table with much the same title, or one elsewhere of that code."""
        return max(self._candidates(gone, home), default=(0, ""))[1]

    def _candidates(self, gone: Row, home: Table) -> Iterator[tuple[float, str]]:
        for table, row in self._fresh if gone.title else ():
            if table is home or row.code == gone.code:
                score = SequenceMatcher(None, gone.title, row.title, autojunk=False).ratio()
                if score >= (_ALIKE if table is home else _ALIKE_WITH_SAME_CODE):
                    yield score, f"{self._paths[table.key]}/" * (table is not home) + row.step
