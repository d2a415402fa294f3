spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: ИНН, kind: А, use: О, format: T(=12), type: ИННЮЛТип}
#^ error: format T(=12) contradicts type ИННЮЛТип, which is T(=10)
      - {code: Код, kind: А, use: О, format: N(4), type: СОНОТип}
#^ error: format N(4) contradicts type СОНОТип, which is T(=4)
      - {code: Вид, kind: А, use: О, format: T(=1), values: [1, 10]}
#^ error: value «10» contradicts its row: expected exactly 1 character
      - {code: Имя, kind: А, use: О, format: T, min: 1}
#^ error: min needs a number, a year, a date or a time
      - {code: Сумма, kind: А, use: О, format: N(5.2), max: "1,5"}
#^ error: max «1,5»: expected a number such as 1500.50
      - {code: Доля, kind: А, use: О, format: N(3), min: 10, max: 1}
#^ error: no value fits Доля: its range runs from 10 to 1
      - {code: Знак, kind: А, use: О, format: T(=1), default: да}
#^ error: default «да»: expected exactly 1 character
      - {code: Год, kind: А, use: О, format: N(4), min: 1, above: 0}
#^ error: give min or above, not both
      - {code: ВерсФорм, kind: А, use: О, format: T(1-5), values: [5.02]}
#^ error: ВерсФорм allows 5.02, but the spec's version is 5.01
      - {code: ФИО, kind: С, use: О, type: ФИОТип, format: T(1-60)}
#^ error: ФИО has a table, so it takes no format
      - {code: Шифр, kind: А, use: О, format: T(=4), pattern: '[0-9]{5}'}
#^ error: no value fits Шифр: its format allows no length that the pattern [0-9]{5} does
      - {code: Ряд, kind: А, use: О, format: T(=1), values: [1, 1]}
