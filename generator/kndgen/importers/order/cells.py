"""Telling a row's columns by what they hold, where their places cannot be trusted."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ...spec import notation

XML_COLUMNS = ("title", "code", "kind", "format", "use", "info")
LINE_COLUMNS = ("title", "use", "format", "code", "info")

FORMAT = re.compile(r"[TТNKКDIEЕ][0-8]? ?\([^()]*\)?|(?<![^\s|,])[TТNEЕ](?![^\s|,])")
_CODE = re.compile(r"[^:()]+")


@dataclass
class Cells:
    """One row of a table, as printed. It may hold several elements, or the rest of the last."""

    title: str = ""
    code: str = ""
    kind: str = ""
    format: str = ""
    use: str = ""
    info: str = ""
    starts_page: bool = False
    doubts: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Anchor:
    """The short columns of a row among a list of texts: from ``start`` and before ``end``."""

    start: int
    end: int
    cells: Cells
    is_whole: bool


def words(text: str) -> list[str]:
    return re.sub(r"[|;,]|\s/\s", " ", text).split()


def _all_parse(parse: Callable[[str], str], text: str) -> bool:
    try:
        return len(text) < 200 and bool([parse(word) for word in words(text)])
    except notation.NotationError:
        return False


def is_kind(text: str) -> bool:
    return not any(map(str.islower, text)) and _all_parse(notation.kind, text)


def is_use(text: str, syntax: str = "xml") -> bool:
    return _all_parse(lambda word: notation.use(word, syntax), text)


def is_format(text: str) -> bool:
    return bool(FORMAT.search(text)) and not FORMAT.sub("", text).strip(" \n|,;")


def is_code(text: str) -> bool:
    return bool(words(text)) and all(map(_CODE.fullmatch, words(text)))


def is_plausible(cells: Cells, syntax: str) -> bool:
    has_kind = syntax == "line" or is_kind(cells.kind)
    return is_code(cells.code) and has_kind and is_use(cells.use, syntax)


def _run(texts: Sequence[str], at: int, fits: Callable[[str], bool], most: int = 99) -> int:
    """Where a run of texts that fit ends; blank ones may be among them."""
    end, count = at, 0
    for index in range(at, len(texts)):
        if words(texts[index]):
            if count >= most or not fits(texts[index]):
                break
            end, count = index + 1, count + len(words(texts[index]))
    return end


def anchor_at(texts: Sequence[str], at: int, syntax: str, join: str) -> Anchor | None:
    """The row whose kind (in a line format, whose use) starts at ``texts[at]``."""

    def joined(start: int, end: int) -> str:
        return join.join(text for text in texts[start:end] if text.strip())

    if syntax == "line":
        end = _run(texts, at + 1, is_format)
        if not (is_use(texts[at], syntax) and at + 1 < end < len(texts) and is_code(texts[end])):
            return None
        cells = Cells(use=texts[at], format=joined(at + 1, end), code=texts[end])
        return Anchor(at, end + 1, cells, True)
    if not at or not is_kind(texts[at]):
        return None
    formats = _run(texts, at, is_kind)
    count = len(words(joined(at, formats)))
    uses = _run(texts, formats, is_format)
    end = _run(texts, uses, is_use, count)
    start = at
    while start and len(words(joined(start, at))) < count:
        if words(texts[start - 1]) and not is_code(texts[start - 1]):
            break
        start -= 1
    if end == formats or not words(joined(start, at)):
        return None
    cells = Cells(
        code=joined(start, at),
        kind=joined(at, formats),
        format=joined(formats, uses),
        use=joined(uses, end),
    )
    return Anchor(start, end, cells, len(words(cells.use)) >= count)


def anchors(texts: Sequence[str], syntax: str, join: str = "\n") -> list[Anchor]:
    found: list[Anchor] = []
    for at in range(len(texts)):
        taken = found[-1].end if found else 0
        if at >= taken and (anchor := anchor_at(texts, at, syntax, join)) and anchor.start >= taken:
            found.append(anchor)
    return found


def by_place(texts: Sequence[str], columns: Sequence[str]) -> Cells:
    cells = Cells()
    for column, text in zip(columns, texts, strict=False):
        if column:
            setattr(cells, column, text.strip())
    return cells
