spec: 1
format: TR_INFSOOB
version: 1
title: Описание документа, используемого налоговыми органами при реализации своих полномочий
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 1, раздел VII
note: >-
  Files of this format state no version, and 1 stands for the order's own number, which is unsure.
  Lengths are unsure too, and are left open.
basis: schema
encoding: any
root: ОписДок
file_name: {template: TR_INFSOOB}

tables:
  ОписДок:
    title: Описание документа, используемого налоговыми органами при реализации своих полномочий
    rows:
      - {code: КНДДок, kind: П, format: T(=7), use: О, title: Код формы документа по КНД, type: КНДТип}
      - {code: КодНО, kind: П, format: T(=4), use: О, title: Код налогового органа отправителя, type: СОНОТип}
      - {code: КодНО2, kind: П, format: T(=4), use: О, title: "Код налогового органа, сформировавшего файлы отправителя", type: СОНОТип}
      - code: НП
        kind: П
        format: T(=12)|T(=19)
        use: О
        title: Налогоплательщик
        note: An organisation's ИНН and КПП, or a person's ИНН, or twelve zeros for a person without one.
      - {code: КолФайлПрилож, kind: П, use: О, title: Количество прилагаемых файлов, type: "xs:nonNegativeInteger"}
      - {code: ИмяФайлПрилож, kind: П, format: T(1-), use: ОМ, title: Имя прилагаемого файла}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
    rules:
      - test: count(ИмяФайлПрилож) = КолФайлПрилож
        path: КолФайлПрилож
        severity: warning
        message:
          en: КолФайлПрилож should be the number of ИмяФайлПрилож
          ru: КолФайлПрилож должно равняться числу элементов ИмяФайлПрилож
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
