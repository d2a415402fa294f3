spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Имя, kind: А, use: О, format: T, title: "Имя\x1d"}
#^ error: the control character 0x1d
