spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Имя, kind: А, use: О, format: T, pattern: "\d+"}
#^ error: not valid YAML: found unknown escape character 'd'; put a text with a backslash in single quotes
