spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: CвНП, kind: А, use: О, format: T(1-5)}
#^ error: code CвНП mixes alphabets: letter 1, C, is Latin; did you mean СвНП? If the official code is so, add mixed_letters: true
      - {code: Е-mail, kind: А, use: О, format: T(1-5)}
#^ error: code Е-mail mixes alphabets: letter 1, Е, is Cyrillic; did you mean E-mail? If the official code is so, add mixed_letters: true
      - {code: 000010001003, kind: А, use: О, format: T(1-5)}
#^ error: code «000010001003» is not a valid name; the orders put П before a leading digit
      - {code: Наим/Док, kind: А, use: О, format: T(1-5)}
#^ error: code «Наим/Док» is not a valid name
      - {code: Имя Файла, kind: А, use: О, format: T(1-5)}
#^ error: code «Имя Файла» is not a valid name
