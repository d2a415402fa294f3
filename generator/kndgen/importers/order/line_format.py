"""What the order of a line format leaves unsaid: the codes of blocks and of composites' parts."""

from __future__ import annotations

import re
from typing import Any

from ...spec import notation
from ...spec.scope import common
from . import probe
from .links import Sheet
from .rows import Draft, give_value

_SERVICE = "служебн"


def link(sheets: list[Sheet]) -> list[Sheet]:
    """A root, and each table as a block of it."""
    root = Sheet("", "Файл", "Файл", key="Файл")
    root.doubts.append(
        "the order gives blocks no codes; check their codes, uses and closing lines against "
        "its logical model"
    )
    for sheet in sheets:
        key = "СлужЧасть" if _SERVICE in sheet.title.lower() else sheet.code or _code(sheet.title)
        if key in {"Файл", *(other.key for other in sheets)}:
            key += re.sub(r"\W", "_", sheet.number or str(sheets.index(sheet) + 1))
        sheet.key = key
        row = Draft.made_up(code=key, use="О", title=sheet.title)
        root.rows.append(row)
        root.children[row], sheet.parents = sheet, [root]
    return [root, *sheets]


def _code(title: str) -> str:
    return "".join(word.capitalize() for word in re.findall("[А-Яа-яЁё]+", title)[:3]) or "Блок"


def end_of(sheet: Sheet) -> dict[str, Any]:
    return {"end": ["###", "@@@"] if sheet.parents else "==="}


def give_line_value(row: Draft, types: dict[str, Any]) -> None:
    said, formats = row.said, notation.composite(row.keys["format"])
    placeholders = re.findall("<([^<>]+)>", row.entry.info.partition("УП")[0])
    said.notes = [note for note in said.notes if re.sub(r"<[^<>]*>|[\s,|]", "", note)]
    if len(formats) > 1:
        _composite(row, formats, placeholders)
        return
    if len(said.notes) == 1 and re.fullmatch("[0-9А-ЯA-Z.]+", said.notes[0]) and not said.values:
        said.values = {said.notes.pop(): ""}
    composites = {table.get("notation") for table in common("line")["tables"].values()}
    if row.keys["format"] not in composites - {None}:
        if fault := probe.fault({"format": row.keys["format"]}, "line"):
            row.doubt(f"{fault.partition(';')[0]}; taken as a text")
            row.keys["format"] = re.sub(r"[DI][0-9]?\(", "T(", row.keys["format"])
        give_value(row, types, "line")


def _composite(row: Draft, formats: list[str], titles: list[str]) -> None:
    for name, table in common("line")["tables"].items():
        if [part.get("format") for part in table["rows"]] == formats:
            row.keys["type"] = str(name)
            return
    if faults := [fault for word in formats if (fault := probe.fault({"format": word}, "line"))]:
        row.doubt(f"the format «{row.keys['format']}» is not understood: {faults[0]}")
        row.keys["format"] = "T(1000)"
        return
    codes = [_code(title) for title in titles]
    if len(set(codes)) != len(formats) or len(codes) != len(formats):
        codes = titles = [f"Часть{number}" for number in range(1, len(formats) + 1)]
    row.keys["parts"] = [{"code": c, "title": t} for c, t in zip(codes, titles, strict=True)]
    row.doubt("the order gives the parts no codes; check those made up here")
