"""Finding a text that one value takes and another refuses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from itertools import chain

from .. import facets
from ..model import Value
from . import languages
from .languages import Term

_DECIMAL = r"[+\-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_SPELLINGS = {
    "integer": r"[+\-]?[0-9]+",
    "decimal": _DECIMAL,
    "float": _DECIMAL + r"([eE][+\-]?[0-9]+)?|-?INF|NaN",
    "boolean": "true|false|1|0",
}
_MOMENTS = tuple(
    datetime(year, month, day, hour, 59, 59)
    for year, month, day, hour in ((2020, 12, 31, 23), (1000, 1, 1, 0), (9999, 1, 1, 0))
)
_HUGE = 40  # digits; more than any built-in integer type has


@dataclass(frozen=True)
class Loss:
    """Valid texts that stop being so. Without an example, that could only not be ruled out."""

    example: str | None = None


def lost(old: Value, new: Value) -> Loss | None:
    """None if ``new`` takes every text that ``old`` does."""
    takes_old, takes_new = facets.judge(old), facets.judge(new)
    doubt = None
    for option in old.alternatives or [old]:
        if option in (new, *new.alternatives) and not _is_narrowed(new):
            continue
        plain = [*_listed(old), *_listed(option), *_extremes(option, new)]
        for text in chain(plain, _padded(plain, option)):
            if not takes_old(text) and takes_new(text):
                return Loss(text)
        if old.values or option.values:
            continue
        try:
            for text in _strays(option, new):
                if not takes_old(text) and takes_new(text):
                    return Loss(text)
                if takes_new(text) and not (
                    option.is_number and new.is_number and not new.patterns
                ):
                    doubt = Loss()
        except languages.TooComplexError:
            doubt = Loss()
    return doubt


def _is_narrowed(value: Value) -> bool:
    return bool(value.alternatives) and value != Value(alternatives=value.alternatives)


def _listed(value: Value) -> Iterator[str]:
    texts = [entry.text for entry in value.values]
    yield from texts
    for text in texts:  # other spellings of the same entry
        yield from (f"0{text}", text.swapcase(), f" {text}")


def _extremes(old: Value, new: Value) -> Iterator[str]:
    """Texts at the edges of both values' ranges and digits."""
    sides = (old, new, *new.alternatives)
    limits = [limit for side in sides for _, limit in facets.limits(side)]
    limits += [entry.text for entry in new.values if new.is_number]
    yield from limits
    if picture := old.picture or facets.XSD_PICTURES.get(old.family):
        yield from (moment.strftime(picture) for moment in _MOMENTS)
    elif old.base == "gYear":
        yield from ("2020", "1000", "9999")
    numbers = [Decimal(limit) for limit in limits if re.fullmatch("-?[0-9.]+", limit)]
    steps = [Decimal(1), Decimal(1).scaleb(-(old.fraction or _HUGE // 4))]
    yield from (f"{n + sign * step:f}" for n in numbers for step in steps for sign in (1, -1))
    if not old.is_number:
        return
    yield from ("0", "1", "-1", "0.1", "1.0", "01", "+1", "1.", " 1")
    most = _HUGE + max(side.digits or 0 for side in sides)
    for size in range(1, (old.digits or most) + 1):
        places = {0, 1, size - 1, *((side.fraction or 0) + n for side in sides for n in (0, 1))}
        for fraction in sorted(place for place in places if place <= size):
            whole = "9" * (size - fraction)
            text = f"{whole or 0}.{'9' * fraction}" if fraction else whole
            yield from (text, f"-{text}")
    yield from ("0" * most + "1", "1." + "0" * most)


def _padded(texts: list[str], value: Value) -> Iterator[str]:
    """The same numbers with zeros that change nothing, but that an order's N(m.k) counts."""
    for text in texts if value.is_number else ():
        whole, _, fraction = text.partition(".")
        for places in dict.fromkeys([fraction, fraction.ljust(value.fraction or 1, "0")]):
            for size in (0, (value.digits or _HUGE) - len(places)):
                yield f"{whole.zfill(size)}.{places}".rstrip(".")


def _terms(value: Value) -> list[Term]:
    """Languages that every text of ``value`` is in; with its length they are nearly all of it."""
    found = [languages.of_patterns(*group) for group in value.patterns]
    if picture := value.picture or facets.XSD_PICTURES.get(value.family):
        fields = {"%Y": "[1-9][0-9]{3}", "%m": "(0[1-9]|1[0-2])", "%d": "(0[1-9]|1[0-9]|2[0-8])"}
        fields |= {"%H": "([01][0-9]|2[0-3])", "%M": "[0-5][0-9]", "%S": "[0-5][0-9]", ".": r"\."}
        found.append(languages.of_patterns(re.sub(r"%.|\.", lambda m: fields[m[0]], picture)))
    elif value.family in _SPELLINGS:
        found.append(languages.of_patterns(_SPELLINGS[value.family]))
    if value.values and value.family == "text":
        found.append(languages.choice(languages.literal(entry.text) for entry in value.values))
    return found


def _length(value: Value) -> Term:
    return languages.repeat(languages.ANY, value.min_length, value.max_length)


def _strays(old: Value, new: Value) -> Iterator[str]:
    """For each of the limits of ``new``, the shortest text of ``old`` that it may refuse."""
    given, least, most = _terms(old), old.min_length, old.max_length
    searches = [(term, least, most) for term in _terms(replace(new, picture=""))]
    if new.picture and new.picture != old.picture:
        searches.append((_terms(new)[len(new.patterns)], least, most))
    if new.min_length > least:
        searches.append((languages.NOTHING, least, min(new.min_length - 1, most or new.min_length)))
    if new.max_length is not None and (most is None or most > new.max_length):
        searches.append((languages.NOTHING, max(least, new.max_length + 1), most))
    if new.alternatives:
        options = [[*_terms(option), _length(option)] for option in new.alternatives]
        depth = max(map(len, options))
        for at in range(depth):
            union = languages.choice(terms[min(at, len(terms) - 1)] for terms in options)
            searches.append((union, least, most))
    for other, shortest, longest in searches:
        if (text := languages.outside(given, other, shortest, longest)) is not None:
            yield text
    # What no language above shows: white space, digits, and the forms of built-in types.
    for extra in ([], [languages.of_patterns("[1-9]+")], [languages.of_patterns("[^1]+")]):
        for size in {least, most or least}:
            text = languages.outside([*given, *extra], languages.NOTHING, size, most)
            if text is not None and not facets.judge(old)(text):
                yield text
                spaced = (f" {text}", f"{text} ", " " * size, f"\t{text[1:]}", text + " " * _HUGE)
                yield from (other for other in spaced if not facets.judge(old)(other))
