spec: 1
format: ON_TEST
version: 5.01
root: Корень
#^ error: there is no table Корень; did you mean Корен?
tables:
  Корен:
    rows:
      - {code: Имя, kind: А, use: О, format: T(5)}
#^ error: format «T(5)» is not understood; did you mean T(1-5) or T(=5)?
