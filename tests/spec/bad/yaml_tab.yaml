spec: 1
format: ON_TEST
version: 5.01
root: Файл
tables:
	Файл: {}
#^ error: not valid YAML: found character '\t' that cannot start any token; indent with spaces, not tabs
