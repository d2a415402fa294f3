spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: СвНП, kind: С, use: О}
#^ error: there is no table СвНП; add it under tables
      - {code: Адрес, kind: С, use: О, type: АдрРФ}
#^ error: there is no table АдрРФ; did you mean АдрРФТип?
      - {code: ИНН, kind: С, use: О, type: ИННЮЛТип}
#^ error: there is no table ИННЮЛТип: that is a simple type, so a row of it has the kind П or А
      - {code: ФИО, kind: А, use: О, type: ФИОТип}
#^ error: ФИОТип is a table, so a row of this type has the kind С
      - {code: Дата, kind: А, use: О, type: ДатаТин}
#^ error: there is no type ДатаТин; did you mean ДатаТип?
      - {code: День, kind: А, use: О, type: date}
#^ error: there is no type date; did you mean xs:date?
  Лишняя:
#^ error: table Лишняя is not used; name it in a row, or remove it
    rows: []
types:
  ЛишнийТип: {format: T}
#^ warning: type ЛишнийТип is not used; name it in a row, or remove it
