"""Small formats to compare."""

from pathlib import Path

from kndgen.diff import compare
from kndgen.problems import Problems
from kndgen.spec import yaml_tree
from kndgen.spec.loader import resolve


def spec_text(rows, tables="", head=""):
    """A spec whose root has ``rows``; ``tables`` and ``head`` are more lines of YAML."""
    return (
        f"spec: 1\nformat: ON_PRIMER\nroot: Файл\n{head}\n"
        f"{'' if 'version:' in head else 'version: 5.01'}\n"
        f"tables:\n  Файл: {{rows: [{rows}]}}\n  {tables}\n"
    )


def format_of(text):
    """The format of a spec's text or path. Raises InputError."""
    problems = Problems()
    text = text.read_text(encoding="utf-8") if isinstance(text, Path) else text
    format_ = resolve(yaml_tree.parse(text, "spec.yaml", problems), problems)
    problems.raise_if_failed()
    return format_


def row(code, use="О", keys="format: T(1-10)", kind="П"):
    return f"{{code: {code}, kind: {kind}, use: {use}, {keys}}}"


def attribute(keys="format: T(1-10)", use="О", code="Код"):
    return row(code, use, keys, "А")


def changes(old, new):
    """Each side is a whole spec, or the rows of a root."""
    texts = (side if "\n" in side else spec_text(side) for side in (old, new))
    return compare(*map(format_of, texts))


def verdicts(old, new):
    return {(change.rule, change.path, "+".join(change.breaks)) for change in changes(old, new)}
