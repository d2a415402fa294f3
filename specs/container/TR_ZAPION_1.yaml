spec: 1
format: TR_ZAPION
version: 1
title: Описание запроса ИОН
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел III
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open. Also unsure: the letter case of the codes.
basis: schema
encoding: any
root: описание
file_name: {template: TR_ZAPION}

tables:
  описание:
    title: Описание запроса ИОН
    rows:
      - {code: кодЗапроса, kind: П, format: T(1-), use: ОК, title: Код запроса ИОН}
      - {code: НОПоМестуПредставления, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в который абонент представил запрос", type: СОНОТип}
      - {code: НОПоМестуНахождения, kind: П, format: T(=4), use: ОК, title: "Код налогового органа, в котором формируется ответ", type: СОНОТип}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
