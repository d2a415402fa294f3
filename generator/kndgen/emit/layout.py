"""Giving generated Python its final form."""

from __future__ import annotations

import ast

import black
from black.mode import TargetVersion

_MODE = black.Mode(target_versions={TargetVersion.PY310}, line_length=100)


def without_unused_imports(source: str) -> str:
    """A template imports all that it may need, a line each, and leaves the choice to this."""
    tree, lines = ast.parse(source), source.split("\n")
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    for node in reversed(tree.body):
        if isinstance(node, ast.Import | ast.ImportFrom) and "__future__" not in ast.unparse(node):
            node.names = [name for name in node.names if (name.asname or name.name) in used]
            lines[node.lineno - 1 : node.lineno] = [ast.unparse(node)] * bool(node.names)
    return "\n".join(lines)


def formatted(source: str) -> str:
    """One pass, at half the cost of ``format_str``, whose second pass changes none of our code."""
    return black._format_str_once(source, mode=_MODE)
