"""Packages from other specs: they work, are clean, and hold a spec's text as text."""

import json
import re
import subprocess
import sys
from decimal import Decimal

import pytest

from tests.support.packages import build
from tests.support.shared import ROOT, shared

NASTY = "\"\"\"\\'''\n{0} %s {{ x }} {% y %} ]]> --> <a> & \\N{ \u2028\x85 ₽ \\"


def tool(folder, *arguments):
    done = subprocess.run([sys.executable, "-m", *arguments], cwd=folder, capture_output=True)
    assert done.returncode == 0, done.stdout.decode()[-4000:] + done.stderr.decode()[-2000:]
    return done.stdout.decode()


def test_specs_with_every_key_give_clean_code_that_passes_its_tests(tmp_path):
    name = build(tmp_path, ROOT / "tests" / "spec" / "good").__name__
    assert " skipped" not in tool(tmp_path, "pytest", "-q", "-k", "round_trip", name)
    tool(tmp_path, "pytest", "-q", "-k", "not round_trip", name)
    tool(tmp_path, "mypy", "--strict", "--python-version", "3.10", name)
    tool(tmp_path, "black", "--check", "-l100", "-tpy310", "--exclude=_runtime", name)
    tool(tmp_path, "ruff", "check", "--isolated", "--select", "F,B,E9", name)


def test_the_example_of_the_design(tmp_path):
    spec = re.search(r"```yaml\n(.*?)```", shared("DESIGN.md").read_text("utf-8"), re.S)[1]
    package = build(tmp_path, spec)
    model = package.on_primer
    name = model.FileName(recipient="0001", sender="0002")
    body = model.Dokument(amount=Decimal("-1.50"), yul=model.Yul(innyul="0100000004"))
    (finding,) = package.check(model.Fayl(id_fayl=name.id, dokument=body))
    assert (finding.rule, finding.path) == ("required-if", "/Файл/Документ/Причина")
    body.prichina = "Возврат"
    path = package.write(model.Fayl(dokument=body), tmp_path, name=name)
    assert str(package.read(path).dokument.amount) == "-1.50"
    tool(tmp_path, "pytest", "-q", package.__name__)


@pytest.mark.parametrize("syntax", ["xml", "line"])
def test_no_text_of_a_spec_becomes_code(tmp_path, syntax):
    value = "\"'\\{x}%s)#"
    row = {"code": "Код", "format": "T(1-50)" if syntax == "xml" else "T(50)", "use": "О"}
    row |= {"title": NASTY, "note": NASTY, "values": {value: NASTY, "2": NASTY}}
    row |= {"pattern": "[\"'\\\\].*|2", "expected": NASTY} | (
        {"kind": "А"} if syntax == "xml" else {}
    )
    rule = {
        "test": "not(contains(" + "@" * (syntax == "xml") + "Код, '\\{x}%s)#'))",
        "message": NASTY,
    }
    table = {"title": NASTY, "number": NASTY, "rows": [row], "rules": [rule]}
    table |= {"end": "###"} if syntax == "line" else {}
    spec = {"spec": 1, "format": "X", "version": 1, "syntax": syntax, "root": "Корень"}
    spec |= {"title": NASTY, "source": NASTY, "tables": {"Корень": table}}
    package = build(tmp_path, json.dumps(spec) + "\n")
    assert '"""' in package.x.Koren.__doc__
    assert package.read(package.dumps(package.x.Koren(kod="2"))).kod == "2"
    (finding,) = package.check(package.x.Koren(kod=value))
    assert (finding.rule, "{{ x }} {% y %}" in finding.message) == ("condition", True)


def test_versions_live_side_by_side(tmp_path):
    old = (ROOT / "specs" / "PD_ON_5.02.yaml").read_text("utf-8")
    new = old.replace("5.02", "5.10").replace("05_02", "05_10")
    package = build(tmp_path, old, new)
    for module in (package.pd_on_v5_02, package.pd_on_v5_10):
        data = package.dumps(package.example(module.__name__.rpartition(".")[2]))
        assert type(package.read(data)) is module.Fayl
    assert package.pd_on.Fayl is package.pd_on_v5_10.Fayl
    (finding,) = package.check(data.replace(b'"5.10"', b'"5.11"'))
    assert "known versions: 5.02, 5.10" in finding.message


def test_foreign_xml_is_kept_whole(tmp_path):
    package = build(tmp_path, ROOT / "tests" / "spec" / "good" / "every_xml_key.yaml")
    document = package.example("ON_VSE")
    markup = '<x:a xmlns:x="urn:x" б="1">раз<!-- два --><b/> три</x:a>'
    extra = {"{urn:y}c": "<1>", "d": "2"}
    document.dokument.prochee = package.on_vse.Prochee(extras=[markup], any_attributes=extra)
    again = package.read(package.dumps(document)).dokument.prochee
    assert (again.any_attributes, again.extras[0]) == (
        extra,
        markup,
    )
    document.dokument.prochee.extras = ["</Прочее>"]
    assert "malformed" in [finding.rule for finding in package.check(document)]


def test_a_boolean_with_a_code_list(tmp_path):
    row = "{code: Да, kind: А, type: 'xs:boolean', use: О, values: [true]}"
    package = build(
        tmp_path, f"spec: 1\nformat: X\nversion: 1\nroot: К\ntables: {{К: {{rows: [{row}]}}}}"
    )
    assert package.read(package.dumps(package.x.K())).da is True
    assert [finding.rule for finding in package.check(package.x.K(da=False))] == ["value"]


def test_examples_meet_sums_and_counts(tmp_path):
    spec = """
spec: 1
format: X
version: 1
root: К
tables:
  К:
    rows:
      - {code: Кол, kind: А, format: N(3), use: О}
      - {code: Всего, kind: А, format: N(17.2), use: О, above: 0}
      - {code: Стр, kind: С, use: ОМ, count: 3-5}
    rules:
      - test: "@Кол = count(Стр)"
      - test: round(100 * @Всего) = round(100 * sum(Стр/@Сум))
  Стр:
    rows:
      - {code: Цена, kind: А, format: N(9.2), use: О, above: 0}
      - {code: Штук, kind: А, format: N(3), use: О, above: 1}
      - {code: Сум, kind: А, format: N(15.2), use: О}
    rules:
      - test: round(100 * @Сум) = round(100 * @Цена * @Штук)
"""
    package = build(tmp_path, spec)
    for document in (package.example("X", seed) for seed in range(20)):
        assert document.vsego == sum(row.tsena * row.shtuk for row in document.str_)
        assert document.kol == len(document.str_)


def test_black_would_change_nothing():
    tool(ROOT, "black", "--check", "-l100", "-tpy310", "--exclude=_runtime", "generated/fnsformats")
