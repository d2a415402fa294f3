spec: 1
format: ON_TEST
version: 5.01
root: Файл
titel: Пример
#^ error: unknown key titel in a spec; did you mean title?
tables:
  Файл:
    rows:
      - {code: Имя, kind: А, use: О, formt: T(1-5), type: СОНОТип}
#^ error: unknown key formt in a row; did you mean format?
      - {code: Вид, kind: А, use: О, format: T(1-5), colour: red}
#^ error: unknown key colour in a row; the keys are code, kind, use, count, name, title, note, details, format, type, values, pattern, expected, min, max, above, below, whitespace, picture, as, check_digit, any_of, default, required_if, forbidden_if, present_if, rules, advice, qualified, mixed_letters, review, parts
      - {сode: Код, kind: А, use: О, format: T(1-5)}
#^ error: unknown key сode in a row; letter 1, с, is Cyrillic: did you mean code?
      - {code: ФИО, kind: А, use: О, format: T(1-5), title: Фамилия, имя}
#^ error: unknown key имя in a row; if it is the rest of a text with a comma, put that text in quotes
      - {code: Сумма, kind: А, use: О, format: N(17,2)}
#^ error: format «N(17» is not understood; write T, T(n-k), T(n-), T(=k), N(m) or N(m.k), and | between alternatives
#^ error: unknown key 2) in a row; a comma has cut the format: write a point for it, as in N(17.2)
