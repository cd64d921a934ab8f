"""The ODDs, their compiler, and the schemas generated from them."""

import random
import re
import runpy
from xml.sax.saxutils import quoteattr

import pytest
from lxml import etree

import tei_spoken
from tests.odd.documents import BROKEN, GOOD, GRAMMAR, broken
from tests.odd.tools import rejected_by_jing
from tests.support.environment import PROJECT, SHARED
from tests.support.schemas import NS, assert_valid, parse

GENERATE = runpy.run_path(str(PROJECT / "odd/generate.py"))
ODD = (PROJECT / "odd/tei-spoken.odd").read_text(encoding="utf-8")
SPECS = {spec.get("ident"): spec for spec in parse(ODD).iterfind(".//tei:schemaSpec/*", NS)}
VALUES = {
    "pointer": ["#a", "a", "other.xml#b", "ud-syn:J^-", "https://example.org/a%20b?c=d"],
    "word": ["a", "é|1"],
    "words": ["a b"],
    "language": ["pt-BR", ""],
    "interval": ["-1.5", "unknown"],
    "moment": ["09:00:00", "2026-01-01"],
    "duration": ["PT1.5S"],
    "token": ["4.1"],
    "certainty": ["0.5", "low"],
    "string": ["a b"],
    "double": ["2"],
    "boolean": ["true"],
    "Name": ["a.b"],
}
# Content for an element whose grammar is left open, and that TEI does not allow to be empty.
OPEN = {"listEvent": "<event><p/></event>"}


def invent(part, chance, depth):
    """Random XML that a part of the ODD allows. It reads the ODD itself, and knows nothing of the compiler."""
    least = int(part.get("minOccurs", 1))
    times = least if depth > 6 else chance.randint(least, 3 if part.get("maxOccurs") else 1)
    kind, text = part.tag.split("}")[1], ""
    for _ in range(times):
        if kind == "elementRef":
            text += invent_element(part.get("key"), chance, depth + 1)
        elif kind == "macroRef":
            text += invent(SPECS[part.get("key")].find("tei:content", NS), chance, depth)
        elif kind == "classRef":
            members = part.xpath("//tei:memberOf[@key = $key]/../../@ident", key=part.get("key"), namespaces=NS)
            text += invent_element(chance.choice(members), chance, depth + 1)
        elif kind == "alternate":
            text += invent(
                chance.choice(part[1:2] if depth > 6 and part[0].get("key") == "fs" else list(part)), chance, depth
            )
        else:
            text += "word " if kind == "textNode" else "".join(invent(child, chance, depth) for child in part)
    return text


def invent_element(name, chance, depth):
    specs = [SPECS[name], *(SPECS[key] for key in SPECS[name].xpath(".//tei:memberOf/@key", namespaces=NS))]
    attributes = ""
    for definition in (each for spec in specs for each in spec.iterfind(".//tei:attDef", NS)):
        if definition.get("ident") != "xml:id" and (definition.get("usage") or chance.random() < 0.3):
            kind = definition.xpath("string(.//tei:dataRef/@*)", namespaces=NS).split(".")[-1]
            values = VALUES[kind] if kind else definition.xpath(".//tei:valItem/@ident", namespaces=NS)
            attributes += f" {definition.get('ident')}={quoteattr(chance.choice(values))}"
    content = OPEN.get(name) or invent(SPECS[name].find("tei:content", NS), chance, depth)
    return f"<{name}{attributes}>{content}</{name}>"


def invented(seed):
    chance = random.Random(seed)
    features = f'<f name="a">{invent_element(chance.choice(["vNot", "vMerge", "vLabel", "default"]), chance, 5)}</f>'
    return (
        GOOD[: GOOD.index("<text>")]
        + invent_element("text", chance, 0)
        + invent_element("standOff", chance, 2).replace("</standOff>", f"<fs>{features}</fs></standOff>")
        + "</TEI>"
    )


def has_grammar_errors(text):
    return any(each.code in GRAMMAR for each in tei_spoken.validate(text.encode()).problems)


def test_generated_schemas_are_current():
    stale = [path.name for path, text in GENERATE["generated"]() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run python odd/generate.py"


@pytest.mark.parametrize("path", sorted(PROJECT.glob("*/*.odd")), ids=lambda path: path.name)
def test_odd_is_valid_tei(path):
    assert_valid(path.read_bytes(), "tei_all.rng")


def test_whatever_the_grammar_allows_is_valid_tei():
    documents = [invented(seed) for seed in range(60)]
    assert set(re.findall(r"<(\w+)", "".join(documents))) >= {
        name for name, spec in SPECS.items() if spec.tag.endswith("elementSpec") and name != "teiCorpus"
    }
    for root in map(parse, documents):
        # The one exception, of which the rule bare-alternatives warns.
        for word in root.findall(".//tei:choice/tei:w", NS):
            word.addprevious(wrapper := etree.Element(f"{{{NS['tei']}}}seg"))
            wrapper.append(word)
        assert_valid(etree.tostring(root), "tei_all.rng")


def test_jing_agrees_with_our_grammar(tmp_path):
    texts = [GOOD, *map(broken, BROKEN), *map(invented, range(8))]
    texts += [
        path.read_text(encoding="utf-8")
        for path in sorted(SHARED.glob("corpus/tei/*"))
        if path.stat().st_size < 200_000
    ]
    rejected = rejected_by_jing(PROJECT / "odd/tei-spoken.rng", texts, tmp_path)
    assert rejected == {number for number, text in enumerate(texts) if has_grammar_errors(text)}
    assert 0 < len(rejected) < len(texts) / 2


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("<textNode/>", "<altIdent>word</altIdent>", "altIdent"),
        ('mode="replace"', 'mode="change"', "change"),
        ('maxOccurs="unbounded"', 'maxOccurs="3"', "maxOccurs"),
        ('<attDef ident="n"', '<attDef ident="any" n="*"', "attDef with n="),
        ("<attList>", '<attList org="choice">', "attList with org"),
    ],
)
def test_compiler_refuses_by_name(old, new, named):
    with pytest.raises(tei_spoken.InputError, match=f"unsupported-odd.*{named}"):
        GENERATE["compiled"](ODD.replace(old, new, 1), "to-relax-ng.xsl")
