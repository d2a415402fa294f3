import pytest

from kndgen.spec import notation
from kndgen.spec.notation import NotationError


def limits(text, syntax):
    return [(w.letter, w.least, w.most, w.fraction) for w in notation.alternatives(text, syntax)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("T", [("T", 0, None, None)]),
        ("T(1-255)", [("T", 1, 255, None)]),
        ("T(0-5)", [("T", 0, 5, None)]),
        ("T(1-)", [("T", 1, None, None)]),
        ("T(=10)", [("T", 10, 10, None)]),
        ("N(5)", [("N", 0, 5, None)]),
        ("N(17.2)", [("N", 0, 17, 2)]),
        ("T(=4) | T(=7)", [("T", 4, 4, None), ("T", 7, 7, None)]),
        ("Т(1–255)", [("T", 1, 255, None)]),  # a Cyrillic Т and an en dash
        ("т (1 — 1\xa0000)", [("T", 1, 1000, None)]),
        ("T(1\u2011\u00ad60)", [("T", 1, 60, None)]),
        ("N(17,2)", [("N", 0, 17, 2)]),
    ],
)
def test_xml_formats(text, expected):
    assert limits(text, "xml") == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("T(12)", [("T", 1, 12, None)]),
        ("Т0(50)", [("T0", 1, 50, None)]),
        ("ТО(50)", [("T0", 1, 50, None)]),  # the letter for the digit
        ("К(4)", [("K", 1, 4, None)]),
        ("K(=4)", [("K", 4, 4, None)]),
        ("N(15.2)", [("N", 0, 15, 2)]),
        ("I3(10) | I8(5) | Е", [("I3", 1, 10, None), ("I8", 1, 5, None), ("E", 0, None, None)]),
    ],
)
def test_line_formats(text, expected):
    assert limits(text, "line") == expected


@pytest.mark.parametrize(
    ("text", "syntax"),
    [
        *((text, "xml") for text in ("", "T()", "T(-5)", "T(²-3)", "N(0)", "N(1-5)", "T|", "K(4)")),
        *((text, "line") for text in ("", "T", "T(0)", "T3(5)", "I9(5)", "D", "T(1-5)")),
    ],
)
def test_what_is_no_format(text, syntax):
    with pytest.raises(NotationError, match="is not understood"):
        notation.alternatives(text, syntax)


def test_a_composite_splits_at_commas_but_not_inside_a_number():
    assert notation.composite("N(15,2), К(2),Т0(50)") == ["N(15.2)", "K(2)", "T0(50)"]


@pytest.mark.parametrize(
    ("text", "expected"), [("A", "А"), ("C", "С"), ("с", "С"), ("П", "П"), ("AГ", "АГ")]
)
def test_kinds(text, expected):
    assert notation.kind(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("O", "О"),
        ("0", "О"),
        ("OK", "ОК"),
        ("HU", "НУ"),
        ("NM", "НМ"),
        ("OY", "ОУ"),
        (" н м у", "НМУ"),
    ],
)
def test_uses(text, expected):
    assert notation.use(text) == expected


@pytest.mark.parametrize("text", ["", "У", "П", "ОН", "ОКК", "КО"])
def test_what_is_no_use_in_xml(text):
    with pytest.raises(NotationError, match="is not О or Н"):
        notation.use(text)


@pytest.mark.parametrize(
    ("text", "expected"), [("2-5", (2, 5)), ("2 –", (2, None)), ("=3", (3, 3)), ("3", (3, 3))]
)
def test_counts(text, expected):
    assert notation.count(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ДД.ММ.ГГГГ", "%d.%m.%Y"),
        ("DD.MM.YYYY", "%d.%m.%Y"),
        ("ЧЧ.ММ.СС", "%H.%M.%S"),
        ("ЧЧ:MM", "%H:%M"),
        ("ГГГГММДДЧЧММСС", "%Y%m%d%H%M%S"),
        ("GGGGMMDD", "%Y%m%d"),  # as the orders write a name's date
    ],
)
def test_pictures(text, expected):
    assert notation.picture(text) == expected
