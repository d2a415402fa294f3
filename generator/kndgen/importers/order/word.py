"""The text of a .docx: a line for each paragraph and for each row of a table."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from lxml import etree

CELL, BREAK = "\x1f", "\v"  # between a row's cells, and between a cell's lines

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SIGNS = {f"{_W}tab": " ", f"{_W}br": BREAK, f"{_W}cr": BREAK, f"{_W}noBreakHyphen": "-"}
_WRAPPERS = {f"{_W}{name}" for name in ("sdt", "sdtContent", "customXml", "ins", "moveTo")}
_NOT_TEXT = {f"{_W}{name}" for name in ("pPr", "del", "moveFrom", "drawing", "pict", "object")}
_LARGEST = 500_000_000  # bytes, unpacked


class WordError(ValueError):
    pass


def read(data: bytes) -> str:
    try:
        import docx
    except ImportError:
        raise WordError(
            "reading .docx needs python-docx: install kndgen[docx], or save the order as text"
        ) from None
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _LARGEST:
                raise WordError(f"the document unpacks to more than {_LARGEST} bytes")
        body = docx.Document(io.BytesIO(data)).element.body
    except WordError:
        raise
    except (zipfile.BadZipFile, zlib.error, etree.LxmlError, EOFError) as error:
        raise WordError(f"not a .docx, or a damaged one: {error}") from None
    except (KeyError, ValueError, AttributeError, RuntimeError):
        raise WordError("a ZIP archive, but not a Word document") from None
    return "\n".join(_blocks(body))


def _children(parent: Any, *names: str) -> Iterator[Any]:
    for child in parent:
        if child.tag in _WRAPPERS:
            yield from _children(child, *names)
        elif child.tag in [f"{_W}{name}" for name in names]:
            yield child


def _blocks(parent: Any) -> Iterator[str]:
    for block in _children(parent, "p", "tbl"):
        if block.tag == f"{_W}p":
            yield _text(block).replace(BREAK, "\n")
            continue
        for cells in _rows(block):
            # A cell across the whole table holds a caption or a remark.
            yield cells[0].replace(BREAK, "\n") if len(cells) == 1 else CELL.join(cells)
        yield ""


def _property(element: Any, path: str, missing: str = "") -> str:
    found = element.find("/".join(_W + step for step in path.split("/")))
    return missing if found is None else str(found.get(f"{_W}val", "on"))


def _text(element: Any) -> str:
    """With tracked changes accepted, and without footnote marks and struck-out words."""
    if element.tag in _NOT_TEXT or str(element.tag).endswith("}AlternateContent"):
        return ""
    if element.tag == f"{_W}r" and (
        _property(element, "rPr/vertAlign") == "superscript"
        or any(_property(element, f"rPr/{p}") in ("on", "1", "true") for p in ("strike", "vanish"))
    ):
        return ""
    if element.tag == f"{_W}t":
        return str(element.text or "").replace("\n", " ")
    return _SIGNS.get(element.tag) or "".join(map(_text, element))


def _number(element: Any, path: str, missing: int) -> int:
    text = _property(element, path)
    return int(text) if text.isdecimal() else missing


def _rows(table: Any) -> list[list[str]]:
    """Each merged cell once. A row that shares its first cell with the one above is part of it."""
    rows: list[dict[int, str]] = []
    for row in _children(table, "tr"):
        if _property(row, "trPr/del"):
            continue
        cells: dict[int, str] = {}
        merged, column = [], _number(row, "trPr/gridBefore", 0)
        for cell in _children(row, "tc"):
            if _property(cell, "tcPr/hMerge", "restart") == "restart":
                cells[column] = BREAK.join(map(_text, cell.iter(f"{_W}p")))
            if _property(cell, "tcPr/vMerge", "restart") != "restart":
                merged.append(column)
            column += _number(cell, "tcPr/gridSpan", 1)
        if rows and merged and merged[0] == min(cells, default=None):
            for column, text in cells.items():
                rows[-1][column] = BREAK.join(filter(None, [rows[-1].get(column), text]))
        elif cells:
            above = {column: rows[-1].get(column, "") for column in merged if rows}
            rows.append({column: text or above.get(column, "") for column, text in cells.items()})
    return [[row[column] for column in sorted(row)] for row in rows]
