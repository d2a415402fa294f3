spec: 1
format: TEST
version: 1.00
syntax: line
root: Файл
namespace: urn:x
#^ error: namespace has no use in the line syntax
tables:
  Файл:
    end: '==='
    rows:
      - {code: Имя, use: О, format: T(1-60)}
#^ error: format «T(1-60)» is not understood; write T, T0, T1, T2, N, D, K or I1 to I8 with the greatest length in brackets, N(m.k) or E
      - {code: Вид, kind: А, use: О, format: T(5)}
#^ error: a line format's rows have no kind
      - {code: ИНН, use: О, format: I3(12)}
#^ error: nothing is defined for the format I3(12) here; known: D(10), I1(35), I1(71), I2(36), I2(41), I3(10), I4(9), I5(12), I6(13), I7(15), I8(5)
      - {code: ИМЯ, use: О, format: T(5), name: other}
#^ error: code ИМЯ is already in table Файл, on line 11
      - {code: Адрес, use: О, format: "T0(5), T0(5)", parts: [{code: Город}]}
#^ error: the format has 2 parts, and parts lists 1
      - {code: ФИО, use: О, format: "T2(60), T2(60)", type: ФИОТип}
#^ error: the format contradicts type ФИОТип, which is T2(60), T2(60), T2(60)
      - {code: Свид, use: О, format: "K(2), T1(9)"}
#^ error: Свид is a composite: give it `parts`, or a `type` that lists them
      - {code: Код, use: НУ, format: K(2)}
#^ error: use «НУ» is not О or Н or У or П, followed by any of К, М
      - {code: Знак, use: Н, format: K(1), default: 1}
#^ error: a line format has no defaults
