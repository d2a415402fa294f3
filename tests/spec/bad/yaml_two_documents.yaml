spec: 1
format: ON_TEST
version: 5.01
root: Файл
---
#^ error: a file holds one spec; --- starts a second one
spec: 1
format: ON_TEST
version: 5.01
root: Файл
