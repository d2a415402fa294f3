spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Аа, kind: А, use: О, format: T(255)}
#^ error: format «T(255)» is not understood; did you mean T(1-255) or T(=255)?
      - {code: Бб, kind: А, use: О, format: T(10-1)}
#^ error: 10-1 runs backwards; did you mean 1-10?
      - {code: Вв, kind: А, use: О, format: N(2.5)}
#^ error: N(2.5) has more digits after the point than in all
      - {code: Гг, kind: А, use: О, format: T(=4) T(=7)}
#^ error: format «T(=4) T(=7)» is not understood; put | between alternatives
      - {code: Дд, kind: А, use: О, format: D(10)}
#^ error: format «D(10)» is not understood; write T, T(n-k), T(n-), T(=k), N(m) or N(m.k), and | between alternatives
      - {code: Ее, kind: Э, use: О, format: T(1-5)}
#^ error: kind «Э» is none of С, П, А, АГ
      - {code: Жж, kind: А, use: М, format: T(1-5)}
#^ error: use «М» is not О or Н, followed by any of К, М, У
      - {code: Зз, kind: П, use: ОМ, format: T, count: много}
#^ error: count «много» is not like 2-5, 2- or =3
      - {code: Ии, kind: А, use: О, format: T(=7), picture: ММ.ГГГГ}
#^ error: picture «ММ.ГГГГ» is not a whole date or time, as ДД.ММ.ГГГГ is
      - {code: Кк, kind: А, use: О, format: T, pattern: '[0-9'}
#^ error: pattern «[0-9» has an unfinished class or escape at character 4
      - {code: Лл, kind: А, use: О, format: T, pattern: '^[0-9]+$'}
#^ warning: ^ and $ are plain characters in an XSD pattern, which matches a whole value
