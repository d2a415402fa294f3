"""A format's page: its diagram, its tables, its file's name and an example, in Markdown."""

from __future__ import annotations

from ...model import Format
from ..templating import render
from . import diagram, markdown, outline, sections, wording


def pages(format_: Format, module: str, example_name: str, example_text: str) -> dict[str, str]:
    """The page, ``MODULE.md``, and the diagrams that it shows, by their file names."""
    figures = outline.figures(format_)
    images = {key: f"{module}.{sections.anchor(format_.tables[key])}.svg" for key in figures} | {
        format_.root.table: f"{module}.svg"
    }
    name_parts = format_.file_name.parts if format_.file_name else ()
    page = render(
        "pages/page.md.j2",
        format=format_,
        module=module,
        images=images,
        branches=[sections.link(format_.tables[key]) for key in figures][1:],
        name_parts=[(part, wording.name_part(part)) for part in name_parts],
        sections=sections.sections(format_),
        types=sections.named_types(format_),
        example_name=example_name,
        example=markdown.block(example_text, "xml" if format_.syntax == "xml" else "text"),
        text=markdown.text,
        code=markdown.code,
        cell=markdown.cell,
    )
    drawings = {images[key]: diagram.svg(nodes) for key, nodes in figures.items()}
    return {f"{module}.md": page, **drawings}
