"""A format's reader: from a checked tree to objects, without checking anything again."""

from __future__ import annotations

from ..literals import literal
from ..model import Group, Kind, Row, Table, Wildcard
from . import python_values
from .plan import Function, Plan, dispatch
from .templating import render


def module(plan: Plan) -> str:
    functions = []
    for table in plan.tables:
        name = f"read_{plan.name(table)}"
        functions.append(Function(name, table.key, _table(plan, table)))
        for row in table.by_step.values():
            if row.value and row.repeats:
                body = [f"return {_element(plan, row, 'node', True)}"]
                functions.append(Function(f"read_{plan.name(table, row)}", row.code, body))
    return render("format/reader.py.j2", module=plan.module, functions=functions)


def _element(plan: Plan, row: Row, node: str, keeps_empty: bool) -> str:
    if row.value is None:
        code, is_empty = f"read_{plan.name(plan.table_of(row))}({node})", f"len({node}) == 0"
    else:
        text = f"{node}.text or {literal(row.default or '')}"
        code, is_empty = python_values.reading(row.value, text), f"not {node}.text"
    if not plan.may_be_empty(row):
        return code
    # Where a line must be there, None is enough to say that it is empty.
    return f"{literal('' if keeps_empty else None)} if {is_empty} else {code}"


def _table(plan: Plan, table: Table) -> list[str]:
    body, cases, otherwise = [f"item: Any = blank(model.{table.name})"], {}, None
    if table.attributes:
        # Asking for an absent attribute costs nearly as much as fetching one that is there.
        is_sparse = len(table.attributes) > 4 and sum(row.min for row in table.attributes) < 2
        body.append("get = dict(node.items()).get" if is_sparse else "get = node.get")
    for item, is_certain in table.fields:
        target = f"item.{item.name}"
        if isinstance(item, Wildcard):
            body.append(f"{target} = []")
            otherwise = [f"{target}.append(markup.foreign(child))"]
        elif isinstance(item, Group) or item.repeats:
            body.append(f"{target} = []")
            for row in item.distinct_rows if isinstance(item, Group) else [item]:
                cases[literal(row.tag)] = [f"{target}.append({_element(plan, row, 'child', True)})"]
        elif item.is_element:
            body.append(f"{target} = None")
            code = _element(plan, item, "child", not is_certain)
            cases[literal(item.tag)] = [f"{target} = {code}"]
        elif item.kind is Kind.TEXT:
            body.append(f"{target} = {_element(plan, item, 'node', True)}")
        else:
            body.append(f"{target} = {_attribute(item)}")
    if table.any_attributes:
        known = literal(tuple(row.tag for row in table.attributes))
        body.append(f"item.any_attributes = markup.other_attributes(node, {known})")
    return [*body, *dispatch(cases, otherwise), "return item"]


def _attribute(row: Row) -> str:
    assert row.value
    code, source = python_values.reading(row.value, "text"), f"get({literal(row.tag)})"
    return source if code == "text" else f"None if (text := {source}) is None else {code}"
