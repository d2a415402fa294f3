"""Finding the rows by which a file tells its format and its version."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from ..model import Format, Mark, Row, Table
from ..problems import Place, Problems

# The codes that the general requirements and the line formats give these rows.
VERSION, FORM, KIND_OF_INFORMATION = "ВерсФорм", "КНД", "ТипИнф"
_DEPTH = 3


def with_marks(format_: Format, problems: Problems) -> Format:
    marks, version_mark = [], None
    # A schema may list a version that a spec's own key cannot hold, such as ФНС:1.0.
    tell = problems.error if format_.basis == "order" else problems.warn
    for way in _ways(format_, format_.root_table, ()):
        row = way[-1]
        values = tuple(entry.text for entry in row.value.values) if row.value else ()
        if row.code == VERSION and version_mark is None:
            version_mark = Mark(way, values)
            _expect(tell, row, values, "version", format_.version)
        elif values and (len(way) == 1 or row.code in (FORM, KIND_OF_INFORMATION)):
            if format_.version in values and version_mark is None:
                version_mark = Mark(way, values)
                continue
            marks.append(Mark(way, values))
            if row.code == FORM and len(way) <= 2:
                _expect(tell, row, values, "knd", format_.knd)
    return replace(format_, marks=tuple(marks), version_mark=version_mark)


def _expect(
    tell: Callable[[Place, str], None], row: Row, values: tuple[str, ...], key: str, own: str
) -> None:
    if own and values and own not in values:
        message = f"{row.code} allows {', '.join(values)}, but the spec's {key} is {own}"
        tell(row.place, message)


def _ways(format_: Format, table: Table, way: tuple[Row, ...]) -> Iterator[tuple[Row, ...]]:
    """The ways to the values that every file has near its top, the table's own first."""
    rows = [row for row, certain in table.fields if certain and isinstance(row, Row)]
    yield from ((*way, row) for row in rows if row.value)
    for row in rows:
        if row.table in format_.tables and len(way) + 1 < _DEPTH:
            yield from _ways(format_, format_.tables[row.table], (*way, row))
