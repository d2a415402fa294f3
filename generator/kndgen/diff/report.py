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
    lines = [f"## {_title(old)} -> {_title(new)}", "", _summary(changes)]
    places: dict[tuple[str, ...], int] = {}
    for breaks, heading in _SECTIONS.items():
        if found := [change for change in changes if change.breaks == breaks]:
            lines += ["", f"### {heading} ({len(found)})", "", *(_line(c, places) for c in found)]
    if places:
        lines += ["", "### Places that share a change", ""]
        lines += [f"{number}. {', '.join(map(quoted, paths))}" for paths, number in places.items()]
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


def _line(change: Change, places: dict[tuple[str, ...], int]) -> str:
    """``places`` numbers each long list of elements, so that it is printed only once."""
    text = f"- {quoted(change.path)}: {change.message}"
    if change.example is not None and change.rule != "values-removed":
        is_long = len(change.example) > _LONGEST_EXAMPLE
        example = (
            f"a text of {len(change.example)} characters" if is_long else quoted(change.example)
        )
        text += f"; {example} is now refused"
    if len(change.also) == 1:
        text += f"; also at {quoted(change.also[0])}"
    elif change.also:
        paths = (change.path, *change.also)
        if len({path.rpartition("/")[2] for path in paths}) == 1:  # a row: its elements are listed
            paths = tuple(path.rpartition("/")[0] for path in paths)
        text += f"; in {len(paths)} places (list {places.setdefault(paths, len(places) + 1)})"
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
