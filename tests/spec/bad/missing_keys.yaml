spec: 1
#^ error: this spec lacks the key version
format: ON_TEST
root: Файл
tables:
  Файл:
    rows:
      - {kind: А, use: О, format: T(1-5)}
#^ error: this row lacks the key code
      - {code: Вид, use: О, format: T(1-5)}
#^ error: row Вид lacks its kind: С, П, А or АГ
      - {code: Имя, kind: А, format: T(1-5)}
#^ error: row Имя lacks its use, such as О or Н
      - {code: Код, kind: А, use: О}
#^ error: row Код needs a format or a type
