"""Seeded small changes to an XML document. Some break it and some do not: a judge must say."""

import copy
from random import Random
from typing import NamedTuple

from lxml import etree

_ODD_TEXTS = (
    *("", " ", "0", "1", "2", "-1", "+1", "00", "1.0", "1.", ".5", "0.001", "1e3", "1,5", "-0"),
    *("true", "TRUE", "NaN", "я", "x y", "a\nb", "<&>", "٣", "1_0"),
    *("29.02.2023", "29.02.2024", "31.12.1899", "1.1.2024", "24.00.00", "23:59:59"),
    *("2024-02-29", "2023-02-29", "2024-01-01Z", "2024-01-01T24:00:00", "2024-01-01T10:00:00.5Z"),
)
# Limits that schemas often have, so that a text lands on one or just past it.
_LENGTHS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 20, 25, 36, 40, 46, 50, 60, 100, 128, 255, 1000, 2000)


class Mutation(NamedTuple):
    what: str
    data: bytes


def mutations(data, seed, count, donors=(), values=()):
    """``count`` changed copies of ``data``, each in the original's encoding.

    ``donors`` are other documents of the format, whose attributes and elements are grafted in.
    ``values`` are more texts to try, such as those of the format's code lists.
    """
    original = etree.fromstring(data).getroottree()
    mutator = _Mutator(Random(seed), [data, *donors], values)
    while count:
        tree = copy.deepcopy(original)
        element = mutator.pick(list(tree.iter("*")))
        where = _path(element)
        if what := mutator.pick(mutator.changes)(element):
            count -= 1
            yield Mutation(f"{where}: {what}", _written(tree))


def thinnings(data, seed, is_allowed, values):
    """``data`` with other listed values, then with ever less in it, as far as ``is_allowed``.

    Given a schema's `validate`, they break only conditions, also those that need several changes.
    """
    tree, random = etree.fromstring(data).getroottree(), Random(seed)
    parts = [(element, name) for element in tree.iter("*") for name in [*element.attrib, None]]
    for element, name in parts:
        if name and element.get(name) in values:
            for value in sorted(values, key=lambda _: random.random()):
                element.set(name, value)
                if is_allowed(tree):
                    break
    for element, name in sorted(parts, key=lambda _: random.random()):
        parent, where = element.getparent(), _path(element)
        if name:
            value = element.attrib.pop(name)
        elif parent is not None:
            parent.remove(parent[at := parent.index(element)])
        else:
            continue
        if is_gone := is_allowed(tree):
            yield Mutation(f"{where}: thinned down to {name or 'itself'}", _written(tree))
        if name and not is_gone:
            element.set(name, value)
        elif not name and (len(element) or not is_gone):  # what is inside has its turn to come
            parent.insert(at, element)


def _written(tree):
    return etree.tostring(tree, encoding=tree.docinfo.encoding, xml_declaration=True)


def _path(element):
    way = [*reversed(list(element.iterancestors())), element]
    return "".join(f"/{etree.QName(step).localname}" for step in way)


class _Mutator:
    """Each change says what it did, or gives None where it does not apply."""

    def __init__(self, random, documents, values):
        self.random = random
        self.values = list(values)
        self.twins = {}
        for document in documents:
            for element in etree.fromstring(document).iter("*"):
                self.twins.setdefault(_path(element), []).append(element)
        self.changes = [
            *[self.change_value] * 8,
            *[self.drop_attribute, self.graft_attribute] * 3,
            *[self.drop, self.graft] * 2,
            *(self.repeat, self.swap, self.empty, self.add_stranger),
        ]

    def pick(self, options):
        return options[int(self.random.random() * len(options))]

    def text_for(self, old):
        at = self.pick(range(len(old) or 1))
        size = self.pick(_LENGTHS) + self.pick((0, 1))
        near = [
            *(old[:-1], old[1:], old + old[-1:], old + "0", "0" + old, "-" + old, old.swapcase()),
            *(f" {old}", f"{old} ", f"{old}\n", old + ".0", old + ".123"),
            old[:at] + self.pick("0123456789") + old[at + 1 :],
            old[:at] + self.pick("AZaЯя.-/ ") + old[at + 1 :],
            (old * size)[:size],
            "9" * self.pick(range(1, 28)),
        ]
        return self.pick(self.pick([near, near, _ODD_TEXTS, self.values or near]))

    def change_value(self, element):
        has_text = not len(element) and (element.text or "").strip()
        if not (names := [*element.attrib, *([None] if has_text else [])]):
            return None
        if (name := self.pick(names)) is None:
            element.text = text = self.text_for(element.text)
        else:
            element.set(name, text := self.text_for(element.get(name)))
        return f"{name or 'text'} = {text[:40]!r} ({len(text)} characters)"

    def drop_attribute(self, element):
        if not element.attrib:
            return None
        del element.attrib[name := self.pick(element.keys())]
        return f"drop @{name}"

    def graft_attribute(self, element):
        twin = self.pick(self.twins[_path(element)])
        if not (others := [pair for pair in twin.items() if pair not in element.items()]):
            return None
        element.set(*(pair := self.pick(others)))
        return f"graft @{pair[0]} = {pair[1][:40]!r}"

    def drop(self, element):
        if element.getparent() is None:
            return None
        element.getparent().remove(element)
        return "drop"

    def graft(self, element):
        if not (children := self.pick(self.twins[_path(element)]).findall("*")):
            return None
        child = self.pick(children)
        before = {sibling.tag for sibling in child.itersiblings("*", preceding=True)}
        element.insert(sum(own.tag in before for own in element), copy.deepcopy(child))
        return f"graft {etree.QName(child).localname}"

    def repeat(self, element):
        if element.getparent() is None:
            return None
        for _ in range(times := self.pick((1, 1, 2, 10))):
            element.addnext(copy.deepcopy(element))
        return f"repeat {times} more"

    def swap(self, element):
        if (following := next(element.itersiblings("*"), None)) is None:
            return None
        following.addnext(element)
        return "swap with the next"

    def empty(self, element):
        if not len(element) and not element.text:
            return None
        element[:], element.text = [], None
        return "empty"

    def add_stranger(self, element):
        what = self.pick(("attribute", "element", "text", "space", "comment", "namespace"))
        if what == "attribute":
            element.set("Лишний", "1")
        elif what == "element":
            element.insert(self.pick(range(len(element) + 1)), etree.Element("Лишний"))
        elif what == "comment":
            element.insert(0, comment := etree.Comment("x"))
            comment.tail, element.text = (element.text or "")[1:], (element.text or "")[:1]
        elif what == "namespace":
            element.tag = etree.QName("urn:other", etree.QName(element).localname)
        else:
            element.text = (element.text or "") + ("x" if what == "text" else " ")
        return f"add a strange {what}"
