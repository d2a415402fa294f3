"""From rows as printed to one entry for each element."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from . import cells, remarks
from .cells import Cells
from .layouts import letters
from .sections import Section
from .word import BREAK

_FOOTNOTE_MARK = re.compile(r"\s*(?:[¹²³⁴-⁹]+|<[*0-9]+>)")
# A capital starts another title, but not in the name of a law or of the state.
_NO_NAME = r"(?!\w+(?:ого|[кн]ой|ом|ым)\b|Федерац)"
_TITLE_ENDS = (r"\|", rf"\||\n{_NO_NAME}", rf"(?<=[а-я)])\s+(?=[А-Я][а-я]){_NO_NAME}", r"[|\n]")
_BAR_LOST = "the order joins the elements of a choice with |, and here it is lost"


@dataclass(eq=False)
class Entry:
    title: str
    code: str
    kind: str
    format: str
    use: str
    info: str = ""
    or_next: bool = False  # it and the next entry are sides of one choice
    bar_is_lost: bool = False
    doubts: list[str] = field(default_factory=list)

    @property
    def is_complex(self) -> bool:
        return letters(self.kind) in ("с", "аг")

    def guess_choice(self, reason: str) -> None:
        self.or_next = self.bar_is_lost = True
        self.doubts.append(f"taken as a choice with the next row, as {reason}: {_BAR_LOST}")


def entries_of(section: Section) -> list[Entry]:
    found = [entry for row in _whole_rows(section) for entry in _elements(row, section.syntax)]
    for before, entry in pairwise(found):
        if entry.title.startswith("|"):
            before.or_next = True
        _return_reference(before, entry)
    for entry in found:
        entry.title = " ".join(entry.title.strip("| \n").split())
    return found


def _whole_rows(section: Section) -> list[Cells]:
    """The rows, each with what a page break cut off it."""
    rows: list[Cells] = []
    for row in section.rows:
        for column in cells.XML_COLUMNS:
            text = getattr(row, column).replace(BREAK, "\n")
            setattr(row, column, _FOOTNOTE_MARK.sub("", text).strip())
        last = rows[-1] if rows else None
        is_repeat = last and row.starts_page and (last.code, last.kind) == (row.code, row.kind)
        if last and is_repeat and row.code:
            last.info = f"{last.info}\n{row.info}" if row.info != last.info else last.info
        elif last and _is_rest(row, last):
            for column in cells.XML_COLUMNS:
                setattr(last, column, f"{getattr(last, column)}\n{getattr(row, column)}".strip())
        elif row.code or row.kind or row.use:
            if last and row.starts_page:
                _return_remarks(last, row)
            rows.append(row)
    return rows


def _is_rest(row: Cells, last: Cells) -> bool:
    """Whether ``row`` is no element by itself. After a page break it may hold a word's end."""
    if not (row.kind or row.use or row.format):
        return not row.code or not row.title[:1].isupper()
    return not row.code and (not row.title[:1].isupper() or not (last.kind or last.use))


def _return_remarks(last: Cells, row: Cells) -> None:
    """A scan puts the end of a cell into the first row of the next page."""
    if last.info and not last.info.endswith((".", ">")) and row.info[:1].islower():
        own = remarks.OPENING.search(row.info)
        at = own.start() if own else len(row.info)
        last.info, row.info = f"{last.info} {row.info[:at]}".strip(), row.info[at:]
        last.doubts.append(f"the end of its remarks stood in the row of {row.code}, on a new page")
        row.doubts.append(f"after a page break, the start of its remarks was given to {last.code}")


def _return_reference(before: Entry, entry: Entry) -> None:
    """One cell of a choice, cut in the wrong place: the reference belongs to the row above."""
    first = remarks.REFERENCE.match(entry.info)
    has_own = first and (remarks.REFERENCE.search(entry.info, first.end()) or not entry.is_complex)
    if first and has_own and before.is_complex and not remarks.REFERENCE.search(before.info):
        before.info, entry.info = f"{before.info}\n{first[0]}", entry.info[first.end() :].strip()
        if not before.or_next:
            before.guess_choice("the two share one cell of remarks")


def _elements(row: Cells, syntax: str) -> Iterator[Entry]:
    codes, kinds, uses = map(cells.words, (row.code, row.kind, row.use))
    is_choice = len(codes) > 1 and (len(kinds) > 1 or len(uses) > 1 or "|" in row.title + row.code)
    if not is_choice or syntax == "line":
        title = remarks.unwrapped(row.title).replace("\n", " ")
        or_next = title.endswith("|") or row.code.endswith("|")
        code = "".join(codes)
        if len(codes) > 1:
            code = re.sub(r"-\s+(?=[а-я])|[\s|]", "", row.code)
            row.doubts.append(f"the code is printed in pieces: «{' '.join(codes)}»")
        yield Entry(
            title, code, row.kind, row.format, row.use, row.info, or_next, False, row.doubts
        )
        return
    titles = _titles(row.title, len(codes))
    members = [
        Entry(_nth(titles, at) or row.title, code, _nth(kinds, at), "", _nth(uses, at), "", True)
        for at, code in enumerate(codes)
    ]
    first = members[0]
    first.doubts += row.doubts
    members[-1].or_next = row.title.endswith("|")
    if "|" not in row.title + row.code:
        first.guess_choice("the two share one row")
    if not titles:
        first.doubts.append(f"the titles of {', '.join(codes)} could not be told apart")
    if not {len(kinds), len(uses)} <= {1, len(codes)}:
        first.doubts.append(f"{len(codes)} codes have {len(kinds)} kinds and {len(uses)} uses")
    _share_formats(row.format, members)
    _share_remarks(row.info, members)
    yield from members


def _nth(texts: list[str], at: int) -> str:
    return texts[min(at, len(texts) - 1)] if texts else ""


def _titles(text: str, count: int) -> list[str]:
    text = remarks.unwrapped(text)
    for boundary in _TITLE_ENDS:
        parts = [part.strip() for part in re.split(boundary, text) if part.strip()]
        if len(parts) == count:
            return parts
    return []


def _share_formats(text: str, members: list[Entry]) -> None:
    simple = [member for member in members if not member.is_complex]
    formats = [line for line in text.split("\n") if line.strip(" |")]
    if len(formats) != len(simple):
        formats = cells.FORMAT.findall(text)
    if len(formats) not in (0, len(simple)):
        members[0].doubts.append(f"the formats «{' '.join(formats)}» do not match the codes")
    for at, member in enumerate(simple):
        member.format = _nth(formats, at).strip(" |")


def _share_remarks(text: str, members: list[Entry]) -> None:
    """A choice has one cell of remarks, which tells of its elements in their order."""
    at = 0
    statements = remarks.statements(text)
    for statement, following in zip(statements, [*statements[1:], ""], strict=False):
        is_type = remarks.TYPE.match(statement)
        later = range(at, len(members))
        if remarks.REFERENCE.match(statement) or (is_type and remarks.REFERENCE.match(following)):
            free = [n for n in later if not remarks.REFERENCE.search(members[n].info)]
            fitting = [n for n in free if members[n].is_complex]
        elif is_type or remarks.VALUES.match(statement):
            pattern = remarks.TYPE if is_type else remarks.VALUES
            free = [n for n in later if not pattern.search(members[n].info)]
            fitting = [n for n in free if not members[n].is_complex] or free
            suited = [n for n in fitting if remarks.suits(statement, members[n].format)]
            fitting = sorted(suited or fitting, key=lambda n: "=" not in members[n].format)
            to_come = sum(bool(pattern.match(s)) for s in statements) - sum(
                bool(pattern.search(member.info)) for member in members
            )
            if len(suited) > to_come:
                members[fitting[0]].doubts.append(f"«{statement}» may be meant for another side")
        else:
            fitting = [at]
        at = fitting[0] if fitting else at
        members[at].info = f"{members[at].info}\n{statement}".strip()
