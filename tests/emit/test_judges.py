"""Three independent judges of the generated code: lxml's validator, lxml's XPath and xsdata."""

import io
import warnings
from pathlib import Path

import pytest
from lxml import etree
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

from tests.support.mutations import mutations
from tests.support.oracle import Oracle
from tests.support.packages import build
from tests.support.shared import ROOT

FORMATS = ["PD_ON", "ON_DOCNPNO", "ON_VSE"]
CONDITIONS = {"required-if", "forbidden-if", "condition", "file-id"}
BEYOND_A_SCHEMA = {"date", "file-name", "schema-location"}


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    every_key = ROOT / "tests" / "spec" / "good" / "every_xml_key.yaml"
    return build(tmp_path_factory.mktemp("judged"), "PD_ON", "ON_DOCNPNO", every_key)


def cases(package, name):
    """The format's oracle, and changed examples with their file names."""
    (codec,) = package.PACKAGE.catalog.named(name)
    oracle = Oracle(Path(package.__file__).parent / "xsd" / codec.info.schema)
    documents = [package.example(name, seed) for seed in range(12)]
    files = [package.dumps(document) for document in documents]
    changed = [
        (mutation.data, package.file_name(document))
        for seed, (document, data) in enumerate(zip(documents, files, strict=True))
        for mutation in mutations(data, seed, 60, files, oracle.listed_values)
    ]
    return codec, oracle, changed


@pytest.mark.parametrize("name", FORMATS)
def test_the_schema_and_its_schematron_agree_with_check(package, name):
    codec, oracle, changed = cases(package, name)
    verdicts = set()
    for data, file_name in changed:
        findings = package.check(data, name=file_name, format=codec.info.module)
        rules = {finding.rule for finding in findings if finding.severity == "error"}
        root = etree.fromstring(data)
        if is_valid := oracle.schema.validate(root):
            assert rules <= CONDITIONS | BEYOND_A_SCHEMA, data.decode(codec.info.write_encoding)
            broken = {kofo or None for kofo, _ in oracle.broken_rules(root, file_name)}
            errors = (finding for finding in findings if finding.severity == "error")
            assert {finding.kofo for finding in errors if finding.rule in CONDITIONS} == broken
        else:
            assert rules - CONDITIONS, oracle.schema.error_log
        verdicts.add((is_valid, bool(rules)))
    assert verdicts == {(True, True), (True, False), (False, True)}


@pytest.mark.parametrize("name", FORMATS)
def test_the_detailed_checks_alone_find_the_same(package, name, monkeypatch):
    codec, _, changed = cases(package, name)
    fast = [package.check(data, format=codec.info.module) for data, _ in changed]
    monkeypatch.setattr(codec, "schema", None)
    detailed = [package.check(data, format=codec.info.module) for data, _ in changed]
    assert list(map(set, fast)) == list(map(set, detailed))


@pytest.mark.parametrize("name", FORMATS)
def test_xsdata_reads_and_writes_the_same_classes(package, name):
    for seed in range(12):
        document = package.example(name, seed)
        if name == "ON_VSE":
            document.dokument.prochee = None  # xsdata has a class of its own for foreign XML
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            data = io.BytesIO(package.dumps(document))
            assert XmlParser().parse(data, type(document)) == document
            assert package.read(XmlSerializer().render(document).encode()) == document


def test_the_schema_is_in_the_official_form(package):
    data = (Path(package.__file__).parent / "xsd/ON_DOCNPNO_1_886_00_05_01_01.xsd").read_bytes()
    assert data.startswith(b'<?xml version="1.0" encoding="windows-1251"?>')
    text = data.decode("windows-1251")
    assert "<xs:documentation>Идентификатор файла</xs:documentation>" in text
    assert '<sch:assert test="usch:getFileName() = @ИдФайл">' in text
    assert '<usch:error code="0400300003" path="@ПрПодп">' in text
