"""YAML as texts, lists and maps that know their place. No scalar is ever a number."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode
from ruamel.yaml.reader import ReaderError

from ..problems import InputError, Place, Problem, Problems


class Text(str):
    place = Place()


class Seq(list[Any]):
    place = Place()


class Map(dict[Any, Any]):
    place = Place()


Node = Text | Seq | Map

_MOST_NODES = 1_000_000  # aliases can multiply a small file without end
_DEEPEST = 60
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def placed(node: Any, place: Place) -> Any:
    node.place = place
    return node


def read_text(path: Path) -> str:
    """A text file as editors save it: UTF-8, UTF-16 with its mark, or else windows-1251."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError([Problem(Place(str(path)), f"cannot be read: {error.strerror}")]) from None
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if is_wide else ["utf-8-sig", "cp1251"]:
        try:
            return re.sub("\r\n?", "\n", data.decode(encoding))
        except UnicodeDecodeError:
            continue
    raise InputError([Problem(Place(str(path)), "not a text in UTF-8, UTF-16 or windows-1251")])


def parse(text: str, file: str, problems: Problems) -> Node:
    # Hard spaces come with text pasted from Word; as indentation YAML would misread them.
    text = re.sub("(?m)^[ \xa0]+(?:-\xa0)?", lambda m: m[0].replace("\xa0", " "), text)
    try:
        root = YAML(typ="base", pure=True).compose(text)
    except (MarkedYAMLError, ReaderError) as error:
        raise InputError([_syntax_problem(error, text, file)]) from None
    except (RecursionError, AssertionError, ValueError, OverflowError):
        raise InputError([Problem(Place(file), "not YAML that can be read")]) from None
    if root is None:
        raise InputError([Problem(Place(file), "the file is empty")])
    tree: Node = _Converter(file, problems).convert(root, 0)
    return tree


def _syntax_problem(error: Any, text: str, file: str) -> Problem:
    if isinstance(error, ReaderError):
        line = text.count("\n", 0, error.position) + 1
        return Problem(Place(file, line), f"the control character {error.character:#04x}")
    mark = error.problem_mark or error.context_mark
    message = f"not valid YAML: {error.problem or error.context}"
    if error.context and error.context_mark and error.context_mark.line != mark.line:
        message += f" ({error.context} from line {error.context_mark.line + 1})"
    if text[mark.index : mark.index + 1] == "\t":
        message += "; indent with spaces, not tabs"
    elif text[mark.index : mark.index + 1] in tuple("@`%:[]{?"):
        message += "; put a text that starts with @ or holds : [ ] { } in quotes"
    return Problem(Place(file, mark.line + 1), message)


class _Converter:
    def __init__(self, file: str, problems: Problems) -> None:
        self.file = file
        self.problems = problems
        self.count = 0

    def convert(self, node: Any, depth: int) -> Any:
        place = Place(self.file, node.start_mark.line + 1)
        self.count += 1
        if self.count > _MOST_NODES or depth > _DEEPEST:
            raise InputError([Problem(place, "nested too deeply, or an alias repeats too much")])
        if isinstance(node, ScalarNode):
            if bad := _NOT_XML.search(node.value):
                self.problems.error(place, f"the control character {ord(bad[0]):#04x}")
            return placed(Text(_NOT_XML.sub("", node.value)), place)
        if not isinstance(node, MappingNode):
            return placed(Seq(self.convert(item, depth + 1) for item in node.value), place)
        result = placed(Map(), place)
        for key_node, value_node in node.value:
            key = self.convert(key_node, depth + 1)
            if not isinstance(key, Text):
                self.problems.error(key.place, "a key must be a text; put {…} and […] in quotes")
            elif key in result:
                first = next(other for other in result if other == key)
                self.problems.error(key.place, f"{key} is given twice: see line {first.place.line}")
            else:
                result[key] = self.convert(value_node, depth + 1)
        return result
