"""The optional steps from TEI to TEI, each with its inverse, and the profiles for other programs."""

from collections import Counter

import pytest

import tei_spoken
from tests.oracles import elan
from tests.support.environment import PROJECT, corpus, shared
from tests.support.schemas import NS, assert_valid, parse
from tests.tei.documents import tei

TALK = tei("""<annotationBlock who="#a" start="#T0" end="#T2"><u xml:id="u1">
  <w xml:id="w1" lemma="da" pos="ADV">Da</w> <anchor
  synch="#T1"/><shift feature="tempo" new="fast"/><w xml:id="w2" lemma="kommen" pos="V">kommt</w><shift feature="tempo"
  new="normal"/></u><spanGrp type="en"><span from="#T0" to="#T2">There comes</span></spanGrp></annotationBlock>
  <annotationBlock who="#b" start="#T2" end="#T3"><u xml:id="u2"><w xml:id="w3">Ja</w></u></annotationBlock>""")


def arranged(text, **params):
    return tei_spoken.convert(
        text, params={name.replace("_", "-"): value for name, value in params.items()}
    ).text.encode()


def count(text, path):
    return int(parse(text).xpath(f"count({path})", namespaces=NS))


def annotations(text):
    tiers = elan.view(tei_spoken.convert(text, "elan").text.encode())
    return Counter((a.start, a.end, a.text.strip()) for tier in tiers for a in tier.annotations if a.text.strip())


@pytest.mark.parametrize(
    ("name", "there", "back", "gone", "come"),
    [
        ("utterances", "bare", "blocks", "//tei:annotationBlock", "//tei:body/tei:u"),
        (
            "blocks",
            "stand-off",
            "inline",
            "//tei:body//tei:annotationBlock",
            "//tei:listAnnotation/tei:annotationBlock",
        ),
        ("paralinguistics", "spans", "shift", "//tei:shift", "//tei:span[. = 'fast']"),
        ("token_annotations", "spans", "attributes", "//tei:w/@lemma", "//tei:span[. = 'kommen']"),
    ],
)
def test_a_step_is_undone_by_its_inverse(name, there, back, gone, come):
    normal = arranged(TALK)
    changed = arranged(normal, **{name: there})
    assert (count(changed, gone), count(changed, come) > 0) == (0, True)
    assert_valid(changed, "tei_all.rng")
    assert [each for each in tei_spoken.validate(changed).problems if each.level == "error"] == []
    restored = arranged(changed, **{name: back})
    assert (count(restored, gone), count(restored, come)) == (count(normal, gone), 0)
    assert annotations(restored) == annotations(normal)


SOURCES = [pytest.param(None, id="harbour"), *corpus("exmaralda/*.exb")[:2]]


def source(path):
    return shared(path) if path else PROJECT / "examples/harbour.eaf"


def texts(text):
    return sorted("".join(each[2].split()) for each in annotations(text).elements())


@pytest.mark.parametrize("path", SOURCES)
def test_the_profile_for_teicorpo(path):
    text = tei_spoken.convert(source(path), profile="teicorpo").text.encode()
    described = "//tei:note[@type = 'TEMPLATE_DESC']/tei:note"
    assert (
        count(text, described + "[*/@type = 'code'][*/@type = 'parent'][*/@type = 'type']")
        == count(text, described)
        > 0
    )
    assert not count(text, "//tei:annotationBlock[tei:u][not(@who = //tei:person/tei:altGrp/tei:alt/@type)]")
    assert not count(text, "//tei:u/text()[normalize-space()] | //tei:w")
    assert not count(text, "//tei:span/@from[not(substring(., 2) = //tei:when/@xml:id)]")
    assert texts(text) == texts(source(path))
