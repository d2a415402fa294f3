spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Вид, kind: А, use: ОК, format: T(=2), values: [01, 02]}
      - {code: Имя, kind: А, use: НУ, format: T}
#^ warning: Имя is marked У but has no condition; add one, or a note
      - {code: Код, kind: А, use: НУ, format: T, required_if: "@Вид = 1 or @Вид = '02'"}
      - {code: Срок, kind: А, use: НУ, format: T, required_if: "@Вид = 3"}
#^ warning: the condition compares @Вид with 3, but its values are 01, 02
      - {code: Цель, kind: А, use: НУ, format: T, required_if: "@Вид != '2'"}
#^ warning: the condition compares @Вид with 2, but its values are 01, 02
      - {code: Шифр, kind: А, use: Н, format: T, review: the scan is unclear}
#^ warning: Шифр needs review: the scan is unclear
