"""Other people's TEI: normalised, and written to the tools' formats."""

import re
from collections import Counter, defaultdict
from decimal import Decimal

import pytest
from lxml import etree

import tei_spoken
from tests.oracles import elan, exmaralda, praat
from tests.support.environment import corpus, shared
from tests.support.schemas import NS, assert_valid, assert_valid_tei, parse
from tests.tei.documents import TIMELINE, tei

VIEWS = {"elan": elan.view, "exmaralda": exmaralda.view, "praat": praat.view}
U = '<u who="#a" {}>ahoy</u>'.format


def annotations(data, target="elan"):
    tiers = VIEWS[target](tei_spoken.convert(data, target).text.encode())
    return [(tier.name, float(a.start), float(a.end), a.text) for tier in tiers for a in tier.annotations if a.text]


@pytest.mark.parametrize(
    "document",
    [
        pytest.param(tei(U('start="#T1" end="#T2"')), id="start and end"),
        pytest.param(tei('<u who="a" start="T1" end="T2">ahoy</u>'), id="bare ids"),
        pytest.param(tei(U('synch="#T1 #T2"')), id="synch"),
        pytest.param(tei(U('start="#T1" end="#T2" ana="#b"')), id="an analysis of its own"),
        pytest.param(tei(U('start="1" end="2.5"'), ""), id="seconds"),
        pytest.param(tei(U('start="#T1" dur="PT1.5S"')), id="duration"),
        pytest.param(tei('<u who="#a"><anchor synch="#T1"/>ahoy<anchor synch="#T2"/></u>'), id="anchors"),
        pytest.param(tei(U('xml:id="u" end="#T2"'), TIMELINE.replace('"T1"', '"T1" synch="#u"')), id="when/@synch"),
        pytest.param(tei(U('xml:id="u" end="#T2"') + '<linkGrp><link target="#T1 #u"/></linkGrp>'), id="link"),
        pytest.param(
            tei(
                U('start="#T1" end="#T2"'),
                re.sub('"([12.5]+)"', lambda m: f'"{float(m[1]) * 1000}"', TIMELINE).replace('"s"', '"ms"'),
            ),
            id="milliseconds",
        ),
        pytest.param(
            tei(U('start="#T1" end="#T2"'), TIMELINE.replace('"2.5" since="#T0"', '"1.5" since="#T1"')), id="chain"
        ),
        pytest.param(
            tei(
                U('start="#c" end="#f"'),
                '<timeline unit="s" interval="0.5">'
                + "".join(f'<when xml:id="{n}"/>' for n in "xycdef")
                + "</timeline>",
            ),
            id="fixed interval",
        ),
        pytest.param(
            tei(
                U('start="#x" end="#y"'),
                '<timeline><when xml:id="x" absolute="00:00:01"/></timeline><timeline>'
                '<when xml:id="y" absolute="00:00:02.5"/></timeline>',
            ),
            id="clock times on two timelines",
        ),
        pytest.param(
            tei(
                '<u xml:id="u">ahoy</u>',
                after="<standOff><listAnnotation>"
                '<annotationBlock corresp="#u" who="#a" start="#T1" end="#T2"/></listAnnotation></standOff>',
            ),
            id="stand-off block",
        ),
    ],
)
def test_each_way_of_aligning_gives_the_same_annotation(document):
    assert annotations(document) == [("A", 1, 2.5, "ahoy")]
    normal = tei_spoken.convert(document).text
    assert tei_spoken.validate(normal.encode()).valid
    assert tei_spoken.convert(normal.encode()).text == normal


@pytest.mark.parametrize(
    ("content", "text"),
    [
        ("<w>so</w>,<w>los</w><w>geht</w><pc>'</pc><w>s</w>", "so, los geht's"),
        ("<w>so</w><pc>,</pc><w>los</w><pc>!</pc>", "so, los!"),
        ('so <pause dur="PT0.5S"/> los <vocal><desc>laughs</desc></vocal>', "so (0.5) los ((laughs))"),
        ("<unclear><choice><seg>Kai</seg><seg>Hai</seg></choice></unclear>", "(Kai/Hai)"),
        ('<del>da</del> <foreign xml:lang="en">ferry</foreign> <gap reason="noise"/>', "da/ ferry ((noise))"),
        ('so <g ref="#up"/>', "so [up]"),
    ],
)
def test_markup_is_rendered_as_text(content, text):
    assert annotations(tei(f'<u who="#a" start="#T1" end="#T2">{content}</u>'))[0][3] == text


@pytest.mark.parametrize("target", ["elan", "praat"])
def test_utterances_without_times_are_spaced_evenly(target):
    document = tei('<u who="#a">one</u><u who="#nobody">two</u><u who="#a">three</u>', "")
    found = sorted(annotations(document, target), key=lambda each: each[1])
    assert [(each[0], each[3]) for each in found] == [("A", "one"), ("nobody", "two"), ("A", "three")]
    assert len({each[2] - each[1] for each in found}) == 1
    assert {"estimated-time", "missing-speaker"} <= {m.code for m in tei_spoken.convert(document, target).messages}


def test_a_corpus_gives_a_file_for_each_text():
    texts = tei(U('start="#T1" end="#T2"')) + tei("<u>later</u>", "").replace(b"xml:id", b"sameAs")
    result = tei_spoken.convert(b'<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">' + texts + b"</teiCorpus>")
    assert "ahoy" in result.text
    assert [b"later" in text for text in result.companions.values()] == [True]


def letters(text):
    return Counter(character for character in text if character.isalpha())


def speech(root):
    """For each utterance: who, its times where they are plain to see, and its letters."""
    scale = Decimal("0.001" if root.xpath("//tei:timeline/@unit = 'ms'", namespaces=NS) else 1)
    points = {when.xpath("string(@xml:id)"): when.get("interval", "-1") for when in root.iterfind(".//{*}when")}
    chained = len(set(root.xpath("//@since"))) > 1
    for u in root.iterfind(".//{*}u"):
        who, start, end = (
            u.xpath(f"string(ancestor-or-self::*[@{name}][1]/@{name})").lstrip("#") for name in ("who", "start", "end")
        )
        times = [
            Decimal(points[each]) * scale for each in (start, end) if points.get(each, "-1") != "-1" and not chained
        ]
        spoken = u.xpath(
            ".//text()[not(ancestor::tei:desc | ancestor::tei:note | ancestor::tei:spanGrp)]", namespaces=NS
        )
        yield who, times, letters("".join(spoken))


def anchors(root):
    points = {when.xpath("string(@xml:id)") for when in root.iterfind(".//{*}when")}
    named = (anchor.get("synch", "").lstrip("#") for anchor in root.iterfind(".//{*}anchor"))
    return Counter(each for each in named if each in points)


@pytest.mark.sampled(7)
@pytest.mark.parametrize("path", corpus("tei/*.xml"))
def test_a_real_file_keeps_its_speech_with_its_speakers_and_times(path):
    normal = tei_spoken.convert(shared(path)).text
    assert tei_spoken.convert(normal.encode()).text == normal
    assert_valid(normal, "tei_all.rng")
    assert tei_spoken.validate(normal.encode()).valid
    source = etree.parse(str(shared(path)), etree.XMLParser(collect_ids=False)).getroot()
    source = next(source.iter("{*}TEI"))
    assert not anchors(source) - anchors(parse(normal))
    utterances = list(speech(source))
    total = defaultdict(Counter)
    for who, _, said in utterances:
        total[who] += said
    for target, view in VIEWS.items():
        groups = defaultdict(list)
        for tier in view(tei_spoken.convert(normal.encode(), target).text.encode()):
            groups[re.sub(r" \(\d+\)$", "", tier.name)] += tier.annotations
        written = {name: letters("".join(a.text for a in each)) for name, each in groups.items()}
        # Each speaker has a tier of their own that has all that they say: the one with the least besides.
        homes = {}
        for who, said in sorted(total.items(), key=lambda each: -each[1].total()):
            fitting = [name for name in written if not said - written[name] and name not in homes.values()]
            assert fitting or not said, (target, who)
            homes[who] = min(fitting, key=lambda name: (name != who, written[name].total()), default=None)
        for who, times, said in utterances[:: len(utterances) // 40 + 1]:
            if len(times) == 2 and said and times[0] < times[1]:
                near = Decimal("0.002")
                inside = (
                    a.text
                    for a in groups[homes[who]]
                    if None in a or (times[0] - near <= a.start and a.end <= times[1] + near)
                )
                assert not said - letters("".join(inside)), (target, who, times)


def test_values_that_tei_refuses_are_mended():
    document = tei('<u who="#a" start="#T1" end="#T3">so <pause dur="1.5"/> <pause dur="PTShort"/></u>')
    normal = tei_spoken.convert(document).text
    assert_valid_tei(normal)
    assert [dict(each.attrib) for each in parse(normal).iterfind(".//{*}pause")] == [
        {"dur": "PT1.5S"},
        {"n": "PTShort"},
    ]
