"""Each symbol of each convention: its markup, and its way back."""

import pytest

from .files import events, exported, find, outlines, parsed, said

START, END = "anchor[overlap/start]", "anchor[overlap/end]"
MARK, MANNER = "anchor[prosody/point]", "anchor[manner/point]"

# What stands in a unit that has no end sign.
INSIDE = {
    "hiat": {
        "• ja · ja • • ja • • •": "pause[short] w(ja) pause[short] w(ja) pause[medium] w(ja) pause[long]",
        "((1,4s)) ((2s))((0.50s))": "pause[PT1.4S] pause[PT2S] pause[PT0.5S]",
        "((niest)) ((nickt)) ((Tür zu.))": "vocal(niest) kinesic(nickt) incident(Tür zu.)",
        "((unverständlich)) ((XXX)) ( )": " ".join(["gap[incomprehensible]"] * 3),
        "(am Hafen) Schiff(e)": "unclear(w(am) w(Hafen)) w(Schiff unclear(e))",
        "abso•lut so((2s))so": "w(abso pause[short] lut) w(so pause[PT2S] so)",
        "Mon/ Dienstag": "w[repair](Mon) w(Dienstag)",
        ',:;"¿¡—': 'pc(,) pc(:) pc(;) pc(") pc(¿) pc(¡) pc(—)',
        "a‿b_c...": "w(a) pc(‿) w(b) pc(_) w(c) pc(...)",
        "hm\u030c geht's U-Bahn 1.000 - so": "w(hm\u030c) w(geht's) w(U-Bahn) w(1.000) pc(-) w(so)",
        '"Ja!" rief sie': 'pc(") w(Ja) pc(!) pc(") w(rief) w(sie)',
    },
    "gat": {
        "[ja] mor[gen]": f"{START} w(ja) {END} w(mor {START} gen) {END}",
        "(.) (-) (--) (---) (0.7)": "pause[micro] pause[short] pause[medium] pause[long] pause[PT0.7S]",
        "°h °hh °hhh": "vocal(short breathe in) vocal(medium breathe in) vocal(long breathe in)",
        "h° hh° hhh°": "vocal(short breathe out) vocal(medium breathe out) vocal(long breathe out)",
        "hab_s äh hehe": "w(hab) w[assimilated](s) w(äh) w(hehe)",
        "((niest)) (morgen)": "vocal(niest) unclear(w(morgen))",
        "(dein/kein)": "unclear(choice(seg[alternative](w(dein)) seg[alternative](w(kein))))",
        "(xxx xxx) (   ) ((...))": "gap[incomprehensible/2] gap[incomprehensible] gap[omitted]",
        "unbe(.)lievable": "w(unbe pause[micro] lievable)",
        "=ja": "pc[latching](=) w(ja)",
        "geSTERN ge!STERN!": "w(ge seg[accentuated](stern)) w(ge seg[accentuated/strong](stern))",
        "!MOR!gen": "w(seg[accentuated/strong](mor) gen)",
        "so::: SO:N": "w(s seg[lengthened/3](o)) w(seg[accentuated](s seg[lengthened/1](o) n))",
        "\u0294a": "w(\u0294a)",
        "<<leise> ja >": "anchor[manner/start] w(ja) anchor[manner/end]",
        "↑ja ↓ ˇso": f"w({MARK} ja) {MARK} w({MARK} so)",
    },
    "cgat": {
        "++++++ (0.42)": "gap[incomprehensible/2] pause[PT0.42S]",
        "(1234.5) (0.125) (*) so(0.2)so": "pause pause[PT0.125S] pause w(so pause[PT0.2S] so)",
    },
    "dt": {
        "tomor- so-so": "w[truncated](tomor) w(so-so)",
        "a \\ b / c _": f"w(a) {MARK} w(b) {MARK} w(c) {MARK}",
        ".. a ... b ...(.8) ... (1.3)": "pause[short] w(a) pause[medium] w(b) pause[PT0.8S] pause[PT1.3S]",
        "(0) so &": "pc[latching]((0)) w(so) pc(&)",
        "^a 'b `c don't": "w(seg[accentuated](a)) w(seg[accentuated/secondary](b))"
        " w(seg[accentuated/secondary](c)) w(don't)",
        "!wow bo=at": f"w({MARK} wow) w(b seg[lengthened/1](o) at)",
        "[[a]] b[2c2]": f"{START} w(a) {END} w(b {START} c) {END}",
        "(H) (Hx) (SNIFF)": "vocal(breathe in) vocal(breathe out) vocal(SNIFF)",
        "@@@ ye@s % uh%": "vocal(laughter) w(ye vocal(laughter) s) vocal(glottal stop) w(uh vocal(glottal stop))",
        "<@ a @> <VOX b VOX>": " ".join(f"anchor[manner/start] w({x}) anchor[manner/end]" for x in "ab"),
        "<L2 si L2>": "anchor[language/start] w(si) anchor[language/end]",
        "<X last X> XXX Xavier": "unclear(w(last)) gap[incomprehensible/3] w(Xavier)",
        "((DOORBELL))": "incident(DOORBELL)",
        "<<TAP a TAP>>": "anchor[noise/start] w(a) anchor[noise/end]",
        "~Nora #Nora": "w[pseudonym](Nora) w[pseudonym](Nora)",
    },
    "jefferson": {
        "(.) (0.7) (.7) so(.)so": "pause[micro] pause[PT0.7S] pause[PT0.7S] w(so pause[micro] so)",
        "wor- wor~ e-mail no::": "w[cut-off](wor) w[cut-off](wor) w(e-mail) w(n seg[lengthened/2](o))",
        "a=b c[(d)]": f"w(a) pc[latching](=) w(b) w(c {START} unclear(d)) {END}",
        "£a£ #b# ↑c": f"{MANNER} w(a) {MANNER} {MANNER} w(b) {MANNER} w({MARK} c)",
        ".hhh hh wo(h)rd": "vocal(long breathe in) vocal(medium breathe out) w(wo vocal(laughter) rd)",
        "(a/b) (   ) xx ((door))": "unclear(choice(seg[alternative](w(a)) seg[alternative](w(b))))"
        " gap[incomprehensible] gap[incomprehensible/2] incident(door)",
    },
    "generic": {"नमस्ते, (l'eau) 港。": "w(नमस्ते) pc(,) pc(() w(l'eau) pc()) w(港) pc(。)"},
}
FRAMES = {
    "hiat": "seg[utterance/not_classified]({})",
    "gat": "seg[contribution]({})",
    "cgat": "seg[contribution]({})",
    "dt": "seg[intonation-phrase]({})",
    "jefferson": "seg[contribution]({})",
    "generic": "{}",
}
PHRASE = "seg[intonation-phrase"
UNITS = [
    ("hiat", "(Ja.) O?!",
     "seg[utterance/declarative](unclear(w(Ja) pc(.))) seg[utterance/exclamative](w(O) pc(?) pc(!))"),
    ("gat", "a- b|", f"{PHRASE}/level](w(a)) {PHRASE}](w(b))"),
    (
        "gat",
        "a,==b.",
        f"{PHRASE}/mid-rising](w(a) anchor[unit-end] pc[latching](=)) {PHRASE}/low-falling](pc[latching](=) w(b))",
    ),
    ("gat", "<<f> a; >", f"{PHRASE}/mid-falling](anchor[manner/start] w(a) anchor[unit-end] anchor[manner/end])"),
    ("dt", "a\n.. b --", f"{PHRASE}](w(a)) {PHRASE}/truncated](pause[short] w(b))"),
]  # fmt: skip
CASES = [(name, text, FRAMES[name].format(inside)) for name, rows in INSIDE.items() for text, inside in rows.items()]


@pytest.mark.parametrize("convention", INSIDE)
def test_each_symbol(convention):
    expected = {text: outline for name, text, outline in CASES + UNITS if name == convention}
    result = parsed(convention, *expected)
    assert dict(zip(expected, outlines(result), strict=True)) == expected
    assert not said(result, "unparsed")
    assert events(exported(result.text)) == list(expected)


def test_a_stretch_is_a_span_that_may_end_in_a_later_utterance():
    result = parsed("dt", "<Q we left,", "at ten,", "by boat Q>.")
    (span,) = find(result, "//tei:spanGrp[@type = 'manner'][@subtype = 'notation'][not(@ana)]/tei:span")
    assert span.text == "Q"
    assert [span.get("from"), span.get("to")] == ["#" + each for each in find(result, "//tei:anchor/@xml:id")]


def test_a_bracket_may_close_in_the_next_event_or_utterance():
    result = parsed("hiat", ["(am ", "Ha", "fen) ((nie", "st))"], "(nach", "Kiel)")
    expected = ["unclear(w(am) anchor w(Ha anchor fen)) vocal(niest)", "unclear(w(nach))", "unclear(w(Kiel))"]
    assert [each.removesuffix(" anchor") for each in outlines(result)] == list(map(FRAMES["hiat"].format, expected))
