spec: 1
format: ON_TEST
version: 5.01
root: Файл
title: Раздел 1: сведения
#^ error: not valid YAML: mapping values are not allowed here; put a text that starts with @ or holds : [ ] { } in quotes
