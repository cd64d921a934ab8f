"""Our ODDs mean to the TEI Stylesheets what they mean to us."""

import re

import pytest

import tei_spoken
from tests.odd import tei_reading
from tests.odd.documents import GOOD, GRAMMAR, broken
from tests.odd.tools import rejected_by_jing
from tests.support.environment import PROJECT, XSLT, shared
from tests.support.schemas import NS, parse

ODDS = {name: parse((PROJECT / f"odd/{name}.odd").read_bytes()) for name in ("tei-spoken", "maf")}
KETTLE = b"WEBVTT\n\n00:00.000 --> 00:02.000\n<v Orla>the kettle is on\n"
LATTICE = b"VERSION=1.0\nhouse-scale=3\nN=2 L=1\nI=0 t=0\nI=1 t=0.5\nJ=0 S=0 E=1 W=tide a=-3 x9=1\n"
MAF = '<maf xmlns="http://www.iso.org/ns/MAF" xmlns:ts="urn:tei-spoken">{}<token {}>a</token></maf>'.format


def documents(name):
    """Those that are valid, and those that break the grammar."""
    ours = [KETTLE, PROJECT / "examples/harbour.eaf"]
    if name == "tei-spoken":
        return [GOOD, *(tei_spoken.convert(each).text for each in ours)], [broken(code) for code in GRAMMAR]
    declarations = '<tagset><fsd><fsDecl xmlns="http://www.tei-c.org/ns/1.0"><fDecl/></fsDecl></fsd></tagset>'
    valid = [MAF(declarations, 'ts:misc="a"'), *(tei_spoken.convert(each, "maf").text for each in [*ours, LATTICE])]
    return valid, [MAF("", 'ts:any="a"'), MAF("<fsm/>", "")]


@pytest.mark.parametrize("name", ODDS)
def test_both_readings_give_the_same_verdicts(name, tmp_path):
    valid, invalid = documents(name)
    texts, expected = valid + invalid, set(range(len(valid), len(valid) + len(invalid)))
    found = [{each.code for each in tei_spoken.validate(text.encode()).problems} for text in texts]
    assert {number for number, codes in enumerate(found) if codes & GRAMMAR.keys()} == expected
    assert rejected_by_jing(PROJECT / f"odd/{name}.rng", texts, tmp_path) == expected
    for overlook_except in (False, True):
        (schema := tmp_path / "theirs.rng").write_bytes(tei_reading.relax_ng(ODDS[name], overlook_except))
        assert rejected_by_jing(schema, texts, tmp_path) == expected


@pytest.mark.parametrize("name", ODDS)
def test_nothing_that_the_two_read_differently(name):
    """@require reaches further for them, and without a constraintDecl they bind Schematron to XSLT 2."""
    assert ODDS[name].xpath("//tei:anyElement[@require] | //tei:attDef[@n]", namespaces=NS) == []
    assert ODDS[name].xpath("//tei:constraintDecl/@queryBinding", namespaces=NS) == ["xslt3"]


@pytest.mark.parametrize("name", ODDS)
def test_all_that_comes_from_p5_is_replaced(name):
    """They drop a replacement of what no moduleRef brings in, and keep the constraints of what is not replaced."""
    p5 = parse(shared("schemas/p5subset.xml").read_bytes())
    modules = {each.get("ident"): each.get("module") for each in p5.xpath("//tei:*[@ident][@module]", namespaces=NS)}
    imported = {
        (reference.get("key"), ident)
        for reference in ODDS[name].iterfind(".//tei:moduleRef", NS)
        for ident in p5.xpath("//tei:elementSpec[@module = $key]/@ident", key=reference.get("key"), namespaces=NS)
        if ident in reference.get("include", ident).split()
    }
    specs = ODDS[name].xpath("//tei:schemaSpec/*[@mode]", namespaces=NS)
    assert imported == {(each.get("module"), each.get("ident")) for each in specs if each.get("mode") == "replace"}
    assert [each.get("ident") for each in specs if not each.get("module")] == []
    assert [each for each in specs if each.get("mode") == "add" and modules.get(each.get("ident")) == "tei"] == []


def test_every_attribute_that_we_write_in_maf_is_declared():
    modules = [path for path in XSLT.glob("maf/**/*.xsl") if path.name != "facts.xsl"]
    pattern = r"""(?:<xsl:attribute name="|attribute\(')ts:([a-z-]+)"""
    written = {name for path in modules for name in re.findall(pattern, path.read_text(encoding="utf-8"))}
    assert "misc" in written
    assert written <= set(ODDS["maf"].xpath("//tei:attDef[@ns = 'urn:tei-spoken']/@ident", namespaces=NS))
