"""An order's way to a draft of a spec."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...problems import Place, Problems
from . import choices, conditions, file_name, line_format, links, sections, suspicions
from .heading import heading
from .links import Sheet
from .rows import give_value
from .source import read_lines, refusal

_REGION = "([0-9]{1}[1-9]{1}|[1-9]{1}[0-9]{1})"
# Orders only name these types, and today's schemas define them more widely than the common ones.
_LATER_TYPES = {
    "КППТип": {
        "title": "Код причины постановки на учет",
        "format": "T(=9)",
        "pattern": _REGION + "([0-9]{2})([0-9A-Z]{2})([0-9]{3})",
    },
    "ИННФЛТип": {
        "title": "Идентификационный номер налогоплательщика - физического лица",
        "format": "T(=12)",
        "pattern": _REGION + "[0-9]{10}",
        "check_digit": "inn",
    },
}


def draft(path: Path, problems: Problems) -> dict[str, Any]:
    """A spec as plain data, with every doubt under a ``review`` key. Raises InputError."""
    preamble, found = sections.split(read_lines(path))
    syntax, printed = _sheets(path, found)
    sheets = links.link(printed) if syntax == "xml" else line_format.link(printed)
    doubts: list[str] = []
    if left := [sheet for sheet in printed if sheet not in sheets]:
        message = f"another format starts at table {left[0].label}; only the first is drafted"
        problems.warn(Place(str(path)), f"{message}, so import a copy with that part alone too")
    if sheets[0].key != "Файл":
        doubts.append(f"the first table, {sheets[0].label}, is taken for the root's")
    types = _read_rows(sheets, syntax, preamble)
    spec = heading(preamble, sheets, path.stem, syntax, doubts)
    later = {
        "file_name": file_name.grammar(preamble, spec["format"], doubts),
        "types": types,
        "tables": {sheet.key: _table(sheet, syntax) for sheet in sheets},
    }
    return _filled({**spec, "review": "; ".join(doubts), **later})


def _sheets(path: Path, found: list[sections.Section]) -> tuple[str, list[Sheet]]:
    """The syntax of the first element table, and all the tables of that syntax."""
    sheets = [(section.syntax, sheet) for section in found if (sheet := Sheet.of(section)).rows]
    if not sheets:
        raise refusal(
            path,
            "no element table was found: expected a header from «Наименование элемента» to "
            "«Дополнительная информация», and rows under it with a cell to a line or with cells "
            "between tabs or |",
            found[0].line if found else 0,
        )
    return sheets[0][0], [sheet for syntax, sheet in sheets if syntax == sheets[0][0]]


def _read_rows(sheets: list[Sheet], syntax: str, preamble: str) -> dict[str, Any]:
    """Completes the rows, and gives the types that they need."""
    types: dict[str, Any] = {}
    for sheet in sheets:
        for row in sheet.rows:
            if syntax == "line" and row not in sheet.children:
                line_format.give_line_value(row, types)
            elif syntax == "xml" and not row.is_complex:
                give_value(row, types, syntax)
            conditions.propose(sheet, row)
    if syntax == "xml":
        suspicions.raise_doubts(sheets, preamble)
        used = {row.keys.get("type") for sheet in sheets for row in sheet.rows}
        types.update({name: dict(keys) for name, keys in _LATER_TYPES.items() if name in used})
    return types


def _table(sheet: Sheet, syntax: str) -> dict[str, Any]:
    keys = {"number": sheet.number, "title": sheet.title, "review": "; ".join(sheet.doubts)}
    end = line_format.end_of(sheet) if syntax == "line" else {}
    return {**_filled(keys), **end, "rows": choices.items(sheet.rows)}


def _filled(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value}
