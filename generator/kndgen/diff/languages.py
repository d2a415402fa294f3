"""Whether one regular language lies within another, by Brzozowski's derivatives.

Patterns, file names and the order of a table's elements all come down to this question.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .. import regex
from ..regex import charsets, syntax

_MOST_STATES = 20_000
_READABLE = "1A0aЯя-._ "


class TooComplexError(Exception):
    """The search was given up, so the answer is not known."""


class Term(NamedTuple):
    kind: str  # "chars", "sequence", "choice", "all" or "repeat"
    parts: tuple[Term, ...] = ()
    ranges: charsets.Ranges = ()
    least: int = 0
    most: int = -1  # no limit


EMPTY, NOTHING = Term("sequence"), Term("choice")
ANY = Term("chars", ranges=charsets.complement(()))


def sequence(parts: Iterable[Term]) -> Term:
    flat = tuple(p for part in parts for p in (part.parts if part.kind == "sequence" else [part]))
    return NOTHING if NOTHING in flat else flat[0] if len(flat) == 1 else Term("sequence", flat)


def choice(parts: Iterable[Term]) -> Term:
    flat = {p for part in parts for p in (part.parts if part.kind == "choice" else [part])}
    return flat.pop() if len(flat) == 1 else Term("choice", tuple(sorted(flat)))


def any_order(parts: Iterable[Term]) -> Term:
    """Single symbols, perhaps optional, each once at most."""
    kept = tuple(sorted(part for part in parts if part != EMPTY))
    return sequence(kept) if len(kept) < 2 or NOTHING in kept else Term("all", kept)


def repeat(term: Term, least: int, most: int | None) -> Term:
    if most == 0 or term == EMPTY or (term == NOTHING and not least):
        return EMPTY
    if least == most == 1 or term == NOTHING:
        return term
    return Term("repeat", (term,), least=least, most=-1 if most is None else most)


def literal(text: str) -> Term:
    return sequence(Term("chars", ranges=charsets.of(character)) for character in text)


def of_patterns(*patterns: str) -> Term:
    """What any of the XSD ``patterns`` matches."""
    return choice(_of_node(regex.parse(pattern)) for pattern in patterns)


def _of_node(node: syntax.Node) -> Term:
    if isinstance(node, syntax.Chars):
        return Term("chars", ranges=node.ranges)
    if isinstance(node, syntax.Repeat):
        return repeat(_of_node(node.item), node.least, node.most)
    return choice(sequence(map(_of_node, branch)) for branch in node.branches)


def _may_end(term: Term) -> bool:
    if term.kind == "chars":
        return False
    if term.kind == "repeat" and not term.least:
        return True
    return (any if term.kind == "choice" else all)(map(_may_end, term.parts))


@lru_cache(maxsize=50_000)
def _after(term: Term, character: str) -> Term:
    """What may follow ``character`` in a word of ``term``."""
    parts = term.parts
    if term.kind == "chars":
        return EMPTY if charsets.contains(term.ranges, character) else NOTHING
    if term.kind == "choice":
        return choice(_after(part, character) for part in parts)
    if term.kind == "repeat":
        rest = repeat(parts[0], max(term.least - 1, 0), None if term.most < 0 else term.most - 1)
        return sequence([_after(parts[0], character), rest])
    options = []
    for at, part in enumerate(parts):
        if (inner := _after(part, character)) != NOTHING:
            is_ordered = term.kind == "sequence"
            others = parts[at + 1 :] if is_ordered else [any_order(parts[:at] + parts[at + 1 :])]
            options.append(sequence([inner, *others]))
        if term.kind == "sequence" and not _may_end(part):
            break
    return choice(options)


def _classes(term: Term) -> Iterator[charsets.Ranges]:
    if term.kind == "chars":
        yield term.ranges
    for part in term.parts:
        yield from _classes(part)


def _alphabet(terms: Iterable[Term]) -> list[str]:
    """One character for each set of characters that the terms do not tell apart."""
    classes = {ranges for term in terms for ranges in _classes(term)}
    edges = {edge for ranges in classes for low, high in ranges for edge in (low, high + 1)}
    in_xml = sorted(e for e in edges if 0x20 < e < 0xD800 or 0xE000 <= e <= 0x10FFFF)
    found: dict[tuple[bool, ...], str] = {}
    for character in (*_READABLE, *map(chr, in_xml)):
        found.setdefault(tuple(charsets.contains(c, character) for c in classes), character)
    return list(found.values())


def outside(
    given: Sequence[Term], other: Term, least: int = 0, most: int | None = None
) -> str | None:
    """The shortest word of such a length that all of ``given`` have and ``other`` lacks."""
    if other in given:
        return None
    alphabet = _alphabet([*given, other])
    pending = deque([("", tuple(given), other)])
    seen = set()
    while pending:
        word, ours, theirs = pending.popleft()
        if len(word) >= least and all(map(_may_end, ours)) and not _may_end(theirs):
            return word
        for character in alphabet if len(word) != most else ():
            state = tuple(_after(term, character) for term in ours)
            if NOTHING in state or (rest := _after(theirs, character)) in state:
                continue
            if (key := (state, rest, min(len(word) + 1, least))) not in seen:
                seen.add(key)
                pending.append((word + character, state, rest))
        if len(seen) > _MOST_STATES:
            raise TooComplexError
    return None
