"""A spec's text in Markdown, where it must stay text."""

from __future__ import annotations

import re

from ..templating import one_line

# Signs that mean something anywhere; an underscore that is not inside a word; what turns a text
# into a link; and what starts a list or underlines a heading at the start of a line.
_MARKUP = re.compile(
    r"[\\`*\[\]<>&#~${}]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+=]", re.IGNORECASE
)
_LIST_NUMBER = re.compile(r"^([0-9]+)([.)])(?= |$)")


def text(plain: str) -> str:
    return _LIST_NUMBER.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", one_line(plain)))


def code(plain: str) -> str:
    """A code span. Spaces count in it, and what cannot be seen is spelt as in Python."""
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in plain)
    if not shown:
        return "(empty)"
    fence = _fence(shown, 1)
    is_padded = shown.strip() and not {shown[0], shown[-1]}.isdisjoint("` ")
    return f"{fence} {shown} {fence}" if is_padded else f"{fence}{shown}{fence}"


def block(plain: str, language: str) -> str:
    fence = _fence(plain, 3)
    return "\n".join([fence + language, *plain.splitlines(), fence])


def cell(markdown: str) -> str:
    """Markdown inside a table, where even a code span's bar would end the cell."""
    return markdown.replace("|", "\\|")


def _fence(inside: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", inside))])
