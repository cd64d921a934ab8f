"""Every way in which other people's TEI places things in time."""

import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tests.oracles import praat
from tests.tei.documents import TIMELINE, normalised, tei


def test_a_long_chain_that_is_listed_backwards():
    whens = "".join(f'<when xml:id="p{n}" interval="1" since="#p{n - 1}"/>' for n in range(3000, 0, -1))
    document = tei('<u who="#a" start="#p2999" end="#p3000">x</u>', f'<timeline>{whens}<when xml:id="p0"/></timeline>')
    assert normalised(document).times("x") == (2999, 3000)


@given(st.data())
def test_a_timeline_is_a_graph(data):
    """Each point counts from any other, before or after it. Those that the origin does not reach have no time."""
    steps = data.draw(st.lists(st.integers(1, 9), min_size=2, max_size=7))
    times = [sum(steps[:n]) for n in range(len(steps) + 1)]
    order = [0, *data.draw(st.permutations(range(1, len(times))))]
    known, whens = {0}, {0: '<when xml:id="p0"/>'}
    for position, n in enumerate(order[1:], 1):
        base = data.draw(st.sampled_from([*order[:position], None]))
        unit, scale = data.draw(st.sampled_from([("s", 1), ("ms", 1000)]))
        measure = (
            "" if base is None else f'unit="{unit}" interval="{(times[n] - times[base]) * scale}" since="#p{base}"'
        )
        whens[n] = f'<when xml:id="p{n}" {measure}/>'
        known |= {n} if base in known else set()
    whens[0] = '<when xml:id="p0" absolute="00:00:00"/>'
    timeline = f'<timeline origin="#p0">{"".join(whens[n] for n in sorted(whens))}</timeline>'
    body = "".join(f'<u who="#a" start="#p{n - 1}" end="#p{n}">u{n}</u>' for n in range(1, len(times)))
    result = normalised(tei(body, timeline))
    expected = [times[n] if n in known else None for n in range(len(times))]
    assert [result.times(f"u{n}") for n in range(1, len(times))] == list(zip(expected, expected[1:], strict=False))
    assert result.said == [f"u{n}" for n in range(1, len(times))]


@pytest.mark.parametrize(
    ("timeline", "times"),
    [
        ('interval="2"><when xml:id="o"/><when xml:id="x"/><when xml:id="y" interval="3" since="#x"/>', (2, 5)),
        ('><when xml:id="x" interval="1"/><when xml:id="y" interval="2.5"/>', (1, Decimal("2.5"))),
        ('interval="2"><when xml:id="x"/><when xml:id="y"/><when xml:id="z" absolute="7"/>', (0, 2)),
        ('><when absolute="09:00:00"/><when xml:id="x"/><when xml:id="y" interval="2" since="#x"/>', (None, None)),
    ],
)
def test_intervals(timeline, times):
    document = tei('<u who="#a" start="#x" end="#y">x</u>', f"<timeline {timeline}</timeline>")
    result = normalised(document)
    assert result.times("x") == times
    assert ("when/@interval" in result.losses) == (times == (None, None))


def test_transitions():
    result = normalised(
        tei('<u who="#a">one</u><u who="#b" trans="latching">two</u><u who="#a" trans="overlap">three</u>', "")
    )
    one, two, three = map(result.places, ("one", "two", "three"))
    assert one[0] < one[1] == two[0] < three[0] < two[1] < three[1]


@pytest.mark.parametrize(
    "body",
    [
        '<u who="#a">so <anchor synch="#u #k"/>then</u><u xml:id="u">yes</u><kinesic xml:id="k">K</kinesic>',
        '<u synch="#x">yes</u><kinesic start="#x">K</kinesic><u who="#a">so <anchor xml:id="x"/>then</u>',
        '<u who="#a">so <anchor xml:id="x"/>then</u><u xml:id="u">yes</u><kinesic xml:id="k">K</kinesic>'
        '<linkGrp><link target="#x #u"/><link target="#k #x"/></linkGrp>',
    ],
)
def test_all_that_is_aligned_with_an_anchor_starts_at_it(body):
    result = normalised(tei(body.replace("K", "<desc>points</desc>"), ""))
    (anchor,) = result.find("//tei:anchor/@synch")
    start, end = result.places("so then")
    assert start < result.order.index(anchor) == result.places("yes")[0] == result.places("points")[0] < end


def test_links_of_syntax_say_nothing_of_time():
    words = '<w xml:id="x">so</w><w xml:id="y">then</w><linkGrp type="UD-SYN"><link target="#x #y"/></linkGrp>'
    assert normalised(tei(f'<u who="#a">{words}</u>', "")).find("//tei:anchor") == []


def test_an_untimed_utterance_keeps_its_place_in_the_text():
    body = '<u who="#a" start="#T1" end="#T2">one</u><u who="#b">two</u><u who="#a" start="#T2" end="#T3">three</u>'
    result = normalised(tei(body))
    assert (result.said, result.times("two")) == (["one", "two", "three"], (None, None))


RECORDINGS = """<recordingStmt><recording dur="PT60S"><media xml:id="m1" url="1.wav" mimeType="audio/wav"/></recording>
  <recording><media xml:id="m2" url="2.wav" mimeType="audio/wav"/></recording></recordingStmt>"""


@pytest.mark.parametrize(
    ("clocks", "last", "times", "origin"),
    [
        (("", ""), "", (61, Decimal("62.5")), "-60"),
        (("10:00:00", "10:00:30"), "", (31, Decimal("32.5")), "-30"),
        (("", ""), '<u who="#a" start="#T2" end="#T3">three</u>', (1, Decimal("2.5")), None),
    ],
    ids=["one after the other", "by the clock", "at one time"],
)
def test_several_recordings(clocks, last, times, origin):
    timelines = "".join(
        re.sub("T(?=[0-9])", letter, TIMELINE)
        .replace("<timeline", f'<timeline corresp="#m{n}"')
        .replace('0"/><when', f'0" absolute="{clock}"/><when' if clock else '0"/><when', 1)
        for n, letter, clock in zip((1, 2), "TS", clocks, strict=True)
    )
    body = f'<u who="#a" start="#T1" end="#T2">one</u><u who="#b" start="#S1" end="#S2">two</u>{last}'
    result = normalised(tei(body, timelines).replace(b"<p>Invented</p>", RECORDINGS.encode()))
    assert (result.times("one"), result.times("two"), result.losses) == ((1, Decimal("2.5")), times, "")
    assert result.find("//tei:media[@xml:id = 'm2']/tei:desc[@type = 'time-origin']/text()") == [origin] * bool(origin)


def teicorpo(blocks):
    whens = '<when xml:id="T0" absolute="0"/><when xml:id="no" interval="-1" since="#T0"/>' + "".join(
        f'<when xml:id="T{n}" interval="{n}" since="#T0"/>' for n in range(1, 5) if f"#T{n}" in str(blocks)
    )
    body = "".join(
        f'<annotationBlock who="#a" start="{start}" end="{end}"><u><seg>{text}</seg></u></annotationBlock>'
        for start, end, text in blocks
    )
    program = '<encodingDesc><appInfo><application ident="TeiCorpo" version="1"/></appInfo></encodingDesc>'
    return tei(f"<div>{body}</div>", f"<timeline>{whens}</timeline>").replace(
        b"<profileDesc>", f"{program}<profileDesc>".encode()
    )


@pytest.mark.parametrize("unknown", ["", "#no"])
def test_teicorpo_without_times(unknown):
    document = teicorpo([(unknown, unknown, text) for text in ("one", "two", "three")])
    (tier,) = praat.view(tei_spoken.convert(document, "praat").text.encode())
    assert [tuple(each) for each in tier.annotations if each.text] == [(0, 1, "one"), (2, 3, "two"), (4, 5, "three")]


def test_teicorpo_instants():
    result = normalised(teicorpo([("#T1", "#no", "tap"), ("#T3", "#no", "knock")]))
    assert (result.times("tap"), result.times("knock")) == ((1, 1), (3, 3))
    assert result.find("//tei:term[@type = 'unit']/text()") == ["point"]


def test_teicorpo_background():
    descriptions = '<desc type="level">{}</desc><desc type="time">#{}</desc>'
    noise = f'<incident type="background" subtype="music">{descriptions}</incident>'.format
    result = normalised(teicorpo([("#T0", "#T4", f"so {noise('high', 'T1')}it {noise('off', 'T3')}ends")]))
    assert (result.said, result.times("music (high)"), result.losses) == (["so it ends"], (1, 3), "")
