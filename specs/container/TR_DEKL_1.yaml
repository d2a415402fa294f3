spec: 1
format: TR_DEKL
version: 1
title: Описание передаваемого документа НБО
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел I
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open.
basis: schema
encoding: any
root: описание
file_name: {template: TR_DEKL}

tables:
  описание:
    title: Описание передаваемого документа НБО
    rows:
      - {code: имяФормы, kind: П, format: T(1-), use: О, title: Имя формы передаваемого документа НБО}
      - {code: КНДФормы, kind: П, format: T(=7), use: ОК, title: КНД передаваемого документа НБО, type: КНДТип}
      - {code: видДокумента, kind: П, format: T(1-), use: Н, title: Вид передаваемого документа НБО, values: [первичный, корректирующий]}
      - {code: год, kind: П, use: О, title: "Отчетный год, за период которого передается документ НБО", type: "xs:gYear"}
      - {code: кодПериода, kind: П, format: T(1-), use: НК, title: "Код периода, за который передается документ НБО"}
      - {code: НОПоМестуУчета, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в котором абонент состоит на учете", type: СОНОТип}
      - {code: НОПоМестуНахождения, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в котором производится администрирование объекта налогообложения", type: СОНОТип}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
