spec: 1
format: TEST
version: 1.00
syntax: line
root: Файл
tables:
  Файл:
#^ error: table Файл holds either lines or blocks, not both
#^ error: «конец:» cannot be a separator; write one such as '###'
    end: 'конец:'
    rows:
      - {code: Блок, use: О}
      - {code: Имя, use: О, format: T(5)}
      - {code: Конец, use: О}
  Блок:
#^ error: block Блок needs `end`, such as end: '###' (in quotes)
    rows:
      - {code: Номер, use: О, type: НомерТип}
      - {any: '##any'}
#^ error: a line format has no wildcard, no `all` and no repeated group; repeat a block instead
  Конец:
#^ error: «» cannot be a separator; write one such as '###'
    end: ###
    rows:
      - {code: Имя, use: О, format: T(5)}
  НомерТип:
    join: ''
    rows:
      - {code: Серия, format: K(2)}
#^ error: part Серия must be required and of one length, as nothing divides them
