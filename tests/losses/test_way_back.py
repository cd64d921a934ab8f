"""What was added to our TEI is reported on the way back to the source's format, and nothing else is."""

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import PROJECT

from .additions import TEI

SOURCES = sorted((PROJECT / "tests/compatibility/sources").glob("orchard.*"))
TWO_WAY = {each.extensions[0]: each.name for each in tei_spoken.list_formats() if each.hub == "tei" and each.writable}


@pytest.mark.sampled(4)
@pytest.mark.parametrize("source", [each for each in SOURCES if each.suffix in TWO_WAY], ids=lambda path: path.suffix)
def test_only_what_was_added_is_lost(source):
    tei, target = tei_spoken.convert(source).tree, TWO_WAY[source.suffix]
    tei_spoken.convert(tei, target, strict=True)
    etree.SubElement(etree.SubElement(tei.find(TEI + "text"), TEI + "back"), TEI + "p").text = "Thanks to the pickers"
    tei.find(f".//{TEI}annotationBlock").set("cert", "low")
    with pytest.raises(tei_spoken.LossError) as raised:
        tei_spoken.convert(tei, target, strict=True)
    assert sorted((each.code, each.text) for each in raised.value.messages if each.level == "loss") == [
        ("lost-asides", "The element back is left out."),
        ("lost-attribute", "The attribute annotationBlock/@cert is left out."),
    ]


def test_a_section_that_is_lost_takes_its_attributes_with_it():
    tei = tei_spoken.convert(PROJECT / "examples/harbour.eaf").tree
    body = tei.find(f".//{TEI}body")
    section = etree.Element(TEI + "div", type="scene")
    section.extend(list(body))
    body.append(section)
    lost = [each.text for each in tei_spoken.convert(tei, "elan").messages if each.level == "loss"]
    assert lost == ["The target has no place for sections."]
