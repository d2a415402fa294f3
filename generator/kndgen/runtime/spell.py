"""From a Python value to its text.

A value that has no text does not stop the writer. It gets a marker in its place, which the check
of the output turns into a finding with a path, beside all the others.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time
from decimal import Decimal
from types import GeneratorType
from typing import Any, NamedTuple, TypeVar, cast

from . import hints, values
from .findings import UsageError
from .report import Report
from .tree import Node

MARKER = "\ufdd0\ufdd1"
WRONG_OBJECT = "unwritable"  # the attribute that holds the marker of a whole element

ILLEGAL = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
find_illegal = re.compile(f"[{ILLEGAL}]").search
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]|&#x0*(1?[0-9A-Fa-f]);|&#0*([0-9]{1,2});")
_STAND_INS = 0x10FF00
_find_stand_in = re.compile(f"[{chr(_STAND_INS)}-{chr(_STAND_INS + 0x1F)}]").search
_LARGEST_EXPONENT = 10_000
_USED_UP = "an iterator of rows was used up when the document was last written or checked"

T = TypeVar("T")


class NotAList(NamedTuple):
    value: object


class _Once:
    """An iterator that tells of a second use, which would silently give no rows."""

    def __init__(self, rows: Iterator[Any]) -> None:
        self._rows: Iterator[Any] | None = rows

    def __iter__(self) -> Iterator[Any]:
        rows, self._rows = self._rows, None
        if rows is None:
            raise UsageError(_USED_UP)
        return rows


def lazy(rows: Iterable[T]) -> list[T]:
    """Lets a list field take an iterator. Writing or checking the document uses it up."""
    return cast("list[T]", _Once(rows) if isinstance(rows, Iterator) else rows)


def each(rows: Any) -> Iterable[Any]:
    if rows is None:
        return ()
    if isinstance(rows, GeneratorType) and rows.gi_frame is None:
        raise UsageError(_USED_UP)
    is_list = isinstance(rows, Iterable) and not isinstance(rows, str | bytes | dict)
    return rows if is_list else [NotAList(rows)]


def marker(rule: str, words: hints.Pair, value: str) -> str:
    return MARKER + "-".join(text.encode(errors="replace").hex() for text in (rule, *words, value))


def wrong(value: object, expected: str, hint: hints.Pair = hints.NOTHING) -> str:
    if isinstance(value, NotAList):
        value, expected = value.value, "list"
    shown = str(value) if isinstance(value, str | float | bool | date | time | Decimal) else ""
    found = f"{type(value).__name__} {hints.quoted(shown) if shown else ''}".strip()
    words = (
        f"expected a Python {expected}; found {found}{hint[0]}",
        f"ожидается тип Python {expected}; получено: {found}{hint[1]}",
    )
    return marker("python-type", words, shown)


def with_stand_ins(markup: str) -> str:
    """XML that a parser takes, with a private character for each control one."""

    def stand_in(found: re.Match[str]) -> str:
        code = int(found[1], 16) if found[1] else int(found[2]) if found[2] else ord(found[0])
        return chr(_STAND_INS + code) if code < 0x20 and find_illegal(chr(code)) else found[0]

    return _CONTROL.sub(stand_in, markup)


def report_markers(top: Node, report: Report) -> None:
    for node in top.iter("*"):
        for attribute, text in [("", node.text or ""), *node.items()]:
            if re.fullmatch(MARKER + "(?:[0-9a-f]{2})*(?:-(?:[0-9a-f]{2})*){3}", text):
                pieces = text[len(MARKER) :].split("-")
                rule, en, ru, value = (bytes.fromhex(p).decode(errors="replace") for p in pieces)
                attribute = "" if attribute == WRONG_OBJECT else attribute
                report.add(rule, (en, ru), node, attribute, value=value or None)
                report.muted.add((node, attribute))
            elif found := _find_stand_in(text):
                plain = text.translate({_STAND_INS + code: code for code in range(0x20)})
                at = found.start()
                words = hints.about_character(plain[at], at + 1)
                report.add("character", words, node, attribute, value=plain)
                report.muted.add((node, attribute))


def text(value: object) -> str:
    if not isinstance(value, str):
        return wrong(value, "str")
    if found := find_illegal(value):
        words = hints.about_character(found[0], found.start() + 1)
        return marker("character", words, value)
    return str.__str__(value)


def integer(value: object) -> str:
    if not isinstance(value, int) or isinstance(value, bool):
        return wrong(value, "int")
    return f"{value:d}" if value.bit_length() < 999 else format(Decimal(value), "f")


def decimal(value: object) -> str:
    if type(value) is Decimal and "E" not in (plain := str(value)):
        return plain
    if isinstance(value, Decimal):
        spelling: str = getattr(value, "spelling", "")
        is_huge = abs(value.adjusted()) > _LARGEST_EXPONENT
        return spelling or (str(value) if is_huge else format(value, "f"))
    if isinstance(value, int) and not isinstance(value, bool):
        return integer(value)
    hint = "; a float cannot hold an amount exactly", "; float не хранит сумму точно"
    return wrong(value, "Decimal", hint if isinstance(value, float) else hints.NOTHING)


def floating(value: object) -> str:
    if not isinstance(value, float):
        return integer(value) if isinstance(value, int) else wrong(value, "float")
    return float.__repr__(value).replace("inf", "INF").replace("nan", "NaN")


def boolean(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else wrong(value, "bool")


def moment(value: object, kind: str, picture: str = "") -> str:
    """``kind`` is date, time or datetime. Without a ``picture``, it is spelt as XSD does."""
    own = (
        "datetime" if isinstance(value, datetime) else "date" if isinstance(value, date) else "time"
    )
    if not isinstance(value, date | time) or own != kind:
        return wrong(value, f"datetime.{kind}")
    if not picture:
        return values.spell_moment(value)
    spelling = values.spell_pictured(value, picture)
    if values.pictured(spelling, picture) != value:
        words = (
            f"{value} would be cut to {spelling}; take off what the format cannot hold",
            f"{value} было бы усечено до {spelling}; уберите то, чего формат не хранит",
        )
        return marker("time", words, str(value))
    return spelling
