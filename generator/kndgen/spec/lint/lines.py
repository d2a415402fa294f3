"""What holds for one syntax alone."""

from __future__ import annotations

import re

from ...model import Format, Group, Row, Table, Wildcard
from ...model.paths import Spot, Walker
from ..scope import Scope
from .structure import groups

_XML_ONLY = ("namespace", "qualified", "schema", "text", "any_attributes")
_LINE_ONLY = ("end", "join", "notation")


def syntax_keys(format_: Format, scope: Scope) -> None:
    foreign = _LINE_ONLY if format_.syntax == "xml" else _XML_ONLY
    for node in (scope.spec, *scope.spec.get("tables", {}).values()):
        for key in node:
            if key in foreign:
                scope.problems.error(key.place, f"{key} has no use in the {format_.syntax} syntax")


def layout(format_: Format, scope: Scope) -> None:
    if format_.syntax != "line":
        return
    walker = Walker(format_)
    for table in format_.tables.values():
        for item in (*table.items, *groups(table.content)):
            if isinstance(item, Wildcard) or (
                isinstance(item, Group) and (item.listed or item.kind == "all")
            ):
                message = "a line format has no wildcard, no `all` and no repeated group"
                scope.problems.error(item.place, f"{message}; repeat a block instead")
        for row in table.rows:
            if any(inner is row for inner in walker.below(Spot((row,)))):
                scope.problems.error(row.place, f"{row.code} holds itself")
            elif not _is_encodable(row.code, format_):
                scope.problems.error(row.place, f"{row.code} is not in {format_.write_encoding}")
        (_block if table.join is None else _composite)(format_, table, scope)


def _is_encodable(text: str, format_: Format) -> bool:
    return text.encode(format_.write_encoding, "ignore").decode(format_.write_encoding) == text


def _block(format_: Format, table: Table, scope: Scope) -> None:
    error = scope.problems.error
    inner = [(row, format_.tables.get(row.table)) for row in table.rows]
    blocks = [(row, part) for row, part in inner if part and part.join is None]
    if blocks and len(blocks) < sum(bool(part or row.value) for row, part in inner):
        error(table.place, f"table {table.key} holds either lines or blocks, not both")
    for separator in table.end:
        if not re.fullmatch("[!-9;-~]+", separator):
            error(table.place, f"«{separator}» cannot be a separator; write one such as '###'")
    if not table.end and not blocks:
        error(table.place, f"block {table.key} needs `end`, such as end: '###' (in quotes)")
    for row, _ in blocks:
        if row.notation or row.may_be_empty:
            error(row.place, f"{row.code} is a block; for a composite give its table join: ','")
    for row, part in inner:
        # A row that lists its own parts has been compared with them already.
        if part and part.join == "," and part.rows and part.place != row.place:
            formats = ", ".join(piece.notation for piece in part.rows)
            if "," in row.notation and row.notation.removesuffix(" | E") != formats:
                error(row.place, f"the format contradicts type {part.key}, which is {formats}")


def _composite(format_: Format, table: Table, scope: Scope) -> None:
    if table is format_.root_table or table.end or not table.items:
        scope.problems.error(table.place, f"composite {table.key} has parts, and is no block")
    for item in table.items:
        if not isinstance(item, Row) or item.value is None or item.repeats:
            scope.problems.error(item.place, "a composite's part is one simple value")
        elif table.join == "" and (item.value.min_length != item.value.max_length or not item.min):
            message = (
                f"part {item.code} must be required and of one length, as nothing divides them"
            )
            scope.problems.error(item.place, message)
