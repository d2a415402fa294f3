spec: 1
format: TR_2NDFL
version: 1
title: Описание справки о доходах по форме 2-НДФЛ
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел V
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open. Also unsure: the letter case of the codes.
basis: schema
encoding: any
root: описание
file_name: {template: TR_2NDFL}

tables:
  описание:
    title: Описание справки о доходах по форме 2-НДФЛ
    rows:
      - {code: имяФормы, kind: П, format: T(1-), use: О, title: Имя формы сведений, note: The order fixes a value whose spelling is unsure (2-НДФЛ).}
      - {code: КНДФормы, kind: П, format: T(=7), use: ОК, title: КНД формы сведений, type: КНДТип}
      - {code: год, kind: П, use: О, title: "Отчетный год, за который передается справка", type: "xs:gYear"}
      - {code: НОПоМестуУчета, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в котором абонент состоит на учете", type: СОНОТип}
      - {code: НОПоМестуНахождения, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в котором производится администрирование объекта налогообложения", type: СОНОТип}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
