"""Valid documents: a sketch is mended until its conditions hold."""

from __future__ import annotations

import uuid
from collections import Counter
from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from .. import file_names
from ..catalog import Codec
from ..files import is_plain_name
from ..findings import Error, Options
from ..report import Report
from ..tree import Node
from .chance import pick
from .sketch import Item, Key, Sketch, Tables, Wish, key_of

_RESTARTS, _MENDINGS = 12, 25
_DATE = "20260115"


class Example(NamedTuple):
    root: Node
    name: str


class _Failures(Report):
    """Notes which conditions fail, and where."""

    def __init__(self, file_name: str, heeds_warnings: bool) -> None:
        super().__init__(Options(), file_name)
        self.failed: dict[tuple[Key, str, str, str], None] = {}
        self._heeds_warnings = heeds_warnings

    @property
    def is_fine(self) -> bool:
        return not (self.drafts if self._heeds_warnings else self.has_errors)

    def condition(
        self, rule: str, node: Node, target: str, test: str, *_: Any, **more: Any
    ) -> None:
        if self._heeds_warnings or more.get("severity") != "warning":
            self.failed[key_of(node), rule, target, test] = None


class Examples:
    def __init__(self, codec: Codec) -> None:
        self.codec = codec
        self.tables = Tables(codec)

    def make(self, seed: int, number: int = 0, density: float = 0.6) -> Example:
        found = self.find(f"{seed}.{number}", density, heeds_warnings=True)
        if found is None:
            raise Error(f"no example of {self.codec.info} was found that meets all its conditions")
        return found

    def find(
        self, salt: str, density: float, key: Key = (), heeds_warnings: bool = False
    ) -> Example | None:
        """A valid document that has the row ``key``. ``density`` is an optional row's chance."""
        for restart in range(_RESTARTS):
            random, times = Random(f"{salt} {restart}"), Counter[object]()
            # Fewer rows mean fewer conditions; none but the required may mean too few choices.
            own_density = max(density * (1 - restart / _RESTARTS), 0.01 * (restart > 0))
            sketch = Sketch(self.tables, f"{salt} {restart}", own_density)
            sketch.wish(key, True, firm=True)
            for _ in range(_MENDINGS):
                example = self.draw(sketch)
                report = self._failures(example, heeds_warnings and restart < 3)
                if not report.failed:
                    if report.is_fine and nodes_at(example.root, key):
                        return example
                    break
                for failure in report.failed:
                    times[failure] += 1
                    self._mend(sketch, example, random, *failure, times[failure])
        return None

    def _failures(self, example: Example, heeds_warnings: bool) -> _Failures:
        report, top = _Failures(example.name, heeds_warnings), self.codec.outline.root
        file_names.check(self.codec, example.root, report)
        getattr(self.codec.checks, top.check)(example.root, report)
        if top.rules:
            getattr(self.codec.rules, top.rules)(example.root, report)
        return report

    def _mend(
        self,
        sketch: Sketch,
        example: Example,
        random: Random,
        key: Key,
        rule: str,
        target: str,
        test: str,
        times: int,
    ) -> None:
        goal = (*key, *filter(None, target.split("/")))
        is_direct = rule != "condition" and self.tables.find(goal) is not None
        if is_direct and (times == 1 or random.random() < 0.3):
            sketch.wish(goal, rule == "required-if")
        elif times > 4 and key and random.random() < 0.3:
            sketch.wish(key[: 1 + int(random.random() * len(key))], False)
        else:
            own = [one for one in self.rules_at(key) if one["test"] == test]
            self.shake(sketch, example, random, key, own[0])

    def rules_at(self, key: Key) -> Iterator[Item]:
        """The conditions whose context is the element at ``key``."""
        for table_key, on in ((key, None), *[(key[:-1], step) for step in key[-1:]]):
            if (found := self.tables.find(table_key)) and (shape := found[0].shape):
                rules = self.tables.data["tables"][shape.name]["rules"]
                yield from (rule for rule in rules if rule.get("on") == on)

    def shake(self, sketch: Sketch, example: Example, random: Random, key: Key, rule: Item) -> None:
        """Changes something that ``rule`` looks at."""
        keys = [own for steps in rule["paths"] for own in self._resolved(key, steps) if own]
        texts = [text for own in keys for text in texts_at(example.root, own)[:1]]
        texts += [*rule["literals"], file_names.stem_of(example.name)]
        if keys and random.random() < 0.15:  # as for a total, or two values that must agree
            text = pick(random, [*texts, "0"])
            for own in keys:
                if (wishes := self._values(own, [text]))[:1] == [text]:
                    sketch.wish(own, wishes[0])
        elif keys:
            own = pick(random, keys)
            counts = [int(text) for text in texts if text in ("1", "2", "3", "4", "5")]
            shapes: list[Wish] = [True, False, False, *counts, *(count + 1 for count in counts)]
            values = self._values(own, texts)
            sketch.wish(own, pick(random, values if values and random.random() < 0.7 else shapes))

    def _resolved(self, key: Key, steps: list[str]) -> list[Key]:
        keys = [key]
        for at, step in enumerate(steps):
            if step in ("..", "/") or (at and steps[at - 1] == "/" and step != "//"):
                keys = [own[:-1] if step == ".." else () for own in keys]
            elif step == "//":
                keys = [below for own in keys for below in self.keys_below(own, 500)]
            else:
                keys = [below for own in keys for below in self._children(own, step)]
        return keys

    def _children(self, key: Key, step: str) -> list[Key]:
        shape = (found := self.tables.find(key)) and found[0].shape
        steps = self.tables.slots[shape.name] if shape else ()
        return [(*key, own) for own in steps if own == step or (step == "*" and own[0] not in "@.")]

    def keys_below(self, key: Key, most: int) -> list[Key]:
        """``key`` and the elements inside it, the nearest first."""
        keys = [key]
        for own in keys:
            keys += self._children(own, "*") if len(keys) < most else []
        return keys

    def _values(self, key: Key, texts: list[str]) -> list[str]:
        """Valid values for a row: ``texts``, things near them, and its own samples."""
        found = self.tables.find(key)
        if found is None or "pool" not in found[1]:
            return []
        good = self.tables.pool(found[1])["good"]
        near = [text + tail for text in texts for one in good for tail in _tails(text, one)]
        near += [str(int(text) + step) for text in texts if _is_small(text) for step in (1, -1)]
        options = dict.fromkeys([*texts, *near, *good])
        is_line = self.codec.info.syntax == "line"
        usable = (text for text in options if not is_line or (text == text.strip() != ""))
        return [text for text in usable if self.tables.takes(found[1], text)]

    def draw(self, sketch: Sketch) -> Example:
        """The sketch's tree, with a name that agrees with it."""
        root, info, kind = sketch.build(), self.codec.info, self.codec.file_name
        unique = uuid.UUID(int=int(sketch.chance("name") * 2**32) * (2**96 + 12345), version=4)
        stem = f"{info.name}_{unique.hex[:8]}"
        if kind:
            report, samples = Report(Options()), self.tables.data["name"]
            parts = {name: sketch.pick(texts, name) for name, texts in samples.items()}
            for part in kind.grammar.parts:
                if part.kind == "date" or part.default == "uuid":
                    parts[part.name] = _DATE if part.kind == "date" else str(unique)
            parts |= {k: v for k, v in self.codec.rules.name_sources(root, report).items() if v}
            demands = self.codec.rules.name_demands(root, parts, report)
            parts |= {name: value for name, (value, _) in demands.items() if value}
            stem = "".join(p if isinstance(p, str) else parts[p.name] for p in kind.grammar.pieces)
        if info.file_id and (found := self.tables.find(key := (f"@{info.file_id}",))):
            own = [root.get(info.file_id, "")] * sketch.has_value(key)
            options = [*own, stem, unique.hex[:8], *self.tables.pool(found[1])["good"]]
            usable = (t for t in options if self.tables.takes(found[1], t) and is_plain_name(t))
            if kind or (plain := next(usable, None)) or info.demands_file_id:
                root.set(info.file_id, stem := stem if kind else plain or stem)
        return Example(root, f"{stem}.{info.extension}")


def _tails(text: str, sample: str) -> list[str]:
    """Ways to continue ``text`` as ``sample`` goes on."""
    return [sample[len(text) :], sample[sample.find("_") :] if "_" in sample else "_" + sample]


def _is_small(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 19


def nodes_at(root: Node, key: Key) -> list[Node]:
    """The elements at ``key``; for an attribute or a text, those that have it."""
    nodes = [root]
    for step in key:
        if step[0] == "@":
            nodes = [n for n in nodes if any(t.rpartition("}")[2] == step[1:] for t in n.attrib)]
        elif step != ".":
            nodes = [child for node in nodes for child in node.iterchildren("{*}" + step)]
    return nodes


def texts_at(root: Node, key: Key) -> list[str]:
    is_attribute = key[-1][0] == "@"
    texts = (node.get(key[-1][1:]) if is_attribute else node.text for node in nodes_at(root, key))
    return [text for text in texts if text]
