"""The changes as Markdown and as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence

from ..model import Format
from .changes import Change, quoted

_SECTIONS = {
    ("files", "code"): "Breaks files and code",
    ("files",): "Breaks files that were valid",
    ("code",): "Breaks code written against the classes",
    (): "Breaks nothing",
}
_LONGEST_EXAMPLE = 60


def as_text(old: Format, new: Format, changes: Sequence[Change]) -> str:
    """Markdown that also reads well as it is, the worst changes first."""
    lines = [f"## {_title(old)} → {_title(new)}", "", _summary(changes)]
    for breaks, heading in _SECTIONS.items():
        if found := [change for change in changes if change.breaks == breaks]:
            lines += ["", f"### {heading} ({len(found)})", "", *map(_line, found)]
    return "\n".join(lines) + "\n"


def _title(format_: Format) -> str:
    revision = f" revision {format_.revision}" if format_.revision else ""
    return quoted(f"{format_.name} {format_.version}{revision}")


def _summary(changes: Sequence[Change]) -> str:
    if not changes:
        return "No changes."
    total = f"{len(changes)} change{'s' * (len(changes) != 1)}"
    files, code = sum(c.breaks_files for c in changes), sum(c.breaks_code for c in changes)
    return f"{total}. Breaking files: {files}. Breaking code: {code}."


def _line(change: Change) -> str:
    text = f"- {quoted(change.path)}: {change.message}"
    if change.example is not None:
        is_long = len(change.example) > _LONGEST_EXAMPLE
        example = (
            f"a text of {len(change.example)} characters" if is_long else quoted(change.example)
        )
        text += f"; {example} is now refused"
    if len(change.also) == 1:
        text += f"; also at {quoted(change.also[0])}"
    elif change.also:
        text += f"; also at {len(change.also)} other paths"
    return f"{text} [{change.rule}]"


def as_json(old: Format, new: Format, changes: Sequence[Change]) -> str:
    report = {
        "old": _identity(old),
        "new": _identity(new),
        "breaking": any(change.breaks for change in changes),
        "changes": [
            {
                "rule": change.rule,
                "path": change.path,
                "breaks": change.breaks,
                "message": change.message,
                "example": change.example,
                "also": change.also,
            }
            for change in changes
        ],
    }
    return json.dumps(report, ensure_ascii=False, indent=2) + "\n"


def _identity(format_: Format) -> dict[str, str]:
    return {"format": format_.name, "version": format_.version, "revision": format_.revision}
