"""The main tier of CHAT: each symbol's markup, and its way back."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.strategies.conventions import in_events
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei
from tests.support.timed_text import errors

from .files import chat, chat_lines, events, exported, find, outlines, parsed, said

PIECES = [
    *"ab0 <>[]()&+-~@:^.?!,⌈⌋°⁇↗$#",
    *("(.)", "(2.)", "(1:05.2)", "xxx", "xx", "www", "&=coughs", "&*LEA:ja", "&-um", "&+fr", "(a)bout", "wa@c"),
    *("@s:deu", "@s", "[/]", "[//]", "[?]", " [?]", "[=? a  b]", "[>1]", "[*]", "+...", "+//?", "<a b>", "0is"),
    *("[: went]", "[* m]", "[= a b]", "[+ bch]", "[- deu]", "[- ?]", "[^ door]", "&{l=hum", '+"/.', "+<", *" " * 4),
]
SCOPE = "anchor[scope/start] {} anchor[scope/end]"

INSIDE = {
    '+" +^ +, ++ +<': 'pc[linker](+") pc[linker](+^) pc[linker](+,) pc[linker](++) pc[linker](+<)',
    "a , b ; c „ d ‡": "w(a) pc(,) w(b) pc(;) w(c) pc(„) w(d) pc(‡)",
    "(.) (..) (...) #": "pause[short] pause[medium] pause[long] pause[short]",
    "(2.4) (3.) (1:05.2)": "pause[PT2.4S] pause[PT3S] pause[PT65.2S]",
    "xxx xx yyy www": "gap[incomprehensible] " * 3 + "gap[untranscribed]",
    "&=sneezes &=nods &=door [^ a horn]": "vocal(sneezes) kinesic(nods) incident(door) incident(a horn)",
    "&-um &+fr &~bloop &b": "w[filler](um) w[truncated](fr) w[nonword](bloop) w[fragment](b)",
    "&*DAD:yeah &*MOT:no": "vocal(yeah) vocal(MOT:no)",
    "0 0is": "incident(no speech) anchor[omitted/point]",
    "(a)bout sail+boat Long_Beach": "w(seg[omitted](a) bout) w(sail+boat) w(Long_Beach)",
    "fer(ry)+(b)oat": "w(fer seg[omitted](ry) + seg[omitted](b) oat)",
    "pel·lícula tʰa˥˩ ɚ˞": "w(pel·lícula) w(tʰa˥˩) w(ɚ˞)",
    "ha# yeled، les‿amis": "w[proclitic](ha) w(yeled) pc(،) w(les‿amis)",
    "/no ba//nana": "w(anchor[old-stress/point] no) w(ba anchor[old-stress/point] nana)",
    "no: ba^nana": "w(n seg[lengthened/1](o)) w(ba pause[syllable] nana)",
    "wawa@c b@l ta@sl": "w[special/c](wawa) w[special/l](b) w[special/sl](ta)",
    "a [/] a": "w[repetition](a) anchor[retracing/point] w(a)",
    "a [//] b [///] c [/-]": " ".join(f"w[repair]({word}) anchor[retracing/point]" for word in "abc"),
    "<a [/] &-um> [//]": SCOPE.format("w[repetition](a) anchor[retracing/point] w[filler/repair](um)")
    + " anchor[retracing/point]",
    "a [?] b[?]": "unclear(w(a)) unclear(w(b))",
    "a [=? b c] [?]": "unclear(unclear(choice(seg[alternative](w(a)) seg[alternative](w(b) w(c)))))",
    "⌈ a ⌉ ⌊2 b ⌋2": " ".join(f"anchor[overlap/start] w({word}) anchor[overlap/end]" for word in "ab"),
    "a ↗ b . c": "w(a) pc(↗) w(b) pc(.) w(c)",
}

ENDS = {
    **{".": "declarative", "?": "interrogative", "!": "exclamative", "+!?": "interrogative", "+.": "break"},
    **{"+...": "trailing-off", "+..?": "trailing-off", "+/.": "interrupted", "+/?": "interrupted"},
    **{"+//.": "self-interrupted", "+//?": "self-interrupted", '+"/.': "quotation-follows"},
    **{'+".': "quotation-precedes", "⇗": "high-rising", "↗": "mid-rising", "→": "level", "↘": "mid-falling"},
    "⇘": "low-falling",
}

# The line; then the type, label and words of its span.
SPANS = {
    "a <b c> [//] d .": ("retracing", "//", "b c"),
    "a <b c> [: d] e .": ("replacement", "d", "b c"),
    "a b [!] .": ("stress", "!", "b"),
    "a b [!!] .": ("stress", "!!", "b"),
    "a b [*] .": ("error", "*", "b"),
    "a b [* m:+ed] .": ("error", "* m:+ed", "b"),
    "a b [= the ferry] .": ("explanation", "the ferry", "b"),
    "a b [% late] .": ("comment", "late", "b"),
    "a b [=! cries] .": ("paralinguistics", "cries", "b"),
    "a b . [+ bch]": ("postcode", "bch", "a b"),
    "a <b c> [>1] .": ("overlapping", ">1", "b c"),
    "a &=laughs [<] b .": ("overlapping", "<", ""),
    "a b [x 3] .": ("times", "3", "b"),
    "a 0is b .": ("omitted", "is", ""),
    **{
        f"a {sign} b c {sign} d .": ("manner", label, "b c")
        for sign, label in zip(
            "°∆∇◉☺∬⁇", ["soft", "fast", "slow", "loud", "smiling", "whispered", "doubtful"], strict=True
        )
    },
}


def test_each_symbol_has_its_markup_and_comes_back():
    lines = [f"{text} ." for text in INSIDE] + [f"ja {sign}" for sign in ENDS]
    result = chat(*lines)
    assert outlines(result) == [f"seg[utterance/declarative]({outline})" for outline in INSIDE.values()] + [
        f"seg[utterance/{subtype}](w(ja))" for subtype in ENDS.values()
    ]
    assert not said(result, "unparsed")
    assert chat_lines(result.text) == lines
    assert_valid_tei(result.text)


def test_a_code_is_a_span_over_its_words():
    result = chat(*SPANS)
    found = []
    for span in find(result, "//tei:spanGrp[@type != 'scope']/tei:span"):
        elements = list(span.getparent().getparent().iter())
        ids = ["#" + each.xpath("string(@xml:id)") for each in elements]
        covered = elements[ids.index(span.get("from")) : ids.index(span.get("to"))]
        found.append(
            (span.getparent().get("type"), span.text, " ".join(w.text for w in covered if w.tag.endswith("}w")))
        )
    assert found == list(SPANS.values())
    assert chat_lines(result.text) == list(SPANS)


def test_languages_replacements_and_speakers_are_attributes():
    result = chat("Hund@s:deu Haus@s hund@s:dan+nor gonna [: going to] &*DAD:ja .", "[- deu] der dog@s .")
    assert find(result, "//tei:u//@xml:lang") == ["de", "de", "mul", "de", "en"]
    assert find(result, "//tei:w/@norm") == ["going to"]
    assert find(result, "//tei:vocal/@who") == ["#" + find(result, "//tei:person[@n = 'DAD']/@xml:id")[0]]
    assert not find(result, "//tei:span")


@pytest.mark.parametrize(
    ("line", "old", "new", "expected"),
    [
        ("sinked [: sank] .", 'norm="sank"', 'norm="sunk"', "sinked [: sunk] ."),
        ("Hund@s:deu .", 'xml:lang="de" rend', 'xml:lang="fr" rend', "Hund@s:fra ."),
        ("Hund .", '.w1"', '.w1" xml:lang="de"', "Hund@s:deu ."),
        ("[- deu] ja .", '.s1" xml:lang="de"', '.s1" xml:lang="nl"', "[- nld] ja ."),
        ("a b .", '.w1"', '.w1" type="repetition"', "a [/] b ."),
        ("wa@c .", 'subtype="c"', 'subtype="b"', "wa@b ."),
        ("a [= boat] .", ">boat<", ">ferry<", "a [= ferry] ."),
        ("a [/] a .", ">/<", ">//<", "a [//] a ."),
        ("a [=? b] .", ">b<", ">c<", "a [=? c] ."),
        ("a b [?] .", ' rend="code">', "><w>c</w> ", "a <c b> [?] ."),
        ("&*DAD:ja .", '<vocal who="#SPK2"', '<vocal who="#SPK1"', "&*LEA:ja ."),
        ("&=coughs .", ">coughs<", ">sneezes<", "&=sneezes ."),
        ("(1:05.2) a .", "PT65.2S", "PT3S", "(3.0) a ."),
        ("a .", '"declarative"', '"trailing-off"', "a  +..."),
    ],
)
def test_an_edit_shows(line, old, new, expected):
    tei = chat(line).text
    assert tei.count(old) == 1
    assert chat_lines(tei.replace(old, new))[0].split() == expected.split()


def test_a_pause_cannot_outlast_its_utterance():
    result = chat("a (2.4) b . \x150_1000\x15", "a (0.9) b . \x151000_2000\x15")
    assert find(result, "//tei:pause/@dur") == ["PT0.9S"]
    assert 'LEA at 0 s: "(2.4)"' in str(*said(result, "pause-too-long"))
    assert chat_lines(result.text)[0].startswith("a (2.4) b .")


def test_a_time_inside_a_code_comes_back_among_annotated_words():
    utterances = ["&-um [: went] .", ["a [=? b ", "c] ."]]
    assert events(exported(parsed("chat", *utterances).text)) == ["&-um [: went] .", "a [=? b ", "c] ."]


def test_a_fault_has_its_line():
    result = chat("a .", "a £ .", "a b .\n%mor:\tn|a .")
    assert [each.line for each in said(result, "unparsed") + said(result, "unaligned")] == [6, 7]


@settings(max_examples=settings().max_examples // 5)
@given(
    st.lists(
        in_events(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join)), min_size=20, max_size=30
    )
)
def test_any_text_comes_back(utterances):
    tei = parsed("chat", *utterances).text
    assert events(exported(tei)) == [text for chain in utterances for text in chain]
    assert errors(tei) == []


@pytest.mark.parametrize("path", corpus("chat/chatter-*.cha"))
def test_the_reference_files_parse_and_align(path):
    result = tei_spoken.convert(shared(path))
    assert not said(result, "unparsed") + said(result, "unaligned")
    lines = re.findall(r"(?m)^%(?:mor|gra|wor):", shared(path).read_text(encoding="utf-8"))
    assert len(find(result, "//tei:span[@subtype = 'items']")) == len(lines)


def test_diff_sees_through_parsing_but_not_past_an_edit():
    source = b"@UTF8\n@Begin\n@Participants:\tLEA Child\n*LEA:\ta [/] a [: b] (1.5) .\n%mor:\tn|b .\n@End\n"
    tei = tei_spoken.convert(source).text
    assert tei_spoken.diff(source, tei.encode()).differences == ()
    for old, new in (('norm="b"', 'norm="c"'), ('norm="b"', 'norm="b" lemma="b"'), ("PT1.5S", "PT2S")):
        assert tei_spoken.diff(source, tei.replace(old, new).encode()).differences
    assert tei_spoken.diff(tei.encode(), tei.replace(' type="repetition"', "").encode()).differences
