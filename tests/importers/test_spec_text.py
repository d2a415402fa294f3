import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kndgen.importers.spec_text import dump
from kndgen.problems import Problems
from kndgen.resources import SPECS
from kndgen.spec import yaml_tree

AWKWARD = [*" \t\n\r:#,-?[]{}&*!|>'\"%@`\\~=.aЯ0\xa0\x85\u2028\ufeff", "null", "---", ": ", " #"]
TEXTS = st.lists(st.sampled_from(AWKWARD), max_size=5).map("".join)
DATA = st.recursive(
    TEXTS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=3),
    max_leaves=8,
)


def read(text):
    problems = Problems()
    tree = yaml_tree.parse(text, "spec.yaml", problems)
    assert not problems.found
    return tree


def test_layout():
    rows = [
        {"code": "КНД", "kind": "А", "title": "Код, по КНД", "values": ["0087"]},
        {"code": "Вид", "values": {"1": "первый", "2": "второй: иной"}},
        {"one_of": [{"code": "ЮЛ", "required_if": "@А = '1'"}, {"code": "ФЛ", "type": "xs:date"}]},
    ]
    types = {"Код": {"format": "T(=2)", "pattern": r"\d{2}"}}
    assert dump({"version": "5.10", "types": types, "tables": {"Файл": {"rows": rows}}}) == (
        "version: 5.10\n"
        "\n"
        "types:\n"
        "  Код: {format: T(=2), pattern: '\\d{2}'}\n"
        "\n"
        "tables:\n"
        "  Файл:\n"
        "    rows:\n"
        '      - {code: КНД, kind: А, title: "Код, по КНД", values: [0087]}\n'
        "      - code: Вид\n"
        "        values:\n"
        "          1: первый\n"
        '          2: "второй: иной"\n'
        "      - one_of:\n"
        "          - code: ЮЛ\n"
        "            required_if: \"@А = '1'\"\n"
        '          - {code: ФЛ, type: "xs:date"}\n'
    )


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.dictionaries(TEXTS, DATA, min_size=1, max_size=3))
def test_any_text_stays_text(data):
    assert read(dump(data)) == data


def test_a_very_long_key():
    data = {"values": {"я" * 2000: "label", "б" * 2000: {"if": "1"}}}
    assert read(dump(data)) == data


@pytest.mark.parametrize("path", sorted(SPECS.rglob("*.yaml")), ids=lambda path: path.stem)
def test_shipped_specs_survive(path):
    spec = read(path.read_text(encoding="utf-8"))
    assert read(dump(spec)) == spec
