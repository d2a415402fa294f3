spec: 2
#^ error: spec language 2 is unknown; this kndgen reads 1, so it may need an upgrade
format: ON_TEST
shiny: new
