# What can be checked in a file whose own format has no spec: sections 4.4.1, 4.4.2 and 5.3 of the
# general requirements. Every package with an XML format has it, unlisted.
spec: 1
format: envelope
version: 5
title: Файл обмена
source: Общие требования к форматам на основе XML
root: Файл
file_name:
  template: "{prefix}_{recipient}_{final_recipient}_{sender}_{date}_{number}"
  parts:
    prefix:
      title: R_T, вид и тип информации
      pattern: "[A-Za-z0-9]+_[A-Za-z0-9.]+"
      expected: {en: two words of Latin letters and digits, ru: два слова из латинских букв и цифр}
tables:
  Файл:
    any_attributes: true
    rows:
      - code: ИдФайл
        kind: А
        format: T(1-255)
        use: О
        title: Идентификатор файла
        note: Table 5.1 has T(1-100); later formats allow 255.
      - {code: ВерсПрог, kind: А, format: T(1-40), use: О, title: Версия передающей программы}
      - {code: ВерсФорм, kind: А, format: T(1-5), use: О, title: Версия формата}
      - any: "##any"
    rules:
      - test: Документ
        path: Документ
        kofo: "0300300001"
        message: {en: Документ is required, ru: элемент Документ обязателен}
