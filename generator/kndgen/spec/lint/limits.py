"""Rows whose limits leave no value at all."""

from __future__ import annotations

import math

from ... import facets, regex
from ...model import Format, Value
from ...regex.syntax import Chars, Node, Repeat
from ..scope import Scope


def no_value_fits(format_: Format, scope: Scope) -> None:
    # An imported spec means what its schema does, even where that is nothing.
    tell = scope.problems.error if format_.basis == "order" else scope.problems.warn
    for table in format_.tables.values():
        for row in table.rows:
            if row.value and (cause := _crossed_bounds(row.value) or _wrong_length(row.value)):
                tell(row.place, f"no value fits {row.code}: {cause}")


def _crossed_bounds(value: Value) -> str:
    low, high = value.minimum, value.maximum
    if low is None or high is None:
        return ""
    under_high = facets.judge(Value(base=value.base, maximum=high))
    over_low = facets.judge(Value(base=value.base, minimum=low))
    is_crossed = under_high(low.text) or over_low(high.text)
    return f"its range runs from {low.text} to {high.text}" if is_crossed else ""


def _wrong_length(value: Value) -> str:
    if "Binary" in value.base:  # its length is in bytes
        return ""
    most = math.inf if value.max_length is None else value.max_length
    for group in value.patterns:
        spans = (_lengths(regex.parse(pattern)) for pattern in group)
        if all(longest < value.min_length or shortest > most for shortest, longest in spans):
            return f"its format allows no length that the pattern {' or '.join(group)} does"
    return ""


def _lengths(node: Node) -> tuple[int, float]:
    """Of the shortest and the longest match."""
    if isinstance(node, Chars):
        return 1, 1
    if isinstance(node, Repeat):
        shortest, longest = _lengths(node.item)
        times = math.inf if node.most is None else node.most
        return shortest * node.least, float(longest) * times if longest and times else 0
    branches = [list(map(_lengths, branch)) for branch in node.branches]
    return (
        min(sum(shortest for shortest, _ in branch) for branch in branches),
        max(sum(longest for _, longest in branch) for branch in branches),
    )
