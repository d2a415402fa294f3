spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
  Файл:
    rows:
      - {code: Аа, kind: П, use: О, format: T, count: 2-5}
#^ error: count contradicts use О; add М to use
      - {code: Бб, kind: П, use: ОМ, format: T, count: =1}
#^ error: count contradicts use ОМ; take М out of use
      - {code: Вв, kind: П, use: ОМ, format: T, count: 0-5}
#^ error: a count from 0 contradicts use О; write Н
      - {code: Гг, kind: А, use: ОМ, format: T(1-5)}
#^ error: attribute Гг cannot repeat; make its kind П
