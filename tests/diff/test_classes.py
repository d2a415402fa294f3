"""The verdict "breaks code" against the classes that are really generated."""

import dataclasses
import typing

import pytest

from kndgen.diff import compare
from kndgen.importers import import_spec
from kndgen.problems import Problems
from tests.support.packages import build
from tests.support.revisions import attribute, format_of, row, spec_text
from tests.support.shared import shared

A, B = row("А"), row("Б")
# A table's rows in two versions.
REVISIONS = [
    (A, f"{A}, {B}"),
    (A, f"{A}, {row('Б', 'Н')}"),
    (A, f"{A}, {row('Б', 'ОМ')}"),
    (A, f"{A}, {attribute('values: [1]')}"),
    (f"{A}, {row('Б', 'Н')}", A),
    (A, row("А", "Н")),
    (row("А", "Н"), A),
    (row("А", "ОМ"), row("А", "НМ")),
    (row("А", "НМ"), row("А", "ОМ")),
    (A, row("А", "ОМ")),
    (f"{A}, {B}", f"{B}, {A}"),
    (f"{A}, {B}", f"one_of: [{A}, {B}]"),
    (f"one_of: [{A}, {B}]", f"one_of: [{A}, {B}, {row('В')}]"),
    (f"one_of: [{A}, {B}]", f"{{one_of: [{A}, {B}], use: ОМ}}"),
    (f"{{one_of: [{A}, {B}], use: ОМ}}", f"{{one_of: [{A}, {B}, {row('В')}], use: ОМ}}"),
    (f"{{one_of: [{A}, {B}], use: ОМ}}", f"{{one_of: [{A}, {B}], use: НМ}}"),
    (attribute(), row("Код")),
    (attribute("values: [1]"), attribute("values: [1, 2]")),
    (attribute("values: [1, 2]"), attribute("values: [1]")),
    (attribute("format: N(5)"), attribute("format: N(9)")),
    (attribute("format: N(5)"), attribute("format: N(5), pattern: '[0-9]{5}'")),
    (attribute("format: N(5)"), attribute("format: N(5.2)")),
    (attribute("type: ДатаТип"), attribute("type: 'xs:date'")),
    (attribute("type: ДатаТип"), attribute("format: T(=10)")),
    (attribute(), attribute("format: T(1-10), name: code")),
]


def shape(hint):
    """A type with its classes by name, so that two versions compare."""
    return getattr(hint, "__name__", "|"), frozenset(map(shape, typing.get_args(hint)))


def is_broken(old, new):
    """Whether code for the class ``old`` would fail, or fail mypy, with the class ``new``."""
    hints = [typing.get_type_hints(side) for side in (old, new)]
    was, now = (
        {f.name for f in dataclasses.fields(side) if f.default is f.default_factory}
        for side in (old, new)
    )
    changed = (
        name not in hints[1] or shape(hints[1][name]) != shape(hint)
        for name, hint in hints[0].items()
    )
    return any(changed) or not now <= was


def test_made_up_revisions(tmp_path):
    codes = [f"Т{number}" for number in range(len(REVISIONS))]
    root = ", ".join(row(code, "Н", "title: Часть", "С") for code in codes)
    specs = [
        spec_text(
            root,
            "\n  ".join(f"{c}: {{rows: [{r[at]}]}}" for c, r in zip(codes, REVISIONS, strict=True)),
        ).replace("PRIMER", name)
        for at, name in enumerate(("OLD", "NEW"))
    ]
    package = build(tmp_path, *specs)
    changes = [c for c in compare(*map(format_of, specs)) if c.breaks_code and c.path != "/"]
    told = {path.split("/")[2] for change in changes for path in (change.path, *change.also)}
    classes = [[getattr(m, f"T{c[1:]}") for m in (package.on_old, package.on_new)] for c in codes]
    assert told == {code for code, pair in zip(codes, classes, strict=True) if is_broken(*pair)}
    assert 0 < len(told) < len(codes)


@pytest.fixture
def sbc0(tmp_path):
    specs = [tmp_path / f"SBC0_{number}.yaml" for number in (512, 513)]
    for spec in specs:
        import_spec(shared(f"corpus/xsd/bank/{spec.stem}.xsd"), spec, Problems())
    return specs


def test_sbc0(tmp_path, sbc0):
    package, formats = build(tmp_path, *sbc0), list(map(format_of, sbc0))
    old, new = package.sbc0_v5_12, package.sbc0_v5_13
    names = [table.name for table in formats[0].tables.values()]
    assert [name for name in names if not hasattr(new, name)] == ["FioTip"]
    assert is_broken(old.FioTip, new.FioPrTip)
    broken = [n for n in names if hasattr(new, n) and is_broken(getattr(old, n), getattr(new, n))]
    users = [table.name for table, _ in formats[0].parents["ФИОТип"]]
    assert broken == users
    assert {c.path.split("/")[5] for c in compare(*formats) if c.breaks_code} == {"ФИОИП"}
