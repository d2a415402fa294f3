"""Seeded random revisions: "breaks files" against trying every small file."""

import re
from itertools import product
from random import Random

import pytest
from lxml import etree

from kndgen import facets, xpath
from kndgen.diff import compare
from kndgen.diff.values import describe
from kndgen.model import Group
from kndgen.problems import InputError
from tests.support.revisions import attribute, format_of, row, spec_text

ROUNDS = 150


def pairs(seed, make):
    """Formats that load, two at a time."""
    random, formats = Random(seed), []
    while len(formats) < ROUNDS:
        try:
            formats.append(format_of(spec_text(make(random))))
        except InputError:
            continue
    return [(random.choice(formats), random.choice(formats)) for _ in range(ROUNDS * 4)]


def breaks_files(old, new):
    return any(change.breaks_files for change in compare(old, new))


def content(random):
    def item(codes):
        use = random.choice(["О", "О", "Н", "НМ", "ОМ"] if len(codes) == 1 else "ОООН")
        if len(codes) == 1:
            return row(codes, use)
        cut = random.randrange(1, len(codes))
        kind = random.choice(["one_of", "sequence"])
        use += "М" * (random.random() < 0.1)
        return f"{{{kind}: [{item(codes[:cut])}, {item(codes[cut:])}], use: {use}}}"

    return item(random.choice(["ABC", "ABC", "ABC", "ACB", "AB", "BC"]))


def as_pattern(item):
    between = "|" if getattr(item, "kind", "") == "one_of" else ""
    inner = between.join(map(as_pattern, item.items)) if isinstance(item, Group) else item.code
    return f"(?:{inner}){{{item.min},{item.max or ''}}}"


def test_elements():
    words = ["".join(word) for size in range(6) for word in product("ABC", repeat=size)]
    seen = set()
    for old, new in pairs(1, content):
        was, now = (as_pattern(side.root_table.content) for side in (old, new))
        is_lost = any(re.fullmatch(was, word) and not re.fullmatch(now, word) for word in words)
        verdict = breaks_files(old, new)
        assert verdict == is_lost, (was, now)
        seen.add(verdict)
    assert seen == {True, False}


def limits(random):
    if random.random() < 0.5:
        keys = [f"format: {random.choice(['T', 'T(1-2)', 'T(=2)', 'T(2-3)', 'T(=1) | T(=3)'])}"]
        extras = ["pattern: '[0-9]+'", "pattern: '1.*'", "pattern: '[1a]{1,2}'", "values: [11, 1a]"]
    else:
        keys = [f"format: {random.choice(['N(1)', 'N(2)', 'N(3)', 'N(2.1)', 'N(3.1)', 'N(3.2)'])}"]
        extras = ["min: 0", "above: 0", "max: 9", "below: 10", "min: 1", "values: [1, 9]"]
    return attribute(", ".join(keys + random.sample(extras, random.randrange(3))))


def test_values():
    texts = ["".join(text) for size in range(5) for text in product("0159a.- ", repeat=size)]
    taken, seen = {}, set()
    for old, new in pairs(2, limits):
        was, now = (side.root_table.rows[0].value for side in (old, new))
        for value in {was, now} - taken.keys():
            taken[value] = {text for text in texts if not facets.judge(value)(text)}
        found = [change for change in compare(old, new) if change.breaks_files]
        assert bool(found) == bool(taken[was] - taken[now]), (describe(was), describe(now))
        for example in (change.example for change in found if change.example is not None):
            assert not facets.judge(was)(example) and facets.judge(now)(example), (was, now)
        seen.add(bool(found))
    assert seen == {True, False}


def conditions(random):
    def test(depth):
        if not depth:
            return random.choice(["B", "@K = 1", "@K != 2", "@K = '2'", "@K", "count(B) = 0"])
        form = random.choice(["({} and {})", "({} or {})", "not({})", "usch:iif({}, {}, true())"])
        return form.format(test(depth - 1), test(random.randrange(depth)))

    key = random.choice(["required_if", "required_if", "forbidden_if", "present_if"])
    own = row("A", "Н", f'format: T, {key}: "{test(random.randrange(3))}"')
    return f"{attribute('values: [1, 2, 3]', 'Н', 'K')}, {own}, {row('B', 'Н')}"


@pytest.fixture
def documents():
    shapes = product(["", 'K="1"', 'K="2"', 'K="3"'], ["", "<A/>"], ["", "<B/>"])
    return [etree.fromstring(f"<F {k}>{a}{b}</F>") for k, a, b in shapes]


def test_conditions(documents):
    options = {
        "namespaces": {"usch": "urn:usch"},
        "extensions": {
            ("urn:usch", "iif"): lambda _, test, then, other: bool(then if test else other)
        },
    }

    def passing(format_):
        tests = [xpath.unparse(rule.assertion) for rule in format_.root_table.all_rules]
        check = etree.XPath(" and ".join(f"boolean({test})" for test in tests), **options)
        return set(filter(check, documents))

    seen = set()
    for old, new in pairs(3, conditions):
        verdict = breaks_files(old, new)
        assert verdict == bool(passing(old) - passing(new)), compare(old, new)
        seen.add(verdict)
    assert seen == {True, False}
