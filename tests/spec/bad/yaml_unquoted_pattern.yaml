spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - code: Имя
        pattern: [0-9]{4}
#^ error: not valid YAML: expected <block end>, but found '{' (while parsing a block mapping from line 8); put a text that starts with @ or holds : [ ] { } in quotes
