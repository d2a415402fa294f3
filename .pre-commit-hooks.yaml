- id: kndgen-check
  name: generated package is up to date
  description: Runs `kndgen generate --check`. Give the specs and --out as args.
  entry: kndgen generate --check
  language: python
  pass_filenames: false
  always_run: true
