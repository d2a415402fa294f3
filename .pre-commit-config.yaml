repos:
  - repo: local
    hooks:
      - id: kndgen-check
        name: generated package is up to date
        entry: .venv/bin/kndgen generate --check
        language: system
        pass_filenames: false
        files: ^(specs|templates|generator|generated)/
