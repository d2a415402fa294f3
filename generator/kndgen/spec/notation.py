"""The notation of the orders' tables, however it was typed or pasted."""

from __future__ import annotations

import re
from dataclasses import dataclass

_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-")
_LETTERS = str.maketrans("ACOHNKMYUP0", "АСОННКМУУПО")
_FORMAT_LETTERS = str.maketrans("ТКЕІ", "TKEI")
_PICTURE_FIELDS = {
    "ГГГГ": "%Y",
    "YYYY": "%Y",
    "GGGG": "%Y",
    "ДД": "%d",
    "DD": "%d",
    "ЧЧ": "%H",
    "HH": "%H",
}


class NotationError(ValueError):
    pass


def _plain(text: str) -> str:
    return re.sub("[\\s\u00ad\u200b\ufeff]", "", text).translate(_DASHES).upper()


def kind(text: str) -> str:
    letters = _plain(text).translate(_LETTERS)
    if letters not in ("С", "П", "А", "АГ"):
        raise NotationError(f"kind «{text}» is none of С, П, А, АГ")
    return letters


def use(text: str, syntax: str = "xml") -> str:
    """The letters in Cyrillic, the first of them О or Н (or, in a line format, У or П)."""
    letters = _plain(text).translate(_LETTERS)
    first, more = ("ОНУП", "КМ") if syntax == "line" else ("ОН", "КМУ")
    if not re.fullmatch(f"[{first}][{more}]*", letters) or len(set(letters)) < len(letters):
        raise NotationError(
            f"use «{text}» is not {' or '.join(first)}, followed by any of {', '.join(more)}"
        )
    return letters


def _span(text: str) -> tuple[int, int | None] | None:
    if found := re.fullmatch("=([0-9]{1,9})", text):
        return int(found[1]), int(found[1])
    if found := re.fullmatch("([0-9]{1,9})-([0-9]{0,9})", text):
        least, most = int(found[1]), int(found[2]) if found[2] else None
        if most is not None and most < least:
            raise NotationError(f"{text} runs backwards; did you mean {most}-{least}?")
        return least, most
    return None


def count(text: str) -> tuple[int, int | None]:
    plain = _plain(text)
    found = _span("=" + plain if plain.isdigit() else plain)
    if found is None or found[1] == 0:
        raise NotationError(f"count «{text}» is not like 2-5, 2- or =3")
    return found


@dataclass(frozen=True)
class Word:
    """One format, such as T(1-255) or N(17.2). For N, ``most`` is m and ``fraction`` is k."""

    text: str
    letter: str
    least: int = 0
    most: int | None = None
    fraction: int | None = None


def _split(text: str, separator: str) -> list[str]:
    plain = re.sub("T[OО]", "T0", _plain(text).translate(_FORMAT_LETTERS))
    plain = re.sub(r"\(([0-9]*),([0-9]+)\)", r"(\1.\2)", plain)
    return plain.split(separator)


def alternatives(text: str, syntax: str = "xml") -> list[Word]:
    parse = _line_word if syntax == "line" else _xml_word
    return [parse(word, text) for word in _split(text, "|")]


def composite(text: str) -> list[str]:
    """The formats of a composite's parts; one format if it is no composite."""
    return _split(text, ",")


def _number(word: str) -> Word | None:
    found = re.fullmatch(r"N(?:\((?=[0-9.])([1-9][0-9]{0,2})?(?:\.([0-9]{1,3}))?\))?", word)
    if not found:
        return None
    most, fraction = (None if number is None else int(number) for number in found.groups())
    if most is not None and fraction is not None and fraction > most:
        raise NotationError(f"{word} has more digits after the point than in all")
    return Word(word, "N", most=most, fraction=fraction)


def _xml_word(word: str, whole: str) -> Word:
    if word == "T":
        return Word(word, "T")
    inside = re.fullmatch(r"T\((.*)\)", word)
    if inside and (span := _span(inside[1])):
        return Word(word, "T", *span)
    if number := _number(word):
        return number
    hint = "; write T, T(n-k), T(n-), T(=k), N(m) or N(m.k), and | between alternatives"
    if inside and inside[1].isdigit():
        hint = f"; did you mean T(1-{inside[1]}) or T(={inside[1]})?"
    elif re.search(r"\)[TN]", word):
        hint = "; put | between alternatives"
    raise NotationError(f"format «{whole}» is not understood{hint}")


def _line_word(word: str, whole: str) -> Word:
    if re.fullmatch(r"E(\(0\))?", word):
        return Word("E", "E")
    if number := _number(word):
        return number
    if found := re.fullmatch(r"(T[012]?|D|K|I[1-8])\((=?)([1-9][0-9]{0,8})\)", word):
        return Word(word, found[1], int(found[3]) if found[2] else 1, int(found[3]))
    raise NotationError(
        f"format «{whole}» is not understood; write T, T0, T1, T2, N, D, K or I1 to I8 with the "
        "greatest length in brackets, N(m.k) or E"
    )


def picture(text: str) -> str:
    """``ДД.ММ.ГГГГ`` as a strftime format. ММ after ЧЧ is minutes."""
    result = ""
    for token in re.findall("ГГГГ|YYYY|GGGG|[ДDЧHМMСCS]{2}|.", text.strip()):
        if token in ("ММ", "MM"):
            result += "%M" if result.rstrip(".:- ").endswith("%H") else "%m"
        elif token in ("СС", "CC", "SS"):
            result += "%S"
        else:
            result += _PICTURE_FIELDS.get(token, token if token in ".:-/ T" else "%?")
    fields = "".join(sorted(re.findall("%(.)", result)))
    if fields not in ("Ydm", "HMS", "HM", "HMSYdm", "HMYdm"):
        raise NotationError(f"picture «{text}» is not a whole date or time, as ДД.ММ.ГГГГ is")
    return result
