"""Each test makes a known change to a file, and expects diff to name that change and no other."""

import re
from copy import deepcopy

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tei_spoken import convert, diff, roundtrip
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.schemas import NS, parse
from tests.tei.documents import tei

EXAMPLE = (PROJECT / "examples/harbour.eaf").read_text("utf-8")


def found(old, new):
    return [(d.change, d.kind, d.tier, d.property, d.old, d.new) for d in diff(old.encode(), new.encode()).differences]


def eaf(tiers):
    slots, body = [], ""
    for name, annotations in tiers.items():
        body += f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="t">'
        for start, end, text in annotations:
            n = len(slots)
            slots += [start, end]
            body += (
                f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{n}" '
                f'TIME_SLOT_REF1="s{n}" TIME_SLOT_REF2="s{n + 1}">'
                f"<ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>"
            )
        body += "</TIER>"
    order = "".join(f'<TIME_SLOT TIME_SLOT_ID="s{n}" TIME_VALUE="{time}000"/>' for n, time in enumerate(slots))
    return f"<ANNOTATION_DOCUMENT><TIME_ORDER>{order}</TIME_ORDER>{body}</ANNOTATION_DOCUMENT>"


def exb(tiers):
    points = "".join(f'<tli id="T{time}" time="{time}.0"/>' for time in range(70))
    body = "".join(
        f'<tier id="{name}" display-name="{name}" category="v" type="t">'
        + "".join(f'<event start="T{start}" end="T{end}">{text}</event>' for start, end, text in annotations)
        + "</tier>"
        for name, annotations in tiers.items()
    )
    timeline = f"<common-timeline>{points}</common-timeline>"
    return f"<basic-transcription><basic-body>{timeline}{body}</basic-body></basic-transcription>"


def quoted(text):
    return '"' + text.replace('"', '""') + '"'


def textgrid(tiers):
    return f'"ooTextFile" "TextGrid" 0 70 <exists> {len(tiers)}\n' + "".join(
        f'"IntervalTier" "{name}" 0 70 {len(annotations)}\n'
        + "".join(f"{start} {end} {quoted(text)}\n" for start, end, text in annotations)
        for name, annotations in tiers.items()
    )


@pytest.mark.parametrize("write", [eaf, exb, textgrid])
@given(st.data())
def test_a_random_change_is_named(write, data):
    texts = st.lists(st.sampled_from(["ja", "ja ", " ", 'a "b" ! 1', "x\ny", "𝄞é"]), min_size=1, max_size=5)
    old = {name: [(10 * n + 2, 10 * n + 6, text) for n, text in enumerate(data.draw(texts))] for name in "AB"}
    new = {name: list(annotations) for name, annotations in old.items()}
    name, other = data.draw(st.permutations("AB"))
    index = data.draw(st.integers(0, len(old[name]) - 1))
    start, end, text = old[name][index]
    match data.draw(st.sampled_from(["value", "remove", "add", "time", "tier", "rename", "order"])):
        case "value":
            new[name][index] = (start, end, text + " ")
            expected = ("changed", "annotation", name, "value", text, text + " ")
        case "remove":
            del new[name][index]
            expected = ("removed", "annotation", name, None, text, None)
        case "add":
            new[name].insert(index, (start - 2, start - 1, text))
            expected = ("added", "annotation", name, None, None, text)
        case "time":
            new[name][index] = (start + 1, end, text)
            expected = ("moved", "annotation", name, "time", f"{start}–{end} s", f"{start + 1}–{end} s")
        case "tier":
            old[name].append((60, 61, text))
            new[other].append((60, 61, text))
            expected = ("moved", "annotation", name, "tier", name, other)
        case "rename":
            new = {"C" if key == name else key: value for key, value in new.items()}
            expected = ("changed", "tier", name, "name", name, "C")
        case "order":
            new = dict(reversed(new.items()))
            expected = ("reordered", "tier", "B", None, None, None)
    assert [each for each in found(write(old), write(new)) if each[3] != "display-name"] == [expected]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('"Tom: gestures" PARTICIPANT="Tom"', '"Tom: gestures" PARTICIPANT="Al"', ("tier", "speaker", "Tom", "Al")),
        ('AUTHOR=""', 'AUTHOR="me"', ("metadata", "AUTHOR", "", "me")),
        ("audio/x-wav", "audio/wav", ("metadata", "MIME_TYPE", "audio/x-wav", "audio/wav")),
        ('ANNOTATION_ID="a3"', 'ANNOTATION_ID="a3" UNHEARD="of"', ("annotation", "UNHEARD", None, "of")),
        ("</HEADER>", "<UNHEARD>of</UNHEARD></HEADER>", ("metadata", None, None, "of")),
        (
            "</TIME_ORDER>",
            '<TIME_SLOT TIME_SLOT_ID="x" TIME_VALUE="9000"/></TIME_ORDER>',
            ("timeline", None, None, "9"),
        ),
    ],
)
def test_nothing_in_a_file_escapes(old, new, expected):
    assert [(each[1], *each[3:]) for each in found(EXAMPLE, EXAMPLE.replace(old, new))] == [expected]


def test_ids_and_layout_are_no_facts():
    other = re.sub(r'"(a|ts)(\d+)"', r'"\1x\2"', re.sub(r">\s+<", "><", EXAMPLE)).replace(">8<", ">99<")
    assert found(EXAMPLE, other) == []


def test_a_gloss_that_goes_to_another_word_of_the_utterance():
    def glossed(word):
        reference = (
            '<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="{0}" ANNOTATION_REF="{1}">'
            "<ANNOTATION_VALUE>{0}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>"
        ).format
        words = f'<TIER TIER_ID="words">{reference("die", "a1")}{reference("Fähre", "a1")}</TIER>'
        return EXAMPLE.replace("</TIME_ORDER>", f'</TIME_ORDER>{words}<TIER TIER_ID="g">{reference("N", word)}</TIER>')

    assert found(glossed("die"), glossed("Fähre")) == [("changed", "annotation", "g", "parent", "die", "Fähre")]


def test_untimed_slots_are_named_by_their_chain_not_by_their_place_in_the_list():
    words = eaf({"A": [(1, 2, "a"), (2, 3, "b")], "B": [(5, 6, "c")]}).replace('REF1="s2"', 'REF1="s1"')
    slot = '<TIME_SLOT TIME_SLOT_ID="s1"/>'
    early = words.replace('<TIME_SLOT TIME_SLOT_ID="s1" TIME_VALUE="2000"/>', slot)
    late = early.replace(slot, "").replace("</TIME_ORDER>", slot + "</TIME_ORDER>")
    assert [each[:2] for each in found(early, late)] == [("reordered", "timeline")]


def test_a_speakers_details():
    old = convert(EXAMPLE.encode(), "exmaralda").text
    assert found(old, old.replace('value="u"', 'value="f"', 1)) == [("changed", "speaker", None, "value", "u", "f")]


def test_praats_form_and_gaps_are_no_facts_but_a_boundary_is():
    short = textgrid({"A": [(1, 2, "ja")], "B": []})
    chronological = (
        '"Praat chronological TextGrid text file" 0 70 ! Time domain.\n'
        '2 "IntervalTier" "A" 0 70 "IntervalTier" "B" 0 70'
        '\n! A "1":\n1 0 1 "" 2 0 70 "" 1 3/3.0 2e0 "ja" 1 2 70 ""'
    )
    assert found(short, chronological) == []
    assert {each[:3] for each in found(short, textgrid({"A": [(1, 2, "ja")], "B": [(0, 5, ""), (5, 70, "")]}))} == {
        ("added", "tier", "B")
    }


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Da kommt", '<w lemma="da">Da</w> kommt', "added markup"),
        ("<u ", '<u trans="latching" ', 'added trans "latching"'),
        ("</body>", "<note>checked</note></body>", "added note (checked)"),
        ("<title/>", "<title>Ferry</title>", "Ferry"),
    ],
)
def test_tei_markup_is_compared(old, new, said):
    tei = convert(EXAMPLE.encode()).text
    (difference,) = diff(tei.encode(), tei.replace(old, new, 1).encode()).differences
    assert said in difference.text


def test_from_the_jar(tmp_path):
    texts = {"old": EXAMPLE, "new": EXAMPLE.replace("Fähre", "Ferse").replace('"3800"', '"3850"')}
    for name, text in texts.items():
        (tmp_path / f"{name}.eaf").write_text(text, "utf-8")
        run_jar("formats/elan/facts.xsl", f"-s:{name}.eaf", f"-o:{name}.facts", cwd=tmp_path)
    result = run_jar("tei/compare.xsl", "-s:old.facts", "+other=new.facts", cwd=tmp_path)
    expected = [str(each) for each in diff(tmp_path / "old.eaf", tmp_path / "new.eaf").differences]
    assert [each.text for each in etree.fromstring(result.encode())] == expected
    assert len(expected) == 2


THEIRS = tei(
    """<div><head>Quay</head><annotationBlock who="#a" start="#T1" end="#T2"><u><w xml:id="w">ja</w> <pause/></u>
    <spanGrp type="pos"><span from="#w" to="#w">ITJ</span></spanGrp></annotationBlock></div>
    <div><u who="#b" start="#T2" end="#T3">so <anchor synch="#T3"/></u></div>"""
)


@pytest.mark.sampled(4)
@pytest.mark.parametrize("origin", ["theirs", "ours"])
@pytest.mark.parametrize("addition", ["@rendition", "@corresp", "@type", "note"])
def test_no_element_or_attribute_of_tei_escapes(origin, addition):
    """One element of each name and parent gets the addition in turn."""
    source = THEIRS if origin == "theirs" else convert(THEIRS).text.encode()
    places = {(each.xpath("name(..)"), each.tag): number for number, each in enumerate(parse(source).iter())}
    unseen = []
    for place, number in places.items():
        root = parse(source)
        element = list(root.iter())[number]
        if addition == "note":
            etree.SubElement(element, f"{{{NS['tei']}}}note").text = "new"
        else:
            element.set(addition[1:], "new")
        if diff(source, etree.tostring(root)).same:
            unseen.append(place)
    # A note in the name of the source's format makes that another format.
    assert [place for place in unseen if (addition, place[0]) != ("note", "application")] == []


def test_a_block_that_goes_to_another_section_is_seen():
    root = parse(convert(THEIRS).text)
    moved = deepcopy(root)
    moved.xpath("//tei:div", namespaces=NS)[0].append(moved.xpath("//tei:annotationBlock", namespaces=NS)[-1])
    assert "in section 2" in str(diff(etree.tostring(root), etree.tostring(moved)).differences)


def test_the_words_step_changes_no_content_and_an_edited_token_is_seen():
    source = PROJECT / "tests/compatibility/sources/orchard.json"
    plain, worded = convert(source).text.encode(), convert(source, words=True).text.encode()
    assert diff(plain, worded).same
    assert not diff(worded, worded.replace(b"<w ", b'<w cert="low" ', 1)).same


def test_a_users_rule_makes_diff_overlook_an_attribute_of_tei(tmp_path):
    (tmp_path / "mine.xsl").write_text("""<xsl:stylesheet version="3.0" xmlns:ts="urn:tei-spoken"
      xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="tei-spoken:/tei/facts.xsl"/>
      <xsl:template match="@resp" mode="ts:facts"/></xsl:stylesheet>""")
    new = THEIRS.replace(b"<timeline ", b'<timeline resp="me" ')
    assert not diff(THEIRS, new).same
    assert diff(THEIRS, new, xsl=tmp_path / "mine.xsl").same
    assert not diff(THEIRS, new.replace(b"resp=", b"cert="), xsl=tmp_path / "mine.xsl").same


def test_a_round_trip_of_conllu_turns_at_tei(tmp_path):
    """A rule that spoils the TEI is noticed."""
    (tmp_path / "mine.xsl").write_text("""<xsl:stylesheet version="3.0" xmlns:ts="urn:tei-spoken"
      xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="tei-spoken:/maf/to-transcript.xsl"/>
      <xsl:template match="*" mode="ts:utterance"><xsl:variable name="u" as="element()"><xsl:next-match/></xsl:variable>
      <xsl:apply-templates select="$u" mode="spoil"/></xsl:template><xsl:mode name="spoil" on-no-match="shallow-copy"/>
      <xsl:template match="text()" mode="spoil">nein</xsl:template>
      </xsl:stylesheet>""")
    source = b"1\tja\tja\tINTJ\t_\t_\t0\troot\t_\t_\n\n"
    assert roundtrip(source).same
    assert not roundtrip(source, xsl=tmp_path / "mine.xsl").same
