"""An official XSD, with the Schematron in its annotations, as a spec."""

from __future__ import annotations

from pathlib import Path

from ...problems import Place, Problems
from ...spec.yaml_tree import Map, placed
from . import conditions, files, header, layout, names, schematron
from .complex import ComplexTypes
from .schema import Schema
from .simple import SimpleTypes


def draft(path: Path, problems: Problems, root: str = "") -> Map:
    """The spec, whose maps know the schema's lines. ``root`` picks among several root elements."""
    try:
        return _draft(Schema(files.read(path), problems), root)
    except RecursionError:
        raise files.refusal(Place(str(path)), "its types are nested too deeply") from None


def _draft(schema: Schema, root_code: str) -> Map:
    simple_types = SimpleTypes(schema)
    complex_types = ComplexTypes(schema, simple_types)
    element = header.root_element(schema, root_code)
    root = complex_types.root(element)
    conditions.attach(schematron.read(schema), complex_types.uses, schema.problems)
    schema.problems.raise_if_failed()

    types = simple_types.definitions
    spec: Map = placed(Map(header.header(schema, root, types)), schema.place(element))
    root_key, tables = names.keyed(root.row["type"], types)
    layout.finish(tables, types)
    if root_key != spec["root"]:
        spec["root_type"] = root_key
    if schema.namespace and not complex_types.is_qualified:
        spec["qualified"] = "false"
    if types:
        spec["types"] = dict(sorted(types.items()))
    spec["tables"] = tables
    return spec
