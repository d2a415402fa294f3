spec: 1
format: TR_TRKON
version: 1.0
title: Сведения описания транспортной информации
source: приказ ФНС России от 09.11.2010 № ММВ-7-6/535@, приложение № 2
note: >-
  The file packageDescription.xml of a transport container. Lengths are those of the official
  schema TR_TRKON_2_700_01_09_02_01; the version is the one that версияФормата states.
basis: schema
encoding: windows-1251
root: ТрансИнф
file_name: {template: packageDescription}

types:
  ИдентификаторТип:
    title: Универсальный уникальный идентификатор
    format: T(=32)
    pattern: "[0-9a-fA-F]{32}"
    expected: {en: a UUID as 32 hexadecimal digits, ru: UUID из 32 шестнадцатеричных цифр}
    note: The order asks for UUIDs of version 1; real ones are of version 4, so any will do.
  ТипСубъектаТип:
    title: Тип участника документооборота
    format: T(1-50)
    values: [абонент, спецоператор, налоговыйОрган]

tables:
  ТрансИнф:
    title: Сведения описания транспортной информации
    rows:
      - {code: версияФормата, kind: А, format: T(1-10), use: О, title: Версия формата, values: ["ФНС:1.0"]}
      - {code: кодТипаДокументооборота, kind: А, format: T(=2), use: ОК, title: Код типа документооборота}
      - {code: типДокументооборота, kind: А, format: T(1-50), use: О, title: Тип документооборота}
      - {code: кодТипаТранзакции, kind: А, format: T(=2), use: О, title: Код типа транзакции}
      - {code: типТранзакции, kind: А, format: T(1-50), use: О, title: Тип транзакции}
      - code: идентификаторДокументооборота
        kind: А
        format: T(=32)
        use: О
        title: Идентификатор документооборота
        type: ИдентификаторТип
        advice: &lower_case
          pattern: "[0-9a-f]+"
          expected: {en: a UUID in lower case, ru: UUID в нижнем регистре}
      - {code: ВерсПрог, kind: А, format: T(1-40), use: О, title: Версия передающей программы}
      - {code: отправитель, kind: С, use: О, title: Отправитель}
      - {code: спецоператор, kind: С, use: Н, title: Спецоператор, note: Present when an operator takes part.}
      - {code: получатель, kind: С, use: О, title: Получатель}
      - {code: ДопСв, kind: С, use: Н, title: Дополнительные сведения}
      - {code: документ, kind: С, use: ОМ, title: Сведения о передаваемом документе}
  отправитель:
    title: Отправитель
    rows:
      - code: идентификаторСубъекта
        kind: А
        format: T(1-46)
        use: О
        title: Идентификатор отправителя
        advice: &identifier
          pattern: "[A-Za-z0-9@.-]+"
          expected: {en: "Latin letters, digits, @, . and -", ru: "латинские буквы, цифры, @, . и -"}
      - {code: типСубъекта, kind: А, format: T(1-50), use: ОК, title: Тип субъекта, type: ТипСубъектаТип}
      - code: адрес
        kind: А
        format: T(1-)
        use: Н
        title: Адрес субъекта
        note: >-
          The IP address from which a subscriber sent the container. The operator fills it in, and
          the official schema is older than it, so it is never demanded.
        advice:
          pattern: ['[0-9]{1,3}(\.[0-9]{1,3}){3}', "[0-9A-Fa-f]{0,4}(:[0-9A-Fa-f]{0,4}){2,7}"]
          expected: {en: an IPv4 or IPv6 address, ru: адрес IPv4 или IPv6}
  спецоператор:
    title: Спецоператор
    rows:
      - {code: идентификаторСубъекта, kind: А, format: T(=3), use: О, title: Идентификатор спецоператора, advice: *identifier}
      - {code: типСубъекта, kind: А, format: T(1-50), use: ОК, title: Тип субъекта, values: [спецоператор]}
  получатель:
    title: Получатель
    rows:
      - {code: идентификаторСубъекта, kind: А, format: T(1-46), use: О, title: Идентификатор получателя, advice: *identifier}
      - {code: типСубъекта, kind: А, format: T(1-50), use: ОК, title: Тип субъекта, type: ТипСубъектаТип}
  ДопСв:
    title: Дополнительные сведения
    rows:
      - any: "##any"
  документ:
    title: Сведения о передаваемом документе
    rows:
      - {code: кодТипаДокумента, kind: А, format: T(=2), use: О, title: Код типа документа}
      - {code: типДокумента, kind: А, format: T(1-50), use: О, title: Тип документа}
      - {code: типСодержимого, kind: А, format: T(1-50), use: О, title: Тип содержимого документа, note: A type that the order does not list means unknown.}
      - {code: сжат, kind: А, use: О, title: Признак сжатия документа, type: "xs:boolean"}
      - {code: зашифрован, kind: А, use: О, title: Признак шифрования, type: "xs:boolean"}
      - {code: идентификаторДокумента, kind: А, format: T(=32), use: О, title: Идентификатор документа, type: ИдентификаторТип, advice: *lower_case}
      - {code: исходноеИмяФайла, kind: А, format: T(1-150), use: Н, title: Исходное имя файла документа}
      - {code: содержимое, kind: С, use: Н, title: Содержимое документа, note: Absent when only a signature of the document is sent.}
      - {code: подпись, kind: С, use: НМ, title: Сведения ЭП}
    rules:
      - test: содержимое or подпись
        path: содержимое
        message:
          en: a document has its content, a signature, or both
          ru: у документа должно быть содержимое или подпись
  содержимое:
    title: Содержимое документа
    rows:
      - {code: имяФайла, kind: А, format: T(1-150), use: О, title: Имя файла в контейнере}
  подпись:
    title: Сведения ЭП
    rows:
      - {code: имяФайла, kind: А, format: T(1-150), use: О, title: Имя файла ЭП в контейнере для данного документа}
      - {code: роль, kind: А, format: T(1-50), use: О, title: Роль подписанта}
