"""Choices that are the same in every version of Python."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


def pick(random: Random, options: Sequence[T]) -> T:
    """Through ``random()`` alone: only its series is promised never to change."""
    return options[int(random.random() * len(options))]
