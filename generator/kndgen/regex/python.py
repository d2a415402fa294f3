"""An XSD pattern as a Python one, to be used with ``fullmatch``."""

from . import charsets
from .syntax import Branches, Chars, Node, Repeat, parse

_SHORT = {(0, 1): "?", (0, None): "*", (1, None): "+"}


def to_python(*patterns: str) -> str:
    """A Python pattern that matches what any of the XSD ``patterns`` does."""
    return "|".join(_alternatives(parse(pattern)) for pattern in patterns)


def _alternatives(node: Branches) -> str:
    return "|".join("".join(map(_piece, branch)) for branch in node.branches)


def _piece(node: Node) -> str:
    if isinstance(node, Chars):
        return _characters(node.ranges)
    if isinstance(node, Repeat):
        most = "" if node.most is None else node.most
        count = f"{{{node.least}}}" if node.least == most else f"{{{node.least},{most}}}"
        return _piece(node.item) + _SHORT.get((node.least, node.most), count)
    return f"(?:{_alternatives(node)})"


def _characters(ranges: charsets.Ranges) -> str:
    others = charsets.complement(ranges)
    if not ranges:
        return r"[^\s\S]"
    if not others:
        return r"[\s\S]"
    if len(ranges) == 1 and ranges[0][0] == ranges[0][1]:
        return _character(ranges[0][0], ".^$*+?{}[]\\|()")
    return f"[^{_listed(others)}]" if ranges[0][0] == 0 else f"[{_listed(ranges)}]"


def _listed(ranges: charsets.Ranges) -> str:
    # In both dialects \d is every decimal digit of Unicode, and not 0-9 alone.
    if len(ranges) > 10 and not charsets.minus(charsets.escape("d"), ranges):
        return r"\d" + _listed(charsets.minus(ranges, charsets.escape("d")))
    special = "\\]^-[&~|"
    return "".join(
        _character(low, special) + (f"-{_character(high, special)}" if high > low else "")
        for low, high in ranges
    )


def _character(code: int, special: str) -> str:
    if 0x20 <= code < 0x7F or 0x400 <= code < 0x460:
        return "\\" * (chr(code) in special) + chr(code)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
