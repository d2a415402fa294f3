# A made-up format with rows like an invoice's, so that the benchmark needs no outside file.
spec: 1
format: ON_OBRAZEC
version: 1.01
title: Образец счета
basis: schema
root: Файл
tables:
  Файл:
    rows:
      - {code: ИдФайл, kind: А, format: T(1-255), use: О}
      - {code: ВерсФорм, kind: А, format: T(1-5), use: О, values: [1.01]}
      - {code: Документ, kind: С, use: О}
  Документ:
    rows:
      - {code: Функция, kind: А, format: T(1-6), use: О, values: [СЧФ, ДОП]}
      - {code: Дата, kind: А, use: О, type: ДатаТип}
      - {code: Таблица, kind: С, use: О}
  Таблица:
    rows:
      - {code: СведТов, kind: С, use: ОМ}
      - {code: Всего, kind: С, use: О, type: СумНал}
  СведТов:
    rows:
      - {code: НомСтр, kind: А, format: N(6), use: О}
      - {code: НаимТов, kind: А, format: T(1-1000), use: О}
      - {code: ОКЕИ_Тов, kind: А, format: T(3-4), use: НУ, pattern: "[0-9]{3}|[0-9]{4}", required_if: "@ЦенаТов"}
      - {code: КолТов, kind: А, format: N(26.11), use: Н}
      - {code: ЦенаТов, kind: А, format: N(26.11), use: Н, min: 0}
      - {code: СтТовБезНДС, kind: А, format: N(19.2), use: Н, min: 0}
      - {code: НалСт, kind: А, format: T(1-35), use: О, values: [0%, 10%, 20%, без НДС]}
      - {code: СтТовУчНал, kind: А, format: N(19.2), use: НУ, min: 0, required_if: "../../@Функция = 'СЧФ'"}
      - {code: Акциз, kind: С, use: О}
      - {code: СумНал, kind: С, use: О}
      - {code: ДопСведТов, kind: С, use: Н}
  Акциз:
    rows:
      - one_of:
          - {code: СумАкциз, kind: П, format: N(19.2), use: О}
          - {code: БезАкциз, kind: П, format: T(1-10), use: О, values: [без акциза]}
  СумНал:
    rows:
      - one_of:
          - {code: СумНал, kind: П, format: N(19.2), use: О}
          - {code: БезНДС, kind: П, format: T(1-7), use: О, values: [без НДС]}
  ДопСведТов:
    rows:
      - {code: НаимЕдИзм, kind: А, format: T(1-255), use: НУ, required_if: ../@ОКЕИ_Тов}
      - {code: АртикулТов, kind: А, format: T(1-50), use: Н}
      - {code: СведПрослеж, kind: С, use: НМ}
  СведПрослеж:
    rows:
      - {code: НомТовПрослеж, kind: А, format: T(27-29), use: О}
      - {code: ЕдИзмПрослеж, kind: А, format: T(3-4), use: О, pattern: "[0-9]{3}|[0-9]{4}"}
      - {code: НаимЕдИзмПрослеж, kind: А, format: T(1-255), use: О}
      - {code: КолВЕдПрослеж, kind: А, format: N(26.11), use: О}
