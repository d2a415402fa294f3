"""Specs that use every key, and seeded changes to them."""

from pathlib import Path

from kndgen.problems import Problems
from kndgen.spec import yaml_tree
from kndgen.spec.yaml_tree import Map, Seq, Text, placed

_FOLDER = Path(__file__).parents[1] / "spec" / "good"
GOOD = EVERY_XML_KEY, EVERY_LINE_KEY = (
    _FOLDER / "every_xml_key.yaml",
    _FOLDER / "every_line_key.yaml",
)
ODD_TEXTS = [
    *("", " ", "0", "-1", "9" * 5000, "²", "NaN", "1e999999999", "true", "any", "standard", "line"),
    *("xml", "schema", "$version", "$knd", "$x", "{date}{date}", "{", "xs:", "xs:float", "xs:time"),
    *("xs:boolean", "xs:gYear", "xs:hexBinary", "T", "N", "E", "T(0-0)", "N(.2)", "T(5)|N(3)", ","),
    *(
        "T(5),T(5)",
        "АГ",
        "С",
        "П",
        "А",
        "НМ",
        "=0",
        "0-",
        "..",
        "/",
        "//*",
        "@а[1]",
        "(",
        "[^\\s\\S]",
    ),
    *(
        "(a{999999}){999999}",
        "class",
        "a b",
        "a\nb",
        "#text",
        "Файл",
        "ФИОТип",
        "ДатаТип",
        "_",
        "ъ",
    ),
    "T(1-999999999)",
]


def copied(node):
    if isinstance(node, Map):
        return placed(Map((key, copied(value)) for key, value in node.items()), node.place)
    return placed(Seq(map(copied, node)), node.place) if isinstance(node, Seq) else node


def slots(node):
    """Each container in a tree, with each of its keys or indexes."""
    if not isinstance(node, Text):
        for key in list(node) if isinstance(node, Map) else range(len(node)):
            yield node, key
            yield from slots(node[key])


def _mutate(tree, donors, rng):
    holder, key = rng.choice(list(slots(tree)))
    donor, donor_key = rng.choice(donors)
    action = rng.randrange(5)
    if action == 0:
        del holder[key]
    elif action == 1:
        holder[key] = placed(Text(rng.choice(ODD_TEXTS)), holder.place)
    elif action == 2:  # a value that the same key has elsewhere
        holder[key] = copied(
            rng.choice([other[at] for other, at in donors if at == key] or [donor])
        )
    elif isinstance(holder, Map) and isinstance(donor, Map):
        holder[donor_key] = copied(donor[donor_key])
    else:
        holder[key] = copied(donor[donor_key])


def parsed(path):
    return yaml_tree.parse(yaml_tree.read_text(path), "spec.yaml", Problems())


def mutant(original, donors, rng, changes):
    """A copy of a tree with some changes; ``donors`` are the slots to take new parts from."""
    tree = copied(original)
    for _ in range(changes):
        _mutate(tree, donors, rng)
    return tree
