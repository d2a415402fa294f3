"""Each kind of change: its rule id, its path and what it breaks."""

import re

import pytest

from kndgen.diff import compare
from kndgen.diff.changes import RULES
from tests.support.revisions import attribute, changes, format_of, row, spec_text, verdicts
from tests.support.shared import ROOT

A, B, C = row("А"), row("Б"), row("В")
CODE = "/Файл/@Код"
FILES, BOTH = "files", "files+code"
TRB = (ROOT / "specs" / "TRB_1.00.yaml").read_text(encoding="utf-8")
NAMED = attribute("format: T(1-255)", code="ИдФайл")


def value(old, new, rule, breaks):
    return attribute(old), attribute(new), {(rule, CODE, breaks)}


def head(old, new, *expected, rows=A):
    return spec_text(rows, head=old), spec_text(rows, head=new), set(expected)


def name(old, new, breaks):
    grammars = (f"file_name: {{{keys}}}" for keys in (old, new))
    return head(*grammars, ("file-name-changed", "(file name)", breaks), rows=NAMED)


def condition(old, new, *expected, kind="values: [1, 2]"):
    others = f"{attribute(f'format: T(=1), {kind}', code='Вид')}, {row('Б', 'Н')}"
    sides = (f"{others}, {row('А', 'Н', f'format: T, {keys}')}" for keys in (old, new))
    return *sides, {(rule, "/Файл/А", breaks) for rule, breaks in expected}


def line(old, new, *expected):
    assert old in TRB
    return TRB, TRB.replace(old, new), set(expected)


def versioned(version, values):
    listed = attribute(f"format: T, values: {values}", code="ВерсФорм")
    return spec_text(listed, head=f"version: {version}")


CASES = [
    (A, f"{A}, {row('Б', 'Н')}", {("row-added", "/Файл/Б", "")}),
    (A, f"{A}, {B}", {("row-added", "/Файл/Б", BOTH)}),
    (A, f"{A}, {attribute('format: T, values: [1]')}", {("row-added", CODE, FILES)}),
    (f"{A}, {row('Б', 'Н')}", A, {("row-removed", "/Файл/Б", BOTH)}),
    (f"one_of: [{A}, {B}]", f"one_of: [{A}, {C}, {B}]", {("row-added", "/Файл/В", "")}),
    (f"one_of: [{A}, {B}]", f"one_of: [{B}, {A}]", set()),
    (row("А", "Н"), A, {("row-now-required", "/Файл/А", BOTH)}),
    (A, row("А", "Н"), {("row-now-optional", "/Файл/А", "code")}),
    (row("А", "ОМ"), row("А", "НМ"), {("row-now-optional", "/Файл/А", "")}),
    (A, row("А", "ОМ"), {("count-changed", "/Файл/А", "code")}),
    (
        row("А", "ОМ"),
        row("А", "ОМ", "format: T(1-10), count: 1-1000"),
        {("count-changed", "/Файл/А", FILES)},
    ),
    (f"{A}, {B}", f"{B}, {A}", {("order-changed", "/Файл", FILES)}),
    (f"{A}, {B}", f"all: [{A}, {B}]", {("group-changed", "/Файл", "")}),
    (
        f"{row('А', 'Н')}, {row('Б', 'Н')}",
        f"one_of: [{A}, {B}]",
        {("group-changed", "/Файл", FILES)},
    ),
    (f"{attribute()}, {NAMED}", f"{NAMED}, {attribute()}", set()),
    (attribute(), row("Код"), {("kind-changed", "/Файл/Код", FILES)}),
    (
        row("А", keys="format: T, title: Сумма"),
        row("Б", keys="format: T, title: Сумма"),
        {("row-renamed", "/Файл/Б", BOTH)},
    ),
    (A, row("Б", keys="format: T(1-10), name: a"), {("row-renamed", "/Файл/Б", FILES)}),
    (A, f"{A}, any: '##other'", {("row-added", "/Файл/*", "")}),
    ("any: '##any'", "any: '##other'", {("namespace-changed", "/Файл/*", FILES)}),
    value("format: T(1-10)", "format: T(1-10), name: code", "field-renamed", "code"),
    value("format: N(5)", "format: N(5), as: text", "field-changed", "code"),
    value("format: T(1-10)", "format: T(1-20)", "length-changed", ""),
    value("format: T(1-2000)", "format: T(1-1999)", "length-changed", FILES),
    value("format: T(1-5), values: [1, 2]", "format: T(=1), values: [1, 2]", "length-changed", ""),
    value("format: T, pattern: a+", "format: T(1-), pattern: a+", "length-changed", ""),
    value("format: N(15.2)", "format: N(17.2)", "digits-changed", ""),
    value("format: N(15.4)", "format: N(17.2)", "digits-changed", FILES),
    value("format: N(5)", "format: N(5.2)", "type-changed", "code"),
    value("format: T(=10)", "type: ДатаТип", "type-changed", BOTH),
    value("format: T(=4)", "format: T(=4) | T(=7)", "type-changed", ""),
    value("format: T(=4) | T(=7)", "format: T(4-7)", "type-changed", ""),
    value("format: T(4-7)", "format: T(=4) | T(=7)", "type-changed", FILES),
    value("type: 'xs:int'", "type: 'xs:long'", "type-changed", ""),
    value("type: 'xs:long'", "type: 'xs:int'", "type-changed", FILES),
    value("format: N(3), min: 0", "format: N(3), above: 0", "range-changed", FILES),
    value("format: N(3), min: 1", "format: N(3), above: 0", "range-changed", ""),
    value("format: N(3)", "format: N(3), max: 999", "range-changed", ""),
    value("pattern: '[0-9]{2}'", "pattern: '[0-9][0-9A-Z]'", "pattern-changed", ""),
    value("pattern: '\\d{2}'", "pattern: '[0-9]{2}'", "pattern-changed", FILES),
    value("format: T(=1)", "format: T(=1), whitespace: collapse", "whitespace-changed", FILES),
    value("values: [1, 2]", "values: [1, 2, 3]", "values-added", ""),
    value("values: [1]", "values: [1, 2]", "values-added", "code"),
    value("values: [1, 2, 3]", "values: [1, 2]", "values-removed", FILES),
    value("format: T", "values: [1, 2]", "list-added", FILES),
    value("pattern: '[12]'", "pattern: '[12]', values: [1, 2]", "list-added", ""),
    value("values: [1, 2]", "format: T", "list-removed", ""),
    value("values: {1: да, 2: нет}", "values: {1: да, 2: иное}", "label-changed", ""),
    value("format: T, title: Код", "format: T, title: Номер", "title-changed", ""),
    value("format: T", "format: T, check_digit: inn", "warning-changed", ""),
    (
        row("А", keys="format: T(1-5), default: x"),
        row("А", keys="format: T(1-5)"),
        {("default-changed", "/Файл/А", FILES)},
    ),
    condition("", "required_if: Б", ("condition-added", FILES)),
    condition("", "required_if: '@Вид = 3'", ("condition-added", "")),
    condition("", "required_if: not(@Вид)", ("condition-added", "")),
    condition("required_if: Б", "", ("condition-removed", "")),
    condition("required_if: Б and @Вид = 1", "required_if: '@Вид = 1 and count(Б) != 0'"),
    condition("required_if: Б", "required_if: Б and @Вид = 1", ("condition-changed", "")),
    condition("required_if: Б", "required_if: Б or @Вид = 1", ("condition-changed", FILES)),
    condition("required_if: '@Вид = 1'", "required_if: '@Вид != 2'", ("condition-changed", "")),
    condition(
        "required_if: '@Вид = 1'", "required_if: '@Вид != 2'", ("condition-changed", FILES), kind=""
    ),
    condition(
        "required_if: Б", "required_if: {if: Б, kofo: 0400300001}", ("error-code-changed", "")
    ),
    condition("", "rules: [{test: '. = 1', severity: warning}]", ("condition-added", "")),
    (
        A,
        f"{A}, {row('Б', 'Н', 'format: T, forbidden_if: А = 1')}",
        {("row-added", "/Файл/Б", ""), ("condition-added", "/Файл/Б", "")},
    ),
    (
        spec_text(row("А", keys="type: Один", kind="С"), f"Один: {{rows: [{B}]}}"),
        spec_text(row("А", keys="type: Два", kind="С"), f"Два: {{rows: [{B}]}}"),
        {("class-renamed", "/Файл/А", "code")},
    ),
    (
        spec_text(A),
        spec_text(A).replace("PRIMER", "OPIS"),
        {("format-renamed", "/", "code"), ("details-changed", "/", "")},
    ),
    (
        versioned("5.01", "[5.01]"),
        versioned("5.02", "[5.02]"),
        {("version-changed", "/Файл/@ВерсФорм", FILES), ("details-changed", "/", "")},
    ),
    (
        versioned("5.01", "[5.01, 5.00]"),
        versioned("5.02", "[5.02, 5.01, 5.00]"),
        {("version-changed", "/Файл/@ВерсФорм", ""), ("details-changed", "/", "")},
    ),
    head("", "namespace: urn:example", ("namespace-changed", "/", FILES)),
    head("", "encoding: utf-8", ("encoding-changed", "/", FILES)),
    head("", "encoding: any", ("encoding-changed", "/", "")),
    head("", "basis: schema\nencoding: windows-1251", ("basis-changed", "/", "")),
    head("file_name: any", "", ("file-name-changed", "(file name)", BOTH), rows=NAMED),
    name("template: 'A_{date}'", "template: 'B_{date}'", FILES),
    name("template: 'A_{date}'", "template: 'A_{date}_{sender}'", BOTH),
    name("template: 'A_{date}'", "template: 'A_{date}', extension: txt", FILES),
    name(*(f"template: '{{n}}', parts: {{n: {{pattern: '{p}'}}}}" for p in ("a", "a|b")), ""),
    name(*(f"template: '{{n}}', parts: {{n: {{pattern: '{p}'}}}}" for p in ("a|b", "a")), FILES),
    line("N(15.2)", "N(14.2)", ("digits-changed", "/Файл/Требование/СуммаПлат", FILES)),
    line(
        "ТелИсп, use: О", "ТелИсп, use: П", ("emptiness-changed", "/Файл/Требование/ТелИсп", "code")
    ),
    line('end: "==="', 'end: "+++"', ("layout-changed", "/Файл", FILES)),
    line(
        "values: [ТРЕБОВНО]",
        "values: [ТРЕБОВНО, ИНОЕ]",
        ("values-added", "/Файл/СлужЧасть/ТипИнф", "code"),
    ),
]


@pytest.mark.parametrize(("old", "new", "expected"), CASES, ids=range(len(CASES)))
def test_a_change_gets_its_rule_and_its_verdict(old, new, expected):
    assert verdicts(old, new) == expected


def test_an_optional_part_of_a_composite_still_adds_a_comma():
    def composite(parts):
        block = f"{{end: '###', rows: [{{code: А, use: О, parts: [{parts}]}}]}}"
        return f"spec: 1\nformat: X\nversion: 1\nsyntax: line\nroot: Б\ntables: {{Б: {block}}}\n"

    parts = "{code: Раз, format: T0(5)}, {code: Два, format: T0(5)}"
    more = composite(parts + ", {code: Три, format: T0(5)}")
    assert verdicts(composite(parts), more) == {("row-added", "/Б/А/Три", FILES)}


def test_a_line_format_is_compared_with_its_xml_successor():
    assert ("syntax-changed", "/", FILES) in verdicts(TRB, spec_text(A))


@pytest.mark.parametrize("path", sorted(ROOT.glob("specs/*_[0-9]*.yaml")), ids=lambda p: p.name)
def test_a_format_does_not_differ_from_itself(path):
    assert compare(format_of(path), format_of(path)) == []


def test_a_shared_table_is_told_once_with_all_its_paths_even_if_it_holds_itself():
    def spec(size):
        users = ", ".join(row(code, keys="type: Узел", kind="С") for code in "АБ")
        inner = row("Узел", "Н", "title: Узел", "С")
        return spec_text(users, f"Узел: {{rows: [{attribute(f'format: T(1-{size})')}, {inner}]}}")

    (change,) = changes(spec(9), spec(5))
    assert (change.path, change.also) == ("/Файл/А/@Код", ("/Файл/Б/@Код",))
    assert len(change.example) == 6


def test_the_docs_list_every_rule_and_the_code_uses_no_other():
    page = (ROOT / "docs" / "revisions.md").read_text(encoding="utf-8")
    assert re.findall(r"(?m)^\| `([a-z]+(?:-[a-z]+)+)` \|", page) == list(RULES)
    tested = {rule for *_, expected in CASES for rule, _, _ in expected}
    assert tested | {"syntax-changed"} == set(RULES)
