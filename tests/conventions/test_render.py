"""Markup that our parser did not make, in each convention."""

import re

import pytest

import tei_spoken
from tests.support.environment import XSLT

from .files import chat, chat_lines, events, foreign, parsed, rendered, said

NAMES = ["", "hiat", "gat", "dt", "chat", "jefferson", "plain"]

# The content of an utterance, and its text in each of NAMES. An empty name asks for no convention.
EXAMPLES = {
    '<seg type="utterance" subtype="interrogative"><w>Ready</w></seg> <seg type="utterance" subtype="declarative">'
    '<w type="repair">Tha</w> <w>Those</w></seg>':
        "Ready? Tha/ Those. | Ready? Tha/ Those. | ready? tha those. | Ready? Tha Those. | Ready ? Tha [//] Those ."
        " | Ready? Tha Those. | Ready? Tha Those.",
    "<w>we</w>\n <unclear>\n <choice>\n <w>sold</w>\n <w>told</w>\n </choice>\n </unclear>\n <w>it</w>":
        "we (sold/told) it | we (sold) it | we (sold/told) it | we <X sold X> it | we sold [=? told] it"
        " | we (sold/told) it | we sold it",
    'a <pause rend="inline" dur="PT1.5S"/> b <incident rend="italic"><desc>door slams</desc></incident>':
        "a (1.5) b ((door slams)) | a ((1,5s)) b ((door slams)) | a (1.5) b ((door slams))"
        " | a ...(1.5) b ((door slams)) | a (1.5) b &=door_slams | a (1.5) b ((door slams)) | a b",
    '<del type="truncation">s</del>so <del type="repetition">we we</del> we':
        "s- so we we/ we | s/ so we we/ we | s so we we we | s- so we we we | &+s so <we we> [/] we"
        " | s- so we we we | s so we we we",
    'say <foreign xml:lang="de"> guten Tag </foreign> <emph>now</emph>':
        "say guten Tag now | say guten Tag now | say guten Tag NOW | say guten Tag ^now"
        " | say guten@s:deu Tag@s:deu now [!] | say guten Tag now | say guten Tag now",
    'a <choice><corr>ferry</corr><sic>fairy</sic></choice><g ref="#fall"/>':
        "a fairy[fall] | a fairy | a fairy | a fairy | a fairy [: ferry] | a fairy | a fairy",
    '<seg type="intonation-unit" subtype="falling"><w type="uncertain">a</w><w type="uncertain repair">b</w>'
    '<w>c</w><w type="assimilated">d</w></seg>':
        "(a b/) c d. | (a b/) c d. | (a b) c_d. | <X a b X> c d. | a [?] b [?] [//] c d ⇘ | (a b) c d. | a b c d.",
    '<w><seg type="accentuated">awe</seg>s<seg type="lengthened">o</seg>me</w> <w>a<pause type="short"/>ha</w>':
        "aweso:me a(.)ha | awesome a•ha | AWEso:me a(-)ha | ^aweso=me a..ha | aweso:me a^ha | aweso:me a(.)ha"
        " | awesome aha",
    'so <gap reason="incomprehensible" unit="syllable" quantity="2"/>, then <gap reason="untranscribed"/>':
        "so ((incomprehensible)), then ((untranscribed)) | so ((unverständlich)), then ((untranscribed))"
        " | so (xxx xxx), then ((...)) | so XX, then ((untranscribed)) | so xxx, then www"
        " | so xx, then ((untranscribed)) | so, then",
}  # fmt: skip


def texts(result):
    return [text.strip() for text in events(result)]


@pytest.mark.parametrize("name", NAMES)
def test_markup_is_written_from_its_meaning(name):
    expected = [each.split(" | ")[NAMES.index(name)] for each in EXAMPLES.values()]
    assert texts(rendered(foreign(*EXAMPLES), name)) == expected


def test_the_example_in_the_manual():
    page = (XSLT.parent / "docs/reference/conventions/writing.md").read_text(encoding="utf-8")
    tei = foreign(re.search(r"```xml\n(.*?)\n```", page, re.S)[1])
    rows = re.findall(r"(?m)^\| `(\w+)` \| `(.*)` \|$", page)
    assert len(rows) == 7
    assert [(name, *texts(rendered(tei, name))) for name, _ in rows] == rows


def test_the_declared_convention_is_written_with_its_own_spellings():
    content = (
        '<seg type="contribution"><seg type="utterance" subtype="interrogative"><w type="uncertain">wohl</w> '
        '<pause dur="PT0.4S" rend="((0.40s))"/> <pause type="long" rend="(---)"/> <w>ja</w><pc>?</pc></seg></seg>'
    )
    result = rendered(foreign(content, declared="HIAT"))
    assert texts(result) == ["(wohl) ((0.40s)) • • • ja?"]
    assert not said(result, "lost-markup")


def test_a_time_stays_with_its_word_when_signs_are_added():
    content = (
        '<seg type="utterance" subtype="declarative"><w>a</w> <unclear><anchor synch="#M"/><w>b</w></unclear></seg>'
    )
    tei = foreign(content).replace('<when xml:id="T1"', '<when xml:id="M" interval="5" since="#T0"/><when xml:id="T1"')
    assert texts(rendered(tei, "hiat")) == ["a", "(b)."]


@pytest.mark.parametrize(("name", "expected"), [("gat", "a ((note: aside)) b"), ("plain", "a b")])
def test_a_note_never_becomes_speech(name, expected):
    params = {"render-convention": name, "subtitle-seconds": 20}
    result = tei_spoken.convert(foreign("a <note>aside</note> b").encode(), "srt", params=params)
    assert result.text.splitlines()[2].endswith(expected)
    assert "The element note" in str(*said(result, "lost-notation"))


def test_each_unit_is_a_line_of_chat_whether_or_not_it_has_an_end():
    content = "<seg>one</seg> <pause/> <seg>two</seg>", '<seg type="utterance" subtype="odd">a</seg> <s>b</s>'
    lines = tei_spoken.convert(foreign(*content).encode(), "chat").text.splitlines()
    assert [line[6:].split(" \x15")[0] for line in lines if line.startswith("*")] == [
        "one .",
        "(.) two .",
        "a .",
        "b .",
    ]


def test_a_sign_of_the_project_is_written_as_the_header_maps_it():
    header = '<charDecl><char xml:id="fall"><mapping>↘</mapping></char></charDecl>'
    assert texts(rendered(foreign('no<g ref="#fall"/>', header=header))) == ["no↘"]


def test_what_is_no_notation_is_reported():
    result = rendered(foreign('<name type="person">Lea</name> <pause dur="PT1S" rend="italic" resp="#LEA"/>'))
    assert sorted(each.text for each in said(result, "lost-markup") + said(result, "lost-attribute")) == [
        "The attribute pause/@rend is left out.",
        "The attribute pause/@resp is left out.",
        "The element name is written as plain text.",
    ]


def test_an_end_sign_that_contradicts_its_unit_is_reported():
    result = rendered(parsed("hiat", "Ja.").text.replace('"declarative"', '"interrogative"'))
    assert texts(result) == ["Ja."]
    assert "seg/@subtype" in str(*said(result, "lost-markup"))


def test_a_retracing_without_its_span_is_undone():
    tei = re.sub(r"<span .*?</span>", "", chat("a [/] a .").text)
    assert chat_lines(tei)[0].split() == ["a", "a", "."]


@pytest.mark.parametrize(
    ("source", "text", "target", "expected"),
    [
        ("chat", "<the big> [//] the (a)bout „ no +...", "hiat", "the big/ the about, no…"),
        ("gat", "<<leise> so ja> <<lachend> nein>", "chat", "°so ja° <nein> [=! lachend]"),
        ("jefferson", ">so fast< °no°.", "gat", "<<fast> so fast> <<soft> no>."),
        ("gat", "°hh hab_s geSAGT, (.) so:?", "plain", "hab s gesagt, so?"),
        ("generic", "((Ja)), z.B. so!", "plain", "((Ja)), z.B. so!"),
    ],
)
def test_parsed_text_in_another_convention(source, text, target, expected):
    assert texts(rendered(parsed(source, text).text, target)) == [expected]
