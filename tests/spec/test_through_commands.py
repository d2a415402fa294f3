"""A bad or a hostile spec, as `kndgen lint` and `kndgen generate` take it."""

import ast
import json
from pathlib import Path

import pytest
from lxml import etree

from kndgen.cli import main
from tests.support.packages import build

HOSTILE = (
    "\"\"\" ''' \\ \\N{x} \\u12 {x} %s {{ 7 * 7 }} {% if %} ]]> --> <a> & # fmt: off # type: x"
    "\nraise SystemExit\u2028raise SystemExit \\"
)
XML = """\
spec: 1
format: ON_TEST
version: 5.01
title: TEXT
source: TEXT
note: TEXT
root: Файл
file_name:
  template: "A'{part}"
  parts:
    part: {title: TEXT, pattern: '[a-z]', expected: TEXT, drop: '''\\"', default: a}
types:
  ИмяТип: {title: TEXT, note: TEXT, pattern: '[a"''\\\\]', expected: TEXT}
tables:
  Файл:
    number: TEXT
    title: TEXT
    note: TEXT
    rows:
      - {code: Вид, kind: А, use: О, format: T, title: TEXT, values: {TEXT: TEXT}}
      - {code: Имя, kind: А, use: Н, type: ИмяТип, note: TEXT, details: TEXT}
      - code: Срок
        kind: П
        use: Н
        format: T
        default: TEXT
        advice: {pattern: .*, expected: TEXT}
        required_if: {if: '@Имя = ''"\\{x}''', message: TEXT}
      - {one_of: [{code: Код, kind: П, use: О, format: T, title: TEXT}], use: НМ, title: TEXT}
      - {any: "##other", title: TEXT}
    rules:
      - {test: '@Вид != "''\\"', message: {en: TEXT, ru: TEXT}}
"""
LINES = """\
spec: 1
format: TEST
version: 1.00
title: TEXT
syntax: line
root: Файл
tables:
  Файл:
    title: TEXT
    end: ['"''\\']
    rows:
      - {code: ТипИнф, use: О, format: T(9), title: TEXT, values: {'a"''\\': TEXT}}
      - {code: Пара, use: О, title: TEXT, parts: [{code: Часть, format: T(1), title: TEXT}]}
"""


def skeleton(path):
    """A module's syntax tree without its constants."""
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    return [(type(node), getattr(node, "id", None)) for node in nodes]


def test_no_text_in_a_spec_alters_the_code(tmp_path):
    plain, hostile = (
        build(tmp_path, *(spec.replace("TEXT", json.dumps(text)) for spec in (XML, LINES)))
        for text in ("plain", HOSTILE)
    )
    expected, folder = Path(plain.__file__).parent, Path(hostile.__file__).parent
    modules = [path.relative_to(folder) for path in folder.rglob("*.py")]
    own = [module for module in modules if module.parts[0] not in ("_runtime", "tests")]
    assert len(own) > 10
    for module in own:
        assert skeleton(folder / module) == skeleton(expected / module), module
    for name in ("ON_TEST", "TEST"):
        document = hostile.example(name)
        assert hostile.read(hostile.dumps(document), format=name) == document
    assert hostile.example("ON_TEST").vid == HOSTILE
    schema = etree.XMLSchema(etree.parse(folder / "xsd" / "ON_TEST_05_01.xsd"))
    schema.assertValid(etree.fromstring(hostile.dumps(hostile.example("ON_TEST"))))


@pytest.mark.parametrize("command", ["lint", "generate"])
def test_both_commands_tell_the_faults_of_all_specs(command, tmp_path, capsys):
    specs = [Path(__file__).parent / "bad" / name for name in ("codes.yaml", "counts.yaml")]
    out = ["--out", str(tmp_path / "tax")] if command == "generate" else []
    assert main([command, *map(str, specs), *out]) == 1
    said = "".join(capsys.readouterr())
    for spec in specs:
        for line, text in enumerate(spec.read_text(encoding="utf-8").splitlines()):
            assert not text.startswith("#^") or f"{spec}:{line}:{text[2:]}" in said
    assert list(tmp_path.iterdir()) == []
