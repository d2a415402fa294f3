spec: 1
format: ON_TEST
version: 5.01
root: Файл
knd: 110001
#^ error: knd: expected seven digits, found «110001»
syntax: XML
#^ error: syntax: expected xml or line, found «XML»
schema: ../x
#^ error: schema: expected letters, digits, _ . and -, found «../x»
tables:
  Файл:
    rows:
      - {code: Вид, kind: А, use: О, format: T(1-5), values: 1}
#^ error: values: expected a list or a map of keys, found «1»
      - {code: Код, kind: А, use: О, format: T(1-5), values: []}
#^ error: values is an empty list; leave it out
      - {code: Имя, kind: А, use: О, format: T(1-5), title: [Имя]}
#^ error: title: expected a text, found a list; put a text with [ ] or { } in quotes
      - Сумма
#^ error: rows: expected a map of keys, found «Сумма»
      - {code: Знак, kind: А, use: О, format: T(1-5), qualified: yes}
#^ error: qualified: expected true or false, found «yes»
