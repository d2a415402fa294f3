spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: СвНП, kind: А, use: О, format: T(1-5)}
      - {code: СвНп, kind: А, use: О, format: T(1-5)}
#^ error: СвНп and СвНП both get the name sv_np; give one of them a `name`
      - {code: Вид, kind: А, use: О, format: T, name: class}
#^ error: «class» cannot name a field; give a name such as my_field
      - {code: Код, kind: А, use: О, format: T, name: Код}
#^ error: «Код» cannot name a field; give a name such as my_field
      - {code: Свед, kind: С, use: О}
      - {code: СВЕД, kind: С, use: О, name: other}
      - {code: Часть, kind: С, use: О}
  Свед:
    rows: []
  СВЕД:
#^ error: tables СВЕД and Свед both get the name Sved; give one of them a `name`
    rows: []
  Часть:
#^ error: «part» cannot name a class; give a name such as MyClass
    name: part
    rows: []
