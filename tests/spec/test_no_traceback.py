"""Whatever a spec holds, loading gives a format or problems, each with its file and line."""

import random
import re

import pytest

from kndgen import resources
from kndgen.emit.pages import pages
from kndgen.problems import InputError, Place, Problems
from kndgen.spec import load_format
from kndgen.spec.loader import resolve
from tests.support.specs import EVERY_XML_KEY, GOOD, mutant, parsed, slots

SPECS = [*GOOD, resources.SPECS / "TRB_1.00.yaml"]
SIGNS = [*"{}[]:,-?&*!|>'\"%@`#\\\t\n \x00\xa0\u2028", "&a ", "*a", "<<: ", "---\n", "!!int ", "? "]


def assert_placed(problems):
    assert problems
    for problem in problems:
        assert problem.place != Place(), problem


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_a_changed_tree(path, rounds=150):
    original, donors = parsed(path), [slot for spec in SPECS for slot in slots(parsed(spec))]
    loaded = 0
    for seed in range(rounds):
        tree, problems = mutant(original, donors, random.Random(seed), 1 + seed % 4), Problems()
        format_ = resolve(tree, problems)
        if format_ is None or problems.failed:
            assert_placed(problems.found)
        else:
            loaded += 1
            assert "m.md" in pages(format_, "m", "name", "text")
    assert 0 < loaded < rounds


def test_changed_bytes(tmp_path, rounds=40):
    original, path = EVERY_XML_KEY.read_text(encoding="utf-8"), tmp_path / "spec.yaml"
    refused = 0
    for seed in range(rounds):
        rng, text = random.Random(seed), original
        for _ in range(rng.randint(1, 3)):
            at = rng.choice([found.start() for found in re.finditer(r"\b|\n", text)])
            text = text[:at] + rng.choice(SIGNS) + text[at + rng.randrange(3) :]
        data = text.encode(rng.choice(["utf-8", "utf-8", "utf-16", "cp1251"]), "replace")
        path.write_bytes(data[: rng.randrange(len(data))] if seed % 5 == 0 else data)
        try:
            load_format(path)
        except InputError as error:
            refused += 1
            assert_placed(error.problems)
    assert refused > rounds // 2
