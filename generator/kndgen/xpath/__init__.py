"""The subset of XPath 1.0 that conditions are written in."""

from .syntax import XPathError, parse
from .tree import (
    Binary,
    Call,
    Expr,
    Literal,
    Negate,
    Number,
    Path,
    Step,
    Variable,
    presence,
    unparse,
    walk,
)

__all__ = [
    "Binary",
    "Call",
    "Expr",
    "Literal",
    "Negate",
    "Number",
    "Path",
    "Step",
    "Variable",
    "XPathError",
    "parse",
    "presence",
    "unparse",
    "walk",
]
