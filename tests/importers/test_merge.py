"""Importing onto a spec that a person has worked on."""

import os
import subprocess
import sys

import pytest

from kndgen.importers.spec_text import dump
from kndgen.problems import InputError
from kndgen.spec import load_format
from tests.support.schemas import SCHEMAS, imported, rows, write_schema
from tests.support.shared import shared

RULES = SCHEMAS / "NO_RULES_1_000_00_05_01_02.xsd"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "spec.yaml"


def save(spec, out):
    out.write_text(dump(spec), encoding="utf-8")


def revised(source, folder, old, new):
    text = source.read_text(encoding="utf-8")
    assert old in text
    (folder / source.name).write_text(text.replace(old, new), encoding="utf-8")
    return folder / source.name


@pytest.mark.parametrize("source", sorted(SCHEMAS.glob("*.xsd")), ids=lambda path: path.stem)
def test_importing_again_changes_nothing(source, out):
    imported(source, out)
    first = out.read_bytes()
    assert imported(source, out)[1] == []
    assert out.read_bytes() == first


def test_the_text_is_the_same_in_every_process(tmp_path):
    script = "import sys, tests.support.schemas as s; s.imported(*map(s.Path, sys.argv[1:]))"
    for seed in "12":
        environment = {
            **os.environ,
            "PYTHONHASHSEED": seed,
            "PYTHONPATH": os.pathsep.join(sys.path),
        }
        subprocess.run(
            [sys.executable, "-c", script, RULES, tmp_path / seed], env=environment, check=True
        )
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_names_notes_and_what_no_schema_shows_are_kept(tmp_path, out):
    spec, _ = imported(RULES, out)
    spec.update(format="Rules", note="ours", file_name="standard", encoding="windows-1251")
    spec["tables"]["Лицо"].update(name="Party", number="4.3")
    spec["types"]["КППТип"].update(note="of a type", expected="a КПП")
    rows(spec, "Лицо")["Имя"].update(name="title", note="of a row")
    rows(spec, "Документ")["Вид"]["values"] = {"1": "first", "2": "second", "3": "third"}
    save(spec, out)
    new, warnings = imported(revised(RULES, tmp_path, '"100"', '"255"'), out)
    rows(spec, "Файл")["ИдФайл"]["format"] = "T(1-255)"
    assert (new, warnings) == (spec, [])


def test_a_name_follows_its_table_to_a_new_key(tmp_path, out):
    spec, _ = imported(RULES, out)
    spec["tables"]["Лицо"]["name"] = "Party"
    rows(spec, "Лицо")["КПП"]["name"] = "branch"
    save(spec, out)
    imported(revised(RULES, tmp_path, '"Лицо"', '"ЛицоТип"'), out)
    table = load_format(out).tables["ЛицоТип"]
    assert (table.name, table.by_step["@КПП"].name) == ("Party", "branch")


def test_a_table_that_is_split_gives_its_name_to_one_part(tmp_path, out):
    source = SCHEMAS / "GROUPS_100.xsd"
    spec, _ = imported(revised(source, tmp_path, '"Страна"', '"Город"'), out)
    spec["tables"]["Адрес"]["name"] = "Address"
    spec["tables"]["Журнал"]["rows"][0]["name"] = "entries"
    save(spec, out)
    imported(source, out)
    tables = load_format(out).tables
    assert tables["Продавец.Адрес"].name == "Address"
    assert tables["Покупатель.Адрес"].name == "PokupatelAdres"
    assert tables["Журнал"].items[0].name == "entries"


def test_names_given_to_a_common_table_are_kept(out):
    spec, _ = imported(RULES, out)
    row = {"code": "Имя", "kind": "А", "format": "T(1-60)", "use": "О", "name": "first"}
    spec["tables"]["ФИОТип"] = {"extends": "ФИОТип", "name": "FullName", "rows": [row]}
    save(spec, out)
    assert imported(RULES, out)[1] == []
    table = load_format(out).tables["ФИОТип"]
    assert table.name == "FullName"
    assert [row.name for row in table.rows] == ["familiya", "first", "otchestvo"]


def test_what_has_no_place_left_is_told(tmp_path, out):
    spec, _ = imported(write_schema(tmp_path, '<xs:attribute name="А"/>'), out)
    rows(spec, "Файл")["А"].update(name="first", required_if="true()", title="no # comment")
    out.write_text(f"# mine\n{dump(spec)}", encoding="utf-8")
    _, warnings = imported(write_schema(tmp_path, '<xs:attribute name="Б"/>'), out)
    assert [text.partition(": ")[2] for text in warnings] == [
        "a comment is not kept, unlike a note: # mine",
        "Файл/@А is gone, and with it its name «first»",
        "Файл/@А no longer has the condition true()",
    ]


def test_a_spec_of_an_order_keeps_the_demands_that_it_implied(out):
    out.write_text("spec: 1\nformat: NO_RULES\nversion: 5.01\nroot: Файл\n", encoding="utf-8")
    spec, _ = imported(RULES, out)
    assert (spec["file_name"], spec["encoding"]) == ("standard", "windows-1251")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("services: {}", "not a spec, so it is not overwritten"),
        ("spec: 1\ntables: [", "not valid YAML"),
        ("spec: 1\nnotes: mine", "unknown key notes in a spec; did you mean note"),
        ("spec: 1\nroot: Файл\ntables: {Файл: {name: Dokument}}", "both get the name Dokument"),
    ],
)
def test_a_file_that_cannot_be_merged_is_left_whole(out, text, message):
    out.write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        imported(RULES, out)
    assert out.read_text(encoding="utf-8") == text
    assert list(out.parent.iterdir()) == [out]


def test_an_orders_draft_keeps_names_and_has_its_doubts_told(out):
    order = shared("sources/on-docnpno.txt")
    spec, _ = imported(order, out)
    rows(spec, "Файл")["ИдФайл"]["name"] = "file_id"
    spec["file_name"] = "any"
    doubtful = (
        row for key in spec["tables"] for row in rows(spec, key).values() if "review" in row
    )
    next(row for row in doubtful if row["use"] == "Н")["required_if"] = "false()"
    save(spec, out)
    new, warnings = imported(order, out)
    assert new == spec
    lines = out.read_text(encoding="utf-8").splitlines()
    doubts = [int(text.partition(":")[0]) for text in warnings if "needs review" in text]
    assert doubts
    assert all("review:" in lines[number - 1] for number in doubts)
