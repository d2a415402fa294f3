"""Sets of characters, as sorted ranges of code points."""

from collections.abc import Iterable
from functools import cache
from itertools import groupby

# The one Unicode database that is the same in every Python, so that output is too.
from unicodedata import ucd_3_2_0

Ranges = tuple[tuple[int, int], ...]

_LAST = 0x10FFFF
_BLOCKS = {
    "IsBasicLatin": (0x00, 0x7F),
    "IsLatin-1Supplement": (0x80, 0xFF),
    "IsLatinExtended-A": (0x100, 0x17F),
    "IsGreek": (0x370, 0x3FF),
    "IsCyrillic": (0x400, 0x4FF),
    "IsGeneralPunctuation": (0x2000, 0x206F),
    "IsCurrencySymbols": (0x20A0, 0x20CF),
    "IsLetterlikeSymbols": (0x2100, 0x214F),
}


def of(characters: str) -> Ranges:
    return union((ord(c), ord(c)) for c in characters)


def union(ranges: Iterable[tuple[int, int]]) -> Ranges:
    merged: list[tuple[int, int]] = []
    for low, high in sorted(ranges):
        if merged and low <= merged[-1][1] + 1:
            merged[-1] = (merged[-1][0], max(high, merged[-1][1]))
        else:
            merged.append((low, high))
    return tuple(merged)


def complement(ranges: Ranges) -> Ranges:
    starts = [0, *(high + 1 for _, high in ranges)]
    ends = [*(low - 1 for low, _ in ranges), _LAST]
    return tuple((low, high) for low, high in zip(starts, ends, strict=True) if low <= high)


def minus(ranges: Ranges, others: Ranges) -> Ranges:
    return complement(union(complement(ranges) + others))


def contains(ranges: Ranges, character: str) -> bool:
    return any(low <= ord(character) <= high for low, high in ranges)


@cache
def _categories() -> list[tuple[str, int, int]]:
    runs = []
    for category, run in groupby(range(0x30000), lambda code: ucd_3_2_0.category(chr(code))):
        codes = list(run)
        runs.append((category, codes[0], codes[-1]))
    return runs


@cache
def named(name: str) -> Ranges:
    """The characters of ``\\p{name}``; none if the name is unknown."""
    if name in _BLOCKS:
        return (_BLOCKS[name],)
    return union((low, high) for kind, low, high in _categories() if name in (kind, kind[0]))


@cache
def escape(letter: str) -> Ranges:
    """The characters of ``\\s``, ``\\d``, ``\\w``, ``\\i`` or ``\\c``, or of their capitals."""
    if letter.isupper():
        return complement(escape(letter.lower()))
    if letter == "s":
        return of(" \t\n\r")
    if letter == "d":
        return named("Nd")
    if letter == "w":
        # Unassigned code points stay in: characters newer than the database are among them.
        return complement(union(r for n in ("P", "Z", "Cc", "Cf", "Co") for r in named(n)))
    start = union(minus(named("L"), union(of("ªµº") + named("Lm"))) + named("Nl") + of("_:"))
    return start if letter == "i" else union(start + named("Nd") + named("M") + of(".-·"))
