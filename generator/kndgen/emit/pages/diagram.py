"""Laying a tree of nodes out as SVG: a node a line, so that size adds height and never width."""

from __future__ import annotations

import math
import textwrap
from dataclasses import dataclass, field

from ..templating import one_line, render
from . import wording
from .outline import Node

# In pixels. A letter's width is that of the widest common font, at the template's sizes.
_WIDTH, _MARGIN, _INDENT, _LINE, _GAP = 880, 12, 24, 30, 8
_CODE_LETTER, _SMALL_CODE_LETTER, _TITLE_LETTER = 7.9, 6.7, 7.2
_LEAST_TITLE = 40  # letters in a line
_TITLE_LINES = 2


@dataclass
class _Box:
    """A node, placed relative to its parent: one more row moves few of the others."""

    node: Node
    x: int
    y: int
    width: int
    remark: str
    title_x: int
    title: list[str]
    children: list[_Box] = field(default_factory=list)


def svg(nodes: list[Node]) -> str:
    way: list[tuple[int, _Box]] = []  # to the last node, with the line of each
    width = _WIDTH
    for line, node in enumerate(nodes):
        del way[node.depth :]
        box = _box(node, (line - way[-1][0]) * _LINE if way else _MARGIN + _LINE // 2)
        if way:
            way[-1][1].children.append(box)
        way.append((line, box))
        title_width = math.ceil(max(map(len, box.title), default=0) * _TITLE_LETTER)
        width = max(width, 2 * _MARGIN + node.depth * _INDENT + box.title_x + title_width)
    height = 2 * _MARGIN + len(nodes) * _LINE
    return render("pages/diagram.svg.j2", top=way[0][1], width=width, height=height)


def _box(node: Node, y: int) -> _Box:
    width = math.ceil(len(node.label) * _CODE_LETTER) + 2 * _GAP
    remark = f"{wording.span(node.min, node.max)} {node.table}".strip()
    title_x = width + _GAP + (math.ceil(len(remark) * _SMALL_CODE_LETTER) + _GAP if remark else 0)
    room = _WIDTH - 2 * _MARGIN - node.depth * _INDENT - title_x
    letters = max(int(room / _TITLE_LETTER), _LEAST_TITLE)
    title = textwrap.wrap(one_line(node.title), letters, max_lines=_TITLE_LINES, placeholder=" …")
    return _Box(node, _INDENT if node.depth else _MARGIN, y, width, remark, title_x, title)
