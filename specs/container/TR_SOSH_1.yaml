spec: 1
format: TR_SOSH
version: 1
title: Описание сообщения об ошибке
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел IV
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open. Also unsure: the letter case of the codes.
basis: schema
encoding: any
root: ошибка
file_name: {template: TR_SOSH}

tables:
  ошибка:
    title: Описание сообщения об ошибке
    rows:
      - {code: кодОшибки, kind: П, format: T(1-), use: НК, title: Код ошибки, note: A code of КОФО if it has one for the error.}
      - {code: описание, kind: П, format: T(1-), use: О, title: "Текстовое описание ошибки, возникшей при приеме транспортного контейнера"}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
