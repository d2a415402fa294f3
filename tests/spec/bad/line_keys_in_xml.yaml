spec: 1
format: ON_TEST
version: 5.01
root: Файл
write_encoding: utf-8
#^ error: write_encoding contradicts the encoding windows-1251; add encoding: any
tables:
  Файл:
    end: '###'
#^ error: end has no use in the xml syntax
    rows:
      - {code: ФИО, kind: А, use: О, format: T, parts: [{code: Имя}]}
#^ error: parts are for a line format's composites
      - {code: Кто, kind: А, use: О, format: T, as: sender}
#^ error: as: sender is for line formats
