spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Имя, kind: А, use: О, format: T
      - {code: Код, kind: А, use: О, format: T(1-5)}
#^ error: not valid YAML: expected ',' or '}', but got '{' (while parsing a flow mapping from line 8); close the row with }, or put a text that holds , : [ ] { } in quotes
