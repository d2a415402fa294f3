"""Texts that match an XSD pattern."""

from functools import cache
from random import Random

from ..runtime.samples.chance import pick
from . import charsets
from .syntax import Chars, Node, Repeat, parse

_PLAIN = "0123456789ABCDEFGHJKLMNPRSTUVWXYZabcdefghkmnprstuvwxyzБВГДЖЗИЛПФЮЯбвгджзилпфюя"
_OTHER = "".join(map(chr, [*range(0x21, 0x7F), *range(0x410, 0x450), 0x20]))


def sample(pattern: str, random: Random, stretch: int = 4) -> str:
    """One match; an open count goes at most ``stretch`` past its minimum."""
    return _sample(parse(pattern), random, stretch)


def _sample(node: Node, random: Random, stretch: int) -> str:
    if isinstance(node, Chars):
        return pick(random, _usable(node.ranges))
    if isinstance(node, Repeat):
        most = node.least + stretch if node.most is None else min(node.most, node.least + stretch)
        count = pick(random, range(node.least, most + 1))
        inner = min(stretch, 4)
        return "".join(_sample(node.item, random, inner) for _ in range(count))
    return "".join(_sample(item, random, stretch) for item in pick(random, node.branches))


@cache
def _usable(ranges: charsets.Ranges) -> list[str]:
    for preferred in (_PLAIN, _OTHER):
        if found := [c for c in preferred if charsets.contains(ranges, c)]:
            return found
    return [chr(high) for _, high in ranges] or [""]
