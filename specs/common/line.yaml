# What every line spec can use, from section 7 of the TRB format, which is the grammar of all of
# them. The simple types of xml.yaml are in scope too.
spec: 1
common: line

types:
  Текст0Тип:
    title: Текст без запятых
    pattern: "[^,]*"
    expected: {en: a text without commas, ru: текст без запятых}
  Текст1Тип:
    title: Текст из букв, цифр, пробелов, дефисов и косых черт
    pattern: '[A-Za-zА-яЁё0-9][A-Za-zА-яЁё0-9 /\-]*'
    expected:
      en: a letter or a digit, then letters, digits, spaces, - and /
      ru: буква или цифра, затем буквы, цифры, пробелы, - и /
  Текст2Тип:
    title: Текст из букв, пробелов и дефисов
    pattern: '[A-Za-zА-яЁё][A-Za-zА-яЁё \-]*'
    expected: {en: "a letter, then letters, spaces and -", ru: "буква, затем буквы, пробелы и -"}
  ДатаТип: {notation: D(10), title: Дата, picture: ДД.ММ.ГГГГ}
  GUIDТип:
    notation: I2(36)
    title: Глобально уникальный идентификатор
    format: T(=36)
    pattern: "[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{12}"
    expected: {en: a GUID of 36 characters, ru: GUID из 36 знаков}
  ИННТип: {notation: I3(10), title: ИНН организации, pattern: "[0-9]{10}", check_digit: inn}
  КППСтрТип: {notation: I4(9), title: КПП, pattern: "[0-9]{9}"}
  ИННИПТип: {notation: I5(12), title: ИНН физического лица, pattern: "[0-9]{12}", check_digit: inn}
  ОГРНСтрТип: {notation: I6(13), type: ОГРНТип, title: ОГРН}
  ОГРНИПСтрТип: {notation: I7(15), type: ОГРНИПТип, title: ОГРНИП}
  КИОТип: {notation: I8(5), title: Код иностранной организации, pattern: "[0-9]{5}"}
  ИдОтпрТип:
    title: Идентификатор отправителя
    format: T(=21)
    pattern: ['[0-9]{10}\*{2}[0-9]{9}', '[0-9]{12}\*{9}', '[0-9]{4}\*{17}']
    expected:
      en: ИНН**КПП, or a person's ИНН or an office's code filled with * to 21 characters
      ru: ИНН**КПП либо ИНН физического лица или код налогового органа, дополненные * до 21 знака
    as: sender

tables:
  ИдФайлТип:
    notation: I1(71)
    title: Идентификатор файла
    name: FileId
    join: ""
    rows:
      - {code: Отправитель, type: ИдОтпрТип, title: Идентификатор отправителя, name: sender}
      - {code: Время, format: T(=14), picture: ГГГГММДДЧЧММСС, title: Дата и время, name: timestamp}
      - {code: Номер, type: GUIDТип, title: Номер файла, name: number}
  ИдФайлКрТип:
    notation: I1(35)
    title: Идентификатор файла
    name: ShortFileId
    join: ""
    rows:
      - {code: Отправитель, type: ИдОтпрТип, title: Идентификатор отправителя, name: sender}
      - {code: Дата, format: T(=8), picture: ГГГГММДД, title: Дата, name: date}
      - {code: Номер, format: T(=6), pattern: "[0-9]{6}", title: Номер файла, name: number}
  ИдДокТип:
    notation: I2(41)
    title: Идентификатор документа
    name: DocumentId
    extends: ИдФайлКрТип
    rows:
      - {code: НомерДок, format: T(=6), pattern: "[0-9]{6}", title: Номер документа, name: document_number}
  АдресТип:
    title: Адрес
    name: Address
    join: ","
    rows:
      - code: Индекс
        format: N(6)
        title: Индекс
        name: postcode
        as: text
        note: A number has no leading zeros, but a postal index may, so it is kept as text.
      - {code: КодРегион, format: K(2), title: Код региона, name: region, type: ССРФТип}
      - {code: Район, format: T0(50), title: Район, name: district}
      - {code: Город, format: T0(50), title: Город, name: city}
      - {code: НаселПункт, format: T0(50), use: У, title: Населенный пункт, name: settlement, required_if: not(Город)}
      - {code: Улица, format: T0(50), title: Улица, name: street}
      - {code: Дом, format: T0(8), title: Дом, name: house}
      - {code: Корпус, format: T0(8), title: Корпус, name: building}
      - {code: Кварт, format: T0(8), title: Квартира, name: flat}
  ФИОТип:
    title: Фамилия, имя, отчество
    name: FullName
    join: ","
    rows:
      - {code: Фамилия, format: T2(60), use: О, title: Фамилия, name: surname}
      - {code: Имя, format: T2(60), use: О, title: Имя, name: given_name}
      - {code: Отчество, format: T2(60), use: Н, title: Отчество, name: patronymic}
