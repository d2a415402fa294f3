"""The list that follows «Принимает значение». A list that is not surely whole is not taken."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise

_DASH = r"\s*[–—]\s*|\s+-\s*|-\s+"
_QUOTED = r"«[^«»]+»|\"[^\"]+\"|“[^“”]+”"
_VALUE = rf"(?:{_QUOTED}|-?[0-9A-ZА-ЯЁa-z](?:[\w./%+]|-(?=\w))*(?<!\.))"
_ENTRY = re.compile(rf"(?s)\s*[•·]?\s*({_VALUE})(?:{_DASH}|(?<=[0-9])-(?=[а-я]))(.+)")
_NEXT = rf"(?=\s*[•·]?\s*{_VALUE}(?:{_DASH}))"
_NEXT_NUMBER = rf"(?=[0-9]+(?:{_DASH})\D)"
_OPEN = re.compile(
    r"(?i)и так далее|и т\. ?д|\.\.\.|…|\bот [0-9]+ до\b"
    r"|(?:^|[,;|\n])\s*[0-9]+ ?[-–—] ?[0-9]+\b(?! *[а-я%])"
)
_CONDITIONAL = re.compile(r"(?i)[<=]|\bесли\b|\bпри\b|\bдля\b|по умолчанию")


@dataclass
class Listing:
    values: dict[str, str] = field(default_factory=dict)
    doubt: str = ""
    has_more: bool = False  # the text says more than the values and their labels


def goes_on(text: str) -> bool:
    """Whether ``text`` has an entry of a list after a separator."""
    return bool(re.search(rf"[|\n]{_NEXT}|[;,]\s+{_NEXT_NUMBER}|\|\s*$", text))


def read(text: str) -> Listing | None:
    """None if the text only tells where the values come from."""
    text = text.strip().lstrip(":=–— \n").rstrip(". ;")
    has_lead = bool(re.match("[а-я(]", text)) and not re.match(r"[^:\n]*\||(?:без|не)\s", text)
    if has_lead and re.search(r"\bгде\b|\bвиде?\b", text):
        return None  # what follows is the legend of a form
    if has_lead and (found := re.search(rf":\s*{_NEXT_NUMBER}", text)):
        if re.search("[<=]|если", text[: found.start()]):
            return Listing(doubt="values that depend on a condition")
        text = text[found.end() :]
    elif has_lead:
        is_range = _OPEN.search(text) or re.search(rf"{_QUOTED}|[0-9]\s*(?:\||или)", text)
        is_cited = re.match("в соответствии|согласно|по |из ", text) and not _OPEN.search(text)
        return Listing(doubt="values told in words") if is_range and not is_cited else None
    if _OPEN.search(text):
        return Listing(doubt="a range or an open list of values")
    head, *legend = re.split(r",?\s+где\b:?|(?<=[0-9])\.\s(?=[0-9])", text, maxsplit=1)
    head = re.sub(r"\s+по умолчанию,?\s+или\s+", " | ", head)
    listing = _labelled(text) or _bare(head)
    if listing and legend and not any(listing.values.values()):
        labels = (_labelled(legend[0].strip()) or Listing()).values
        listing.values = {value: labels.get(value, "") for value in listing.values}
        listing.has_more = not labels or "по умолчанию" in text
        if not labels.keys() <= listing.values.keys() or re.search("[XХ]{2}", head):
            listing = None
    if not listing:
        return Listing(doubt="values that could not be read") if text else None
    listing.has_more |= has_lead
    return listing


def _unquoted(value: str) -> str:
    return " ".join((value[1:-1] if re.fullmatch(_QUOTED, value) else value).split())


def _labelled(text: str) -> Listing | None:
    if not _ENTRY.match(text):
        return None
    parts = re.split(
        rf"\s*\|\s*|[;,.]?\n{_NEXT}|;\s+{_NEXT}|,\s+{_NEXT_NUMBER}", text.strip("| \n")
    )
    doubt = ""
    if len(parts) == 1 and len(glued := re.split(rf"\s+{_NEXT_NUMBER}", text)) > 1:
        parts, doubt = glued, "nothing separates the values, so check each"
    entries = [found for part in parts if (found := _ENTRY.fullmatch(part))]
    values = {
        _unquoted(found[1]): " ".join(found[2].split()).removesuffix(" или").rstrip(".,;")
        for found in entries
    }
    if len(values) < len(parts) or re.search(rf"(?:^|[\n|;])\s*[0-9]+,\s*{_NEXT_NUMBER}", text):
        return None
    numbers = [int(value) for value in values if value.isdecimal()]
    if doubt and any(a >= b for a, b in pairwise(numbers)):
        return None
    if any(re.search(rf"(?:^|[\s,;])[0-9]+(?:{_DASH})\D", label) for label in values.values()):
        doubt = "a label may hide another value"
    if len(values) == 1 and _CONDITIONAL.search(text):
        return None
    return Listing(values, doubt)


def _bare(text: str) -> Listing | None:
    text = text.strip(" ,|\n")
    parts = re.findall(rf"{_QUOTED}|[^|\n]+" if "|" in text else rf"{_QUOTED}|[^\n]+", text)
    if "|" not in text:
        parts = [p for p in re.split(rf"({_QUOTED})|[,;]\s+|\s+или\s+|\n", text) if p]
    parts = [part.strip(" ,;") for part in parts if part.strip(" ,;")]
    words = rf"{_VALUE}|(?:без|не)\s\w+" + r"|[^<=:]{1,60}" * ("|" in text)
    if not parts or not all(re.fullmatch(words, part) for part in parts):
        return None
    # Neither a condition, nor a label, nor the code of another row is a value.
    bare = [part for part in parts if not re.fullmatch(_QUOTED, part)]
    if any(_CONDITIONAL.search(part) or re.search(f"{_DASH}|[а-я][А-Я]", part) for part in bare):
        return None
    return Listing(dict.fromkeys(map(_unquoted, parts), ""))
