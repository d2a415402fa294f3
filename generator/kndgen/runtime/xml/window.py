"""Checking a tree while it grows, and taking rows out of it, so that memory stays constant."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..catalog import Codec
from ..judging import Judge
from ..outline import Shape, Slot
from ..tree import Node
from ..wanted import Wanted


class Window:
    """A row leaves once the next of its kind has begun. The last one stays, so conditions on
    presence and the check of order still see it; ``Places.released`` counts the others."""

    def __init__(self, codec: Codec, judge: Judge, wanted: Wanted) -> None:
        self._root = codec.outline.root
        self._judge = judge
        self._wanted = wanted
        self._released = judge.report.places.released
        self._cursors: dict[Node, Node] = {}  # by parent: the last child that was passed and stays
        self._given: set[Node] = set()  # passed, still in the tree, and their rows yielded

    def advance(self, root: Node) -> Iterator[tuple[Node, Slot]]:
        """Deals with the elements that have become complete, and yields the wanted ones."""
        node, shape = root, self._root.shape
        while shape is not None and (last := next(reversed(node), None)) is not None:
            cursor = self._cursors.setdefault(node, None)
            child = node[0] if cursor is None else cursor.getnext()
            while child is not last:
                following = child.getnext()
                slot = shape.elements.get(child.tag)
                if slot is None:
                    self._pass_stranger(child, shape)
                else:
                    leaves = slot.repeats and following.tag == child.tag
                    leaves = leaves and not (slot.kept or slot.waits)
                    is_wanted = slot in self._wanted.holders
                    if is_wanted and slot.waits:
                        return  # what follows must not overtake it
                    if leaves or is_wanted:
                        self._judge(child, slot)
                    if is_wanted:
                        yield from self._wanted.find(child, slot, self._given)
                        self._given.add(child)
                    if leaves:
                        self._release(node, child)
                        child = following
                        continue
                self._cursors[node], child = child, following
            slot = shape.elements.get(last.tag)
            if slot is None or slot in self._wanted.targets:
                return  # a wanted row is read whole
            node, shape = last, slot.shape

    def finish(self, root: Node) -> Iterator[tuple[Node, Slot]]:
        self._judge(root, self._root)
        yield from self._wanted.find(root, self._root, self._given)

    def _pass_stranger(self, child: Node, shape: Shape) -> None:
        if shape.wildcard is None:  # it will be reported as unknown, whatever it holds
            child.clear(keep_tail=True)

    def _release(self, node: Node, child: Node) -> None:
        self._judge.tail(node, child)
        if node not in self._released:
            self._released[node] = Counter()
        self._released[node][child.tag] += 1
        if child in self._cursors:  # it was still open when a chunk ended
            for inner in child.iter():
                self._cursors.pop(inner, None)
                self._released.pop(inner, None)
                self._given.discard(inner)
        self._given.discard(child)
        node.remove(child)
