spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Имя, kind: А, use: О, format: T(1-5)}
      - {code: Имя, kind: А, use: О, format: T(1-5)}
#^ error: code Имя is already in table Файл, on line 8
      - {code: Код, kind: П, use: О, format: T(1-5)}
      - one_of: [{code: Код, kind: П, use: О, format: T(1-5)}, {code: Вид, kind: П, use: О, format: T(1-5)}]
#^ error: code Код is already in table Файл, on line 10
      - {code: Знак, kind: А, use: О, format: T, format: N(1)}
#^ error: format is given twice: see line 12
  Файл:
#^ error: Файл is given twice: see line 6
    rows: []
