spec: 1
format: TR_PROTDOC
version: 1
title: Описание представления отдельных документов в налоговые органы
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел IX
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open. Also unsure: the letter case of the codes.
basis: schema
encoding: any
root: описание
file_name: {template: TR_PROTDOC}

tables:
  описание:
    title: Описание представления отдельных документов в налоговые органы
    rows:
      - {code: КНД, kind: П, format: T(=7), use: О, title: Код формы передаваемого основного документа по КНД, type: КНДТип}
      - {code: КодНО, kind: П, format: T(=4), use: О, title: Код налогового органа, type: СОНОТип}
      - {code: КолФайл, kind: П, use: Н, title: "Количество файлов, полученных в результате деления исходного файла", type: "xs:nonNegativeInteger"}
      - {code: НомФайл, kind: П, use: Н, title: Номер текущего файла, type: "xs:nonNegativeInteger"}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
