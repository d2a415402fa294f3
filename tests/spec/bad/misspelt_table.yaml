spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Подписан, kind: С, use: О}
#^ error: there is no table Подписан; did you mean Подписант?
  Подписант:
#^ error: table Подписант is not used; name it in a row, or remove it
    rows:
      - {code: СвПред, kind: С, use: О}
      - {code: Должн, kind: А, use: О, format: T(128)}
#^ error: format «T(128)» is not understood; did you mean T(1-128) or T(=128)?
  СвПред:
    rows: []
