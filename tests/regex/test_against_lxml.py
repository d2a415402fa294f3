"""libxml2 is the judge of what an XSD pattern means."""

import re
from random import Random

import pytest
from lxml import etree

from kndgen import regex
from tests.support.shared import shared

XS = "{http://www.w3.org/2001/XMLSchema}"
LETTERS = "ab0-9^$._: \t\nяЯёZ٣№+\xa0\\[]"
TRICKY = [
    *(r"^a$", r"a.b", r".*", r"\d+", r"\D", r"\s", r"\S+", r"\w+", r"\W", r"\i\c*", r"\I", r"\C"),
    *(r"[a-z-[aeiou]]+", r"[\d-[0]]", r"[^a-c]", r"[^\s]", r"[a^]", r"[-a]", r"[a-]", r"[.$]"),
    *(r"\p{L}+", r"\p{Lu}", r"\P{Nd}", r"\p{IsCyrillic}+", r"[\p{IsBasicLatin}-[0-9]]", r"[+|-]"),
    *(r"a|", r"(a|b){2,}", r"a{0}b", r"(ab?){1,2}", r"\\\[\]\^\-\.", r"[А-Яа-я]+", r"[\t\n]", ""),
]


def judge(*patterns):
    schema = etree.Element(f"{XS}schema", nsmap={"xs": XS[1:-1]})
    simple = etree.SubElement(etree.SubElement(schema, f"{XS}element", name="v"), f"{XS}simpleType")
    restriction = etree.SubElement(simple, f"{XS}restriction", base="xs:string")
    for pattern in patterns:
        etree.SubElement(restriction, f"{XS}pattern", value=pattern)
    validator = etree.XMLSchema(schema)

    def accepts(text):
        element = etree.Element("v")
        element.text = text
        return validator.validate(element)

    return accepts


def compare(*patterns):
    random, accepts = Random(1), judge(*patterns)
    python = re.compile(regex.to_python(*patterns))
    samples = [regex.sample(pattern, random) for pattern in patterns for _ in range(15)]
    assert [text for text in samples if not accepts(text)] == []
    texts = ["", *LETTERS, *samples]
    for text in samples:
        at, letter = random.randint(0, len(text)), random.choice(LETTERS)
        texts += [text[:at] + letter + text[at + cut :] for cut in (0, 1)]
        texts += [text[:at] + text[at + 1 :], text + "\n"]
    assert [text for text in texts if bool(python.fullmatch(text)) != accepts(text)] == []


@pytest.mark.parametrize("pattern", TRICKY)
def test_where_the_dialects_differ(pattern):
    compare(pattern)


def test_one_of_several_patterns_is_enough():
    compare("a|b", r"\d{2}")


def test_every_pattern_of_the_official_schemas():
    trees = (etree.fromstring(path.read_bytes()) for path in shared("corpus/xsd").glob("*/*.xsd"))
    patterns = {node.get("value") for tree in trees for node in tree.iter(f"{XS}pattern")}
    assert len(patterns) > 40
    for pattern in sorted(patterns):
        compare(pattern)


@pytest.mark.parametrize("seed", range(40))
def test_made_up_patterns(seed):
    random = Random(seed)
    atoms = ["a", "я", "^", "$", ".", r"\.", r"\d", r"\s", "[0-9a]", "[^b]", "[a-z-[b]]"]

    def branch():
        counts = ["", "", "?", "*", "+", "{2}"]
        return "".join(random.choice(atoms) + random.choice(counts) for _ in range(2))

    # libxml2 misjudges branches that start alike, and \w beside \d: it refuses я1 for \w\d?\w.
    compare(f"(x{branch()}|y{branch()}){random.choice(atoms)}")


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("(a", "a missing )"),
        ("a)", "a ) that closes nothing"),
        ("[a", "an unfinished class"),
        ("[z-a]", "a range that does not ascend"),
        ("a*?", "a stray ?"),
        ("(?:a)", "a stray ?"),
        ("a{,2}", "a count that is not"),
        (r"\b", r"the unknown escape \b"),
        (r"\p{Xx}", "the unsupported category or block Xx"),
    ],
)
def test_what_is_no_pattern_is_refused_by_both(pattern, cause):
    with pytest.raises(regex.PatternError, match=re.escape(cause)):
        regex.parse(pattern)
    with pytest.raises(etree.XMLSchemaParseError):
        judge(pattern)
