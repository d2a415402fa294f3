spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - code: Имя
        required_if: @Сумма > 0
#^ error: not valid YAML: found character '@' that cannot start any token; put a text that starts with @ or holds : [ ] { } in quotes
