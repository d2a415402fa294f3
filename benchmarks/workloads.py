"""The packages and the files that are measured."""

from __future__ import annotations

import re
import subprocess
import sys
from dataclasses import dataclass
from importlib import import_module, invalidate_caches
from pathlib import Path
from random import Random
from typing import Any

from lxml import etree

HERE = Path(__file__).parent
ROW = "СведТов"
_GOODS = ("Болт М8", "Кабель ВВГ 3х2,5", 'Краска "Образец" белая', "Доставка & подъем", "Бумага А4")


def kndgen(*arguments: object) -> None:
    command = [sys.executable, "-m", "kndgen", *map(str, arguments)]
    if (done := subprocess.run(command, capture_output=True, text=True)).returncode:
        raise SystemExit(done.stderr)


def package(folder: Path, name: str, *specs: object) -> Any:
    """Generated in ``folder``, which is on the import path."""
    kndgen("generate", *specs, "--out", folder / name)
    invalidate_caches()
    return import_module(name)


@dataclass
class Invoice:
    """A format, its schema for the peers, and a small file of it."""

    title: str
    package: Any
    schema: Path
    seed: Path

    def grown(self, folder: Path, rows: int, is_faulty: bool = False) -> Path:
        """The seed with ``rows`` varied copies of its first row, each with a fault if asked."""
        tree = etree.parse(self.seed)
        first, *others = tree.iter(ROW)
        for other in others:
            other.clear(keep_tail=True)
            other.tag = "removed"
        etree.strip_elements(tree, "removed")
        first.attrib.update({name: f"{{{name}}}" for name in _values(0, Random(0))})
        text = etree.tostring(tree, encoding="unicode")
        head, row, tail = re.split(rf"(?s)(\s*<{ROW} .*</{ROW}>)", text)
        path = folder / f"{self.package.__name__}_{rows}_{is_faulty}" / f"{self.stem}.xml"
        path.parent.mkdir(exist_ok=True)
        random = Random(0)
        with open(path, "w", encoding="windows-1251") as file:
            file.write(f'<?xml version="1.0" encoding="windows-1251"?>\n{head}')
            for number in range(1, rows + 1):
                values = _values(number, random)
                values["КолТов"] += ",5" * is_faulty
                file.write(row.format_map(values))
            file.write(tail)
        return path

    @property
    def stem(self) -> str:
        return str(etree.parse(self.seed).getroot().get("ИдФайл"))


def _values(number: int, random: Random) -> dict[str, str]:
    count, price = random.randrange(1, 500), random.randrange(100, 10**6)
    name = random.choice(_GOODS).replace("&", "&amp;").replace('"', "&quot;")
    return {
        "НомСтр": str(number),
        "НаимТов": f"{name}, партия {random.randrange(10**5)}",
        "КолТов": str(count),
        "ЦенаТов": f"{price / 100:.2f}",
        "СтТовБезНДС": f"{count * price / 100:.2f}",
        "СтТовУчНал": f"{count * price * 1.2 / 100:.2f}",
    }


def made_up(folder: Path) -> Invoice:
    own = package(folder, "made_up", HERE / "invoice.yaml")
    (schema,) = (folder / "made_up" / "xsd").iterdir()
    return Invoice("made-up invoice", own, schema, HERE / "invoice.xml")


def official(folder: Path, corpus: Path, version: str) -> Invoice:
    """Version 5.01 or 5.02 of ON_NSCHFDOPPR, imported from the corpus."""
    revision, pattern = {
        "5.01": ("05_01_03", "ON_NSCHFDOPPRPROS*"),
        "5.02": ("05_02_01", "ON_NSCHFDOPPR_*_00.xml"),
    }[version]
    schema = corpus / "xsd" / "edo" / f"ON_NSCHFDOPPR_1_997_01_{revision}.xsd"
    kndgen("import", schema, "--out", spec := folder / f"{revision}.yaml")
    (seed,) = (corpus / "xml" / "upd").glob(pattern)
    return Invoice(f"invoice {version}", package(folder, f"upd_{revision}", spec), schema, seed)
