"""What is read from the cells, and what is left to a person."""

import pytest

from kndgen.importers.order import draft
from kndgen.problems import InputError, Problems
from tests.support.orders import SAMPLE, drafted, loaded, printed, rows_of, see

KIND = ("Вид", "Вид", "А", "T(1-2)", "Н", "")
OTHER = ("Другое", "Другое", "П", "T(1-9)", "Н", "")


def order(*rows, tables=()):
    return printed([("4.1", "Файл обмена (Файл)", rows), *tables])


@pytest.fixture
def read(tmp_path):
    """The row that these cells give, from a draft that loads."""

    def read(info="", code="Код", kind="А", form="T(1-60)", use="О"):
        spec = drafted(tmp_path, order(KIND, OTHER, ("Код", code, kind, form, use, info)))
        loaded(tmp_path, spec)
        return spec["tables"]["Файл"]["rows"][2]

    return read


@pytest.mark.parametrize(
    ("text", "values"),
    [
        (": 5.01", ["5.01"]),
        (": без НДС", ["без НДС"]),
        (' "Акт о приемке, краткий"', ["Акт о приемке, краткий"]),
        (": 0 или 1", ["0", "1"]),
        (": 0% | 10/110 | без НДС", ["0%", "10/110", "без НДС"]),
        (":\n0 - нет;\n4 - да.", {"0": "нет", "4": "да"}),
        (": 1-да | 0-нет", {"1": "да", "0": "нет"}),
        (": 1 – да, 0 – нет", {"1": "да", "0": "нет"}),
        (":\n1 – По ст. 5. Иное |\n2 – Прочее", {"1": "По ст. 5. Иное", "2": "Прочее"}),
        (" А | Б, где:\nА – раз;\nБ – два", {"А": "раз", "Б": "два"}),
        (" 1 по умолчанию или 2, где:\n1 - раз;\n2 - два", {"1": "раз", "2": "два"}),
        (" по справочнику, а именно:\n21 – раз |\n22 – два", {"21": "раз", "22": "два"}),
    ],
)
def test_code_lists(read, text, values):
    row = read(f"Принимает значение{text}")
    assert (row["values"], row.get("review")) == (values, None)


@pytest.mark.parametrize(
    "text",
    [
        ": 0 – первичный, 1 – 999 – уточненный",
        ": 0 – первичный, 1, 2 и так далее – уточненный",
        " от 1 до 12",
        ": 01 - 12",
        ": 1 – раз | 2, 3 – прочее",
        ": 1 – раз | в иных случаях 3",
        " 1 при <Вид>=2",
        ' "Итог", если он есть',
        " ИдФайл",
        ": 5.ХХ, где ХХ - номер",
        " в виде: A_B, где: A – начало; B – конец",
    ],
)
def test_a_list_that_may_not_be_whole_is_kept_as_text(read, text):
    row = read(f"Принимает значение{text}")
    assert "values" not in row
    assert text.strip(": ") in row["review"]


def test_a_classifier_is_only_named(read):
    text = "Принимает значение в соответствии с классификатором валют"
    row = read(f"Типовой элемент <ОКВТип>. {text}", form="T(=3)")
    assert (row["type"], row["details"], row.get("review")) == ("ОКВТип", text, None)


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("Обязателен для <Вид>= 1 | 03", {"required_if": "@Вид = 1 or @Вид = '03'"}),
        ("Обязателен, если Вид равно 4, или равно 6.", {"required_if": "@Вид = 4 or @Вид = 6"}),
        ("Элемент обязателен при отсутствии <Другое>", {"required_if": "not(Другое)"}),
        (
            "Обязателен при наличии <Другое> и <Вид> = А | Б",
            {"required_if": "Другое and (@Вид = 'А' or @Вид = 'Б')"},
        ),
        (
            "Элемент обязателен при <Вид>=1 и отсутствует при <Вид>=2",
            {"required_if": "@Вид = 1", "forbidden_if": "@Вид = 2"},
        ),
        (
            "Элемент обязателен при наличии <Другое> и не применяется при его отсутствии",
            {"present_if": "Другое"},
        ),
        ("Обязателен для Вид=А и Вид=Б", {"required_if": "@Вид = 'А' or @Вид = 'Б'"}),
        ("Обязателен при отсутствии Вид и Другое", {"required_if": "not(@Вид) and not(Другое)"}),
        ("При Вид=А не формируется.", {"forbidden_if": "@Вид = 'А'"}),
        ("Обязателен при <Вид>=1 для организаций", {}),
        ("Обязателен при <Вид>=1 или наличии <Другое> и <Вид>=2", {}),
        ("Обязателен при <Неизвестный>=1", {}),
        ("Значение должно быть больше нуля", {}),
    ],
)
def test_a_condition_is_translated_whole_or_not_at_all_and_always_marked(read, text, keys):
    row = read(text, use="НУ")
    assert {key: test for key, test in row.items() if key.endswith("_if")} == keys
    assert f"«{text}»" in row["review"]


@pytest.mark.parametrize(
    ("cells", "keys", "said"),
    [
        ({"form": "Т(l-1ОО)"}, {"format": "T(1-100)"}, "«Т(l-1ОО)»"),
        ({"form": "T(9)"}, {"format": "T(1-9)"}, "«T(9)»"),
        ({"form": "Д"}, {"format": "T"}, "«Д» is not understood"),
        ({"use": "X"}, {"use": "Н"}, "the use is printed as «X»"),
        ({"kind": ""}, {"kind": "А"}, "the kind is lost"),
        ({"info": "По\ufffdсчету"}, {"use": "О"}, "could not be decoded"),
        ({"use": "ОМ"}, {"kind": "П"}, "yet it repeats"),
        ({"use": "НУ"}, {"use": "НУ"}, "no condition was found"),
        ({"code": "Код\nТов"}, {"code": "КодТов"}, "in pieces"),
        ({"code": "KПП"}, {"code": "КПП"}, "look-alikes"),
        ({"code": "1Код"}, {"code": "П1Код"}, "no valid name"),
        ({"code": "Вид"}, {"code": "Вид_3"}, "twice"),
        ({"code": "ВИД"}, {"name": "vid_3"}, "no Python name of its own"),
        ({"info": "Типовой элемент <НовыйТип>"}, {"type": "НовыйТип"}, "does not define"),
        ({"info": "Типовой элемент <ОКЕИТип>"}, {"type": None}, "ОКЕИТип is left out"),
        ({"info": "Принимает значение: 1", "form": "T(=2)"}, {"values": None}, "left out"),
    ],
)
def test_doubtful_cells(read, cells, keys, said):
    row = read(**cells)
    assert {key: row.get(key) for key in keys} == keys
    assert said in row["review"]


def test_dates(read):
    assert read("Дата в формате ДД.ММ.ГГГГ", form="T(=10)")["picture"] == "ДД.ММ.ГГГГ"
    assert read("date", form="")["type"] == "xs:date"


def test_a_choice_of_attributes_becomes_conditions(tmp_path):
    cells = ("Раз |\nДва", "Раз\nДва", "А\nА", "T(=1)\nT(=2)", "О\nО", "")
    spec = drafted(tmp_path, order(cells))
    loaded(tmp_path, spec)
    rows = rows_of(spec, "Файл").values()
    assert [(row["format"], row["use"], row["present_if"]) for row in rows] == [
        ("T(=1)", "Н", "not(@Два)"),
        ("T(=2)", "Н", "not(@Раз)"),
    ]


def complex_row(code, number):
    return (code, code, "С", "", "О", see(number))


def test_tables_of_one_code_are_told_apart_by_their_parents(tmp_path):
    inner = ("Код", "Код", "А", "T(=1)", "НУ", "Элемент обязателен при <Вид>=1 (из таблицы 4.1)")
    tables = [
        ("4.2", "Раз (Раз)", [complex_row("Св", "4.4")]),
        ("4.3", "Два (Два)", [complex_row("Св", "4.5")]),
        ("4.4", "Сведения (Св)", [KIND]),
        ("4.5", "Сведения (Св)", [inner]),
    ]
    text = order(KIND, complex_row("Раз", "4.2"), complex_row("Два", "4.3"), tables=tables)
    spec = drafted(tmp_path, text)
    assert loaded(tmp_path, spec).tables["Два"].rows[0].table == "Два.Св"
    assert rows_of(spec, "Два.Св")["Код"]["required_if"] == "../../@Вид = 1"


def test_a_missing_table_is_left_empty_and_a_stray_one_is_kept(tmp_path):
    spec = drafted(tmp_path, order(complex_row("Раз", "4.2"), tables=[("4.9", "Б (Два)", [KIND])]))
    assert spec["tables"]["Раз"]["rows"] == []
    assert "not in the text" in spec["tables"]["Раз"]["review"]
    with pytest.raises(InputError, match="table Два is not used"):
        loaded(tmp_path, spec)


def test_of_two_formats_the_first_is_drafted_and_that_is_said(tmp_path):
    path, problems = tmp_path / "two.txt", Problems()
    path.write_text(printed([*SAMPLE, ("7.1", "Ответ (Файл)", [KIND])]), encoding="utf-8")
    assert draft(path, problems) == drafted(tmp_path, printed(SAMPLE))
    assert "another format starts at table 7.1" in problems.found.pop().message


def test_a_name_that_is_not_the_standard_one(tmp_path):
    text = printed(SAMPLE).replace("R_Т_A_K_О_GGGGMMDD_N,", "R_Т_A_О_GGGGMMDD_N1_N2,")
    spec = drafted(tmp_path, text)
    template = loaded(tmp_path, spec).file_name.template
    assert template == "ON_OPIS_{recipient}_{sender}_{date}_{part_n1}_{part_n2}"
    assert "check file_name" in spec["review"]
