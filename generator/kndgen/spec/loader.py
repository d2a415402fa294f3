"""One spec's way from YAML to the model."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..model import Format, Kind, Row
from ..problems import InputError, Problems
from . import file_names, keys, lint, marks, yaml_tree
from .rows import note_review
from .scope import Scope, prose
from .shapes import conform
from .tables import CODE, Tables, root_name
from .yaml_tree import Map, Node, Text

SPEC_LANGUAGE = 1
FILE_ID = "ИдФайл"


def load_format(path: Path, problems: Problems | None = None) -> Format:
    """The format that a spec defines. Raises InputError; warnings go to ``problems``."""
    problems = problems or Problems()
    format_ = resolve(yaml_tree.parse(yaml_tree.read_text(path), str(path), problems), problems)
    if format_ is None or problems.failed:
        raise InputError(problems.found)
    return format_


def resolve(tree: Node, problems: Problems) -> Format | None:
    """As much of the format as can be made out; it is whole only if no error was reported."""
    version = tree.get("spec") if isinstance(tree, Map) else None
    if isinstance(version, Text) and version.isdecimal() and version != str(SPEC_LANGUAGE):
        message = f"spec language {version} is unknown; this kndgen reads {SPEC_LANGUAGE}"
        problems.error(version.place, f"{message}, so it may need an upgrade")
        return None
    spec = conform(tree, keys.SPEC, "the spec", problems)
    if spec is None:
        return None
    scope = Scope(spec, problems)
    note_review(scope, spec, "the spec")
    resolver = Tables(scope)
    root_key = resolver.ask_for(root_name(spec))
    tables = resolver.resolve()
    if root_key not in tables:
        lint.spare.inner_faults(None, scope)
        return None
    root = Row(
        code=str(spec.get("root", root_key)),
        kind=Kind.COMPLEX,
        name="root",
        title=tables[root_key].title or prose(spec, "title"),
        table=root_key,
        namespace=str(spec.get("namespace", "")),
        place=spec.place,
    )
    if not CODE.fullmatch(root.code):
        problems.error(spec.place, f"root «{root.code}» is not a valid name")
    name, number = str(spec.get("format", "")), str(spec.get("version", ""))
    file_id = tables[root_key].by_step.get(f"@{FILE_ID}")
    encoding, write_encoding = _encodings(scope)
    format_ = Format(
        name=name,
        version=number,
        revision=str(spec.get("revision", "")),
        knd=str(spec.get("knd", "")),
        title=prose(spec, "title"),
        source=prose(spec, "source"),
        note=prose(spec, "note"),
        syntax=scope.syntax,
        basis=scope.basis,
        root=root,
        tables={root_key: tables[root_key], **tables},
        namespace=root.namespace,
        schema_name=_schema_name(scope),
        encoding=encoding,
        write_encoding=write_encoding,
        file_name=file_names.resolve(scope, file_id is not None),
        file_id=file_id,
        place=spec.place,
    )
    format_ = marks.with_marks(_in_use(format_), problems)
    lint.run(format_, scope)
    return lint.without_idle_name_rules(format_)


def _in_use(format_: Format) -> Format:
    """``format_`` with the tables that its root leads to, in the order of their first use."""
    order: dict[str, None] = {}
    pending = [format_.root.table]
    while pending:
        key = pending.pop()
        if key in format_.tables and key not in order:
            order[key] = None
            pending.extend(row.table for row in reversed(format_.tables[key].rows))
    return replace(format_, tables={key: format_.tables[key] for key in order})


def _schema_name(scope: Scope) -> str:
    spec = scope.spec
    if scope.syntax != "xml":
        return ""
    numbers = [*spec.get("version", "").split("."), *filter(None, [spec.get("revision")])]
    usual = "_".join([spec.get("format", ""), *(number.zfill(2) for number in numbers)])
    return str(spec.get("schema", usual)).removesuffix(".xsd")


def _encodings(scope: Scope) -> tuple[str, str]:
    """What a file must be in (nothing if any will do), and what is written."""
    spec = scope.spec
    usual = "cp866" if scope.syntax == "line" else "windows-1251"
    is_free = scope.basis == "schema" and scope.syntax == "xml"
    demanded = str(spec.get("encoding", "any" if is_free else usual))
    if demanded == "any":
        return "", str(spec.get("write_encoding", usual))
    if spec.get("write_encoding", demanded) != demanded:
        message = f"write_encoding contradicts the encoding {demanded}; add encoding: any"
        scope.problems.error(spec["write_encoding"].place, message)
    return demanded, demanded
