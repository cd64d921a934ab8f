"""From TEI to TEI, whatever is not resolved is kept or reported, in other people's TEI and in ours that was edited."""

import copy

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import PROJECT, shared
from tests.support.schemas import NS, assert_valid_tei, parse
from tests.tei.documents import TIMELINE, normalised, tei

NO_RULES = etree.fromstring("<tiers/>")
RICH = tei(
    """<head>Minutes</head><div type="opening"><head>First</head><note>Calm</note>
    <annotationBlock who="#a" start="#T1" end="#T2"><u xml:id="u">ahoy <pause/></u>
    <spanGrp type="en"><span from="#T1" to="#T2">hello</span></spanGrp></annotationBlock>
    <annotationBlock who="#b" start="#T2" end="#T3"><vocal><desc>coughs</desc></vocal></annotationBlock>
    <sp><speaker>B</speaker><u who="#b">yes</u></sp><anchor synch="#T3"/></div>""",
    f"<front><p>Before</p></front>{TIMELINE}",
    "<standOff><listPlace><place/></listPlace>"
    '<spanGrp type="act"><span target="#u">greeting</span></spanGrp></standOff>',
).replace(b"</body>", b"</body><back><p>After</p></back>")


def marked(change):
    """The rich document with a mark of its own on each element, and the names of the elements by their marks."""
    root = parse(RICH)
    names = {f"mark{n}x": etree.QName(each).localname for n, each in enumerate(root.iter())}
    for mark, element in zip(names, list(root.iter()), strict=True):
        change(element, mark)
    return normalised(etree.tostring(root)), names


def test_an_attribute_on_any_element_is_kept():
    result, names = marked(lambda element, mark: element.set("resp", mark))
    assert [name for mark, name in names.items() if mark not in result.text] == ["sp"]
    assert result.losses == "The element sp is left out, but not the utterances in it."


@pytest.mark.parametrize("name", ["ana", "id", "time"])
def test_an_attribute_that_our_form_needs_for_itself_is_kept_or_named(name):
    result, names = marked(lambda element, mark: element.set(name, mark))
    missing = {element for mark, element in names.items() if mark not in result.text} - {"sp"}
    assert missing and [each for each in missing if f"{each}/@{name} " not in result.losses] == []


def test_a_child_of_any_element_is_kept_or_named():
    def add(element, mark):
        etree.SubElement(element, f"{{urn:other}}{mark}").text = "x"

    result, names = marked(add)
    assert [name for mark, name in names.items() if mark not in result.text and mark not in result.losses] == []


def test_stray_text_is_named():
    assert "Text in the element body" in normalised(tei('stray<u who="#a">ahoy</u>')).losses


def test_no_id_is_written_twice():
    body = """<u who="#ida"><w xml:id="T0">so</w><w xml:id="SPK4">so</w><w xml:id="tiers">so</w>
      <w xml:id="tier1">so</w></u>
      <u who="#new" xml:id="a" corresp="#P_28"><w xml:id="u_19">so</w><w xml:id="P_28">so</w></u><u>no</u>
      <listPerson><person xml:id="ida"><persName>Ida Varn</persName></person></listPerson>"""
    first = normalised(tei(body, ""))
    assert_valid_tei(first.text)
    assert first.find("//tei:particDesc//tei:person[@xml:id = 'ida']/tei:persName/text()") == ["Ida Varn"]
    assert first.find("//tei:annotationBlock/@who")[0] == "#ida"
    for count in range(1, 8):
        again = normalised(first.text.replace("<body>", "<body>" + "<u>more</u>" * count).encode())
        assert len(ids := again.find("//@xml:id")) == len(set(ids))


def test_a_stand_off_span_is_written_once_among_empty_divisions():
    after = '<standOff><spanGrp type="topic"><span from="#T1" to="#T2">tides</span></spanGrp></standOff>'
    assert normalised(tei("<div/><div/><div><u>so</u></div>", after=after)).find("//tei:span/text()") == ["tides"]


def test_a_span_has_its_own_speaker():
    spans = '<span who="#a" from="#T0" to="#T3">counting</span><span who="#b" from="#T1" to="#T2">echo</span>'
    result = normalised(tei(f'<u who="#a" start="#T1" end="#T2">one</u><spanGrp type="topic">{spans}</spanGrp>'))
    assert result.find("//tei:annotationBlock[tei:spanGrp]/@who") == ["#a", "#b"]


@pytest.mark.parametrize("source", ["orchard.cha", "orchard.flk", "orchard.trs", "orchard.exb", "orchard.eaf"])
def test_building_our_tei_again_changes_nothing(source):
    options = {"convention": "hiat"} if source.endswith("exb") else {}
    ours = tei_spoken.convert(PROJECT / "tests/compatibility/sources" / source, **options).text
    again = tei_spoken.convert(ours.encode(), tiers=NO_RULES)
    assert (again.text, again.messages) == (ours, ())


def test_words_survive_being_built_again():
    ours = tei_spoken.convert(shared("corpus/praat/polyglotdb-overlapped.TextGrid"), words=True).text
    assert "<w " in ours and "<pause " in ours
    assert tei_spoken.convert(ours.encode(), tiers=NO_RULES).text == ours


@pytest.fixture(scope="module")
def harbour():
    return tei_spoken.convert(PROJECT / "examples/harbour.eaf").text


def test_an_added_utterance_joins_its_speakers_tier(harbour):
    before = normalised(harbour.encode())
    added = '<u who="#SPK1" start="90" end="91">\n  Tschüss.\n</u></body>'
    result = normalised(harbour.replace("</body>", added).encode())
    assert_valid_tei(result.text)
    assert (result.said[-1], result.times("Tschüss."), result.losses) == ("Tschüss.", (90, 91), "")
    assert (
        result.find("//tei:u[. = 'Tschüss.']/../@ana") == before.find("//tei:annotationBlock[@who = '#SPK1']/@ana")[:1]
    )
    assert result.text.partition("<text>")[0] == harbour.partition("<text>")[0]


def test_another_unit_and_a_chain_are_understood(harbour):
    root = parse(harbour)
    root.find(".//tei:timeline", NS).set("unit", "ms")
    whens = root.findall(".//tei:when[@interval]", NS)
    times = [round(float(when.get("interval")) * 1000) for when in whens]
    for n, when in enumerate(whens):
        when.set("interval", str(times[n] - times[n - 1] if n else times[0]))
        when.set("since", "#" + when.getprevious().xpath("string(@xml:id)") if n else when.get("since"))
    assert normalised(etree.tostring(root)).text == harbour


def test_a_copied_block_with_another_speaker_goes_to_that_ones_tiers(harbour):
    root = parse(harbour)
    block = root.find(".//tei:annotationBlock[@who='#SPK1']", NS)
    block.addnext(twin := copy.deepcopy(block))
    twin.set("who", "#SPK2")
    result = normalised(etree.tostring(root))
    assert_valid_tei(result.text)
    (tier,) = set(result.find("//tei:annotationBlock[@who = '#SPK2'][tei:u]/@ana"))
    assert result.find("//tei:category[@xml:id = $id]/@corresp", id=tier[1:]) == ["#SPK2"]
    assert len(result.find("//tei:span")) == len(root.findall(".//tei:span", NS))


def include(href, more=""):
    return f'<include xmlns="http://www.w3.org/2001/XInclude" href="{href}" {more}/>'


def test_includes_are_followed(tmp_path):
    (tmp_path / "parts").mkdir()
    words = include("words.txt", 'parse="text"')
    (tmp_path / "parts/two.xml").write_text(f'<div xmlns="{NS["tei"]}"><u>no</u><u xml:id="x">{words}</u></div>')
    (tmp_path / "parts/words.txt").write_text("two")
    (tmp_path / "talk.xml").write_bytes(tei("<u>one</u>" + include("parts/two.xml", 'xpointer="x"')))
    (tmp_path / "all.xml").write_text(f'<teiCorpus xmlns="{NS["tei"]}">{include("talk.xml") * 2}</teiCorpus>')
    assert normalised(tmp_path / "talk.xml").said == ["one", "two"]
    corpus = tei_spoken.convert(tmp_path / "all.xml")
    assert [text.count(">two<") for text in (corpus.text, *map(bytes.decode, corpus.companions.values()))] == [1, 1]


@pytest.mark.parametrize("href", ["missing.xml", "../outside.xml", "link.xml", "talk.xml", "entity.xml"])
def test_an_include_that_cannot_be_followed_is_refused_by_name(tmp_path, href):
    (folder := tmp_path / "talk").mkdir()
    (tmp_path / "outside.xml").write_text(f'<u xmlns="{NS["tei"]}">two</u>')
    (folder / "link.xml").symlink_to(tmp_path / "outside.xml")
    (folder / "entity.xml").write_text('<!DOCTYPE u [<!ENTITY e SYSTEM "../outside.xml">]><u>&e;</u>')
    (folder / "talk.xml").write_bytes(tei("<u>one</u>" + include(href)))
    with pytest.raises(tei_spoken.InputError, match=f'bad-include.*"{href}"'):
        tei_spoken.convert(folder / "talk.xml")
