spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Часть, kind: С, use: О}
      - {code: Копия, kind: С, use: О}
      - {code: Код, kind: А, use: О, type: КодТип}
  Часть:
#^ error: table Часть must hold itself without end
    rows:
      - {code: Часть, kind: С, use: О}
  Копия:
#^ error: this table extends itself
    extends: Другая
    omit: [Нет]
#^ error: there is no inherited row Нет to omit
  Другая:
    extends: Копия
types:
  КодТип: {type: ШифрТип}
#^ error: type КодТип is defined through itself
  ШифрТип: {type: КодТип}
