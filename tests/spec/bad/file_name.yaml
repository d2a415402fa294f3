spec: 1
format: ON_TEST
version: 5.01
root: Файл
file_name:
  template: "ON/{sendr}_{office}_{kind}_{year}_{id}"
#^ error: a file's name cannot hold «/»
#^ error: the name has no part sendr; did you mean sender?
#^ error: «id» cannot name a part; use a name like my_part
  parts:
    office: {pattern: "[0-9]{4}", equals: "@КодН"}
#^ error: the condition names @КодН, but Файл has no @КодН; did you mean @КодНО?
    kind: {title: Вид}
#^ error: part kind needs a pattern
    year: {pattern: "[0-9]{4}", default: today, equals: "@КодНО", when: $nobody}
#^ error: the name has no part nobody
#^ error: «today» cannot be part year
    id: {pattern: "[0-9]"}
    spare: {pattern: "[0-9]"}
#^ error: part spare is not in the template
tables:
  Файл:
    rows:
      - {code: КодНО, kind: А, use: О, format: T(1-5)}
