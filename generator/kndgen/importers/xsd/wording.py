"""Titles and the labels of code lists, from a schema's documentation."""

from __future__ import annotations

import re
from collections.abc import Sequence


def one_line(text: str) -> str:
    return " ".join(text.split())


def titled(texts: Sequence[str]) -> dict[str, str]:
    """The first text is the order's column of titles; the others are its last column."""
    title, *others = [line for text in texts if (line := one_line(text))] or [""]
    found = {"title": title, "details": " ".join(others)}
    return {key: text for key, text in found.items() if text}


def labels(values: Sequence[str], texts: Sequence[str]) -> tuple[dict[str, str], list[str]]:
    """The labels that a text such as «Признак: 1 - да | 2 - нет» gives, and the texts without it.

    There are none unless one text explains every value exactly once.
    """
    codes = "|".join(map(re.escape, sorted(filter(None, values), key=len, reverse=True)))
    entry = re.compile(rf"""(?<![^\s|;:,(])["«]?({codes or "0"}|[0-9]+)["»]?\s*[-–—]\s*(?=\D)""")
    for at, text in enumerate(texts):
        head, *rest = entry.split(text)
        found = dict(zip(rest[::2], rest[1::2], strict=True))
        if len(found) * 2 == len(rest) and found.keys() >= set(values):
            tidy = {value: one_line(found[value]).rstrip("|;,. ") for value in values}
            if len(found) > len(tidy):  # it says more than the list does
                return tidy, list(texts)
            head = re.sub(r"(?i)[\s,.]*(\b(где|принимает значени[ея]))?[\s:(]*$", "", head)
            return tidy, [*texts[:at], head, *texts[at + 1 :]]
    return {}, list(texts)
