spec: 1
format: TR_ZVLRPOK
version: 1
title: Описание заявления о ввозе товаров и уплате косвенных налогов
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел VI
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open. Also unsure: the letter case of the codes.
basis: schema
encoding: any
root: описание
file_name: {template: TR_ZVLRPOK}

tables:
  описание:
    title: Описание заявления о ввозе товаров и уплате косвенных налогов
    rows:
      - {code: КНД, kind: П, format: T(=7), use: О, title: Код формы по КНД, type: КНДТип}
      - {code: КодНО, kind: П, format: T(=4), use: О, title: Код налогового органа получателя, type: СОНОТип}
      - {code: НомерДокНП, kind: П, format: T(1-), use: О, title: "Номер заявления, указанный НП"}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
