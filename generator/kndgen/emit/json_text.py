"""JSON with a line for each row, so that a change of one row is a diff of one line."""

from __future__ import annotations

import json
from typing import Any


def _is_flat(data: Any) -> bool:
    members = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return not any(isinstance(member, dict) or not _is_flat(member) for member in members)


def dump(data: Any, margin: str = "") -> str:
    if _is_flat(data):
        return json.dumps(data, ensure_ascii=False) + "\n" * (not margin)
    inner = margin + " "
    if isinstance(data, dict):
        lines = [f"{inner}{dump(key, inner)}: {dump(value, inner)}" for key, value in data.items()]
    else:
        lines = [inner + dump(member, inner) for member in data]
    opening, closing = "{}" if isinstance(data, dict) else "[]"
    return f"{opening}\n" + ",\n".join(lines) + f"\n{margin}{closing}" + "\n" * (not margin)
