"""Telling the code page of a Russian text that does not state it."""

from __future__ import annotations

import codecs
import re


def code_page(head: bytes) -> str:
    """The codec of the text that begins with ``head``. ASCII counts as windows-1251."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    try:
        if not codecs.getincrementaldecoder("utf-8")().decode(head).isascii():
            return "utf-8-sig"
    except UnicodeDecodeError:
        pass
    # Most letters of either code page are frames or signs in the other.
    return max(
        ("cp1251", "cp866"), key=lambda page: len(re.findall("[А-я]", head.decode(page, "ignore")))
    )
