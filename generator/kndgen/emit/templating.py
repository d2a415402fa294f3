"""Rendering templates, with the filters that keep a spec's text from becoming code."""

from __future__ import annotations

import re
import textwrap
from functools import cache

import jinja2

from .. import resources
from ..literals import literal


def one_line(text: str) -> str:
    """``text`` with nothing in it that a reader would not see."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def docstring(text: str, indent: int = 4) -> str:
    """A docstring, quotes included; blank lines divide paragraphs."""
    paragraphs = (one_line(part) for part in text.split("\n\n"))
    wrapped = (
        textwrap.fill(part, 94 - indent, break_long_words=False, break_on_hyphens=False)
        for part in paragraphs
        if part
    )
    body = re.sub(r'[\\"]', r"\\\g<0>", "\n\n".join(wrapped))
    lines = f'"""{body}\n"""' if "\n" in body else f'"""{body}"""'
    return textwrap.indent(lines, " " * indent).lstrip()


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resources.TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(repr=literal, docstring=docstring)
    return environment


def render(template: str, **context: object) -> str:
    return _environment().get_template(template).render(context)
