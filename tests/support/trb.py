"""A made-up TRB file, written from the format's tables, and ways to change it."""

NAME = "TRB14500001_008720260115_000042.txt"
LINES = """\
ИдФайл:0087*****************2026011509300700000000-0000-4000-8000-00000000000a
ТипИнф:ТРЕБОВНО
ВерсПрог:Ручная подготовка
ТелОтпр:(000)000-00-00
ДолжнОтпр:ИНСПЕКТОР
ФамОтпр:ОБРАЗЦОВА
КолДок:1
ВерсФорм:1.00
###
@@@
ИдДок:00000000-0000-4000-8000-00000000000B
НомТреб:№ 17
ДатаТреб:14.01.2026
КодНО:0087
НаимНО:ТЕСТОВАЯ ИНСПЕКЦИЯ
АдрНО:012345,77,,ПРИМЕРСК,,УЛ. ПЕРВАЯ,1/2,,
ИННКО:7700000016
КППКО:770001001
БИК:044500001
НаимКО:БАНК "ПРИМЕР", ФИЛИАЛ: ПЕРВЫЙ
АдрКО:100000,50,РАЙОН,,ПОСЁЛОК,,2,А,3
КласЧинРук:СОВЕТНИК
ФИОРук:ОБРАЗЦОВ-ТЕСТОВ,ТЕСТ,ТЕСТОВИЧ
НомСооб:5
ДатаСооб:12.01.2026
НомПоруч:301
ДатаПоруч:29.02.2024
ИННЮЛ:7700000023
КППЮЛ:770001001
НаимЮЛ:ООО "ПРИМЕР"
СуммаПлат:1500.50
КБК:18200000000000000110
ОКАТО:45000000000
СрокИсп:25.01.2026
СведВзыск:ВЗЫСКАНИЕ СО СЧЕТА
ФИОИсп:ТЕСТОВА,ТЕСТА,
ТелИсп:00-00
ДатаПодп:15.01.2026
###
@@@
===""".splitlines()
BODY = "/Файл/Требование"


def number(code):
    """The line of an attribute, from 1."""
    return next(at for at, line in enumerate(LINES, 1) if line.startswith(f"{code}:"))


def changed(**values):
    """The lines with other values. None removes a line, and a list gives whole lines for it."""
    lines = [[line] for line in LINES]
    for code, value in values.items():
        whole = [f"{code}:{value}"] if isinstance(value, str) else value or []
        lines[number(code) - 1] = whole
    return [line for group in lines for line in group]


def of_a_person(*lines):
    return changed(ИННЮЛ=list(lines), КППЮЛ=None, НаимЮЛ=None)


def data(lines=LINES, encoding="cp866", end="\r\n"):
    return "".join(line + end for line in lines).encode(encoding)


def brief(findings):
    return [(finding.rule, finding.path, finding.line) for finding in findings]
