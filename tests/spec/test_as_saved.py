"""Specs as editors save them, and as they come from Word."""

import codecs

import pytest

from kndgen.problems import InputError
from kndgen.spec import load_format

SPEC = """\
spec: 1
format: ON_TEST
version: 5.10
title: Отчёт № 1 — «пример»
root: Файл
tables:
  Файл:
    rows:
      - {code: Код, kind: А, format: T(1-4), use: ОК, values: [0087, 1e3, null, true]}
      - code: Причина
        kind: П
        format: T(1-100)
        use: НУ
        required_if: "@Код = '0087'"
"""


@pytest.fixture
def load(tmp_path):
    def load(data):
        (tmp_path / "spec.yaml").write_bytes(data.encode() if isinstance(data, str) else data)
        return load_format(tmp_path / "spec.yaml")

    return load


def test_scalars_are_texts(load):
    format_ = load(SPEC)
    assert format_.version == "5.10"
    values = format_.root_table.rows[0].value.values
    assert [entry.text for entry in values] == ["0087", "1e3", "null", "true"]


FORMS = {
    "byte-order mark": SPEC.encode("utf-8-sig"),
    "CRLF": SPEC.replace("\n", "\r\n"),
    "CR": SPEC.replace("\n", "\r"),
    "windows-1251": SPEC.replace("\n", "\r\n").encode("cp1251"),
    "UTF-16": SPEC.encode("utf-16"),
    "UTF-16, big-endian": codecs.BOM_UTF16_BE + SPEC.encode("utf-16-be"),
    "no last line break": SPEC.rstrip(),
    "a DOS end mark": SPEC + "\x1a",
    "hard spaces": SPEC.replace(" ", "\xa0"),
    "narrow hard spaces": SPEC.replace(": ", ":\u202f"),
    "hard spaces at line ends": SPEC.replace("\n", "\xa0\n"),
    "dashes": SPEC.replace("-", "–"),
    "look-alikes": SPEC.replace("T(", "Т(").replace(": А", ": A").replace(": НУ", ": HY"),
    "soft hyphens": SPEC.replace("Причина", "При\xadчи\u200bна"),
    "decomposed letters": SPEC.replace("й", "и\u0306").replace("ё", "е\u0308"),
}


@pytest.mark.parametrize("data", FORMS.values(), ids=FORMS)
def test_the_same_format(load, data):
    format_ = load(data)
    assert format_ == load(SPEC)
    assert format_.root_table.rows[1].place.line == 10


def test_quotes_keep_a_hard_space(load):
    format_ = load(SPEC.replace("1e3", "'1\xa0e', \"2\xa0\\x65\""))
    values = format_.root_table.rows[0].value.values
    assert [entry.text for entry in values[1:3]] == ["1\xa0e", "2\xa0e"]


NOT_A_TEXT = "error: not a text in UTF-8, UTF-16 or windows-1251; save it as UTF-8"
REFUSED = {
    "empty": (b"", ": error: the file is empty"),
    "only a comment": (b"# later\n", ": error: the file is empty"),
    "code page 866": (SPEC.encode("cp866", "replace"), f":4: {NOT_A_TEXT}"),
    "one line of another encoding": (
        SPEC.encode() + "# я\n".encode("cp1251"),
        f":15: {NOT_A_TEXT}",
    ),
    "UTF-16 without a mark": (
        "spec: 1".encode("utf-16-le"),
        ":1: error: the control character 0x00; save the file as a text in UTF-8",
    ),
    "a control character": (SPEC.replace("№", "\x1d"), ":4: error: the control character 0x1d"),
    "nested without end": ("- " * 1500, ": error: not YAML that can be read"),
    "an alias to itself": (
        "a: &a [*a]",
        ":1: error: nested too deeply, or an alias repeats too much",
    ),
}


@pytest.mark.parametrize(("data", "message"), REFUSED.values(), ids=REFUSED)
def test_what_cannot_be_read(load, tmp_path, data, message):
    with pytest.raises(InputError) as caught:
        load(data)
    assert str(caught.value) == f"{tmp_path / 'spec.yaml'}{message}"


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"none\.yaml: error: cannot be read: No such file"):
        load_format(tmp_path / "none.yaml")
