"""Utterances from each convention's grammar, as pairs of the text and the outline of the markup that it means.

The symbols are written out here, and not read from the tables under test.
"""

from hypothesis import strategies as st

words = st.sampled_from(["ja", "fähre", "so", "niño", "паром", "och", "e\u0301te", "港"])
syllables = st.sampled_from(["mor", "gen", "tü", "ра"])
seconds = st.tuples(st.integers(0, 12), st.integers(1, 9))
plain = words.map(lambda word: (word, f"w({word})"))


def fixed(pairs):
    return st.sampled_from(list(pairs.items()))


def joined(pairs):
    return " ".join(text for text, _ in pairs), " ".join(outline for _, outline in pairs)


def row(items, most=4):
    return st.lists(items, min_size=1, max_size=most).map(joined)


def framed(items, text, outline):
    return items.map(lambda pair: (text.format(pair[0]), outline.format(pair[1])))


def timed(text):
    return seconds.map(lambda parts: (text.format(*parts), "pause[PT{}.{}S]".format(*parts)))


def units(items, ends, outline):
    def unit(content, end):
        return content[0] + end[0], outline.format(content=content[1], sign=end[0], subtype=end[1])

    return row(st.builds(unit, row(items), fixed(ends)), 3)


_hiat = st.one_of(
    plain,
    framed(words.map(lambda word: (word, word)), "{}/", "w[repair]({})"),
    framed(plain, "{},", "{} pc(,)"),
    # Two pauses in a row would be one longer pause, so each has a word after it.
    framed(fixed({"•": "pause[short]", "• •": "pause[medium]", "• • •": "pause[long]"}), "{} Tag", "{} w(Tag)"),
    timed("(({},{}s))"),
    fixed({"((niest))": "vocal(niest)", "((Tür. Zu!))": "incident(Tür. Zu!)", "((XXX))": "gap[incomprehensible]"}),
    framed(row(plain), "({})", "unclear({})"),
)

_gat_shared = st.one_of(
    plain,
    st.builds(lambda a, b: (a + b.upper(), f"w({a} seg[accentuated]({b}))"), syllables, syllables),
    st.builds(lambda a, b: (f"!{a.upper()}!{b}", f"w(seg[accentuated/strong]({a}) {b})"), syllables, syllables),
    st.builds(lambda a, n: (a + ":" * n, f"w({a[:-1]} seg[lengthened/{n}]({a[-1]}))"), syllables, st.integers(1, 3)),
    st.builds(lambda a, b: (f"{a}_{b}", f"w({a}) w[assimilated]({b})"), words, words),
    fixed({"(.)": "pause[micro]", "(--)": "pause[medium]", "°h": "vocal(short breathe in)"}),
    fixed({"hh°": "vocal(medium breathe out)", "((nickt))": "kinesic(nickt)"}),
    timed("({}.{})"),
    framed(row(plain), "({})", "unclear({})"),
    st.builds(
        lambda a, b: (f"({a[0]}/{b[0]})", f"unclear(choice(seg[alternative]({a[1]}) seg[alternative]({b[1]})))"),
        row(plain),
        row(plain),
    ),
    framed(row(plain), "<<p> {}>", "anchor[manner/start] {} anchor[manner/end]"),
)
_gat = st.one_of(
    _gat_shared,
    framed(row(plain), "[{}]", "anchor[overlap/start] {} anchor[overlap/end]"),
    fixed({"(xxx xxx)": "gap[incomprehensible/2]"}),
)
_cgat = st.one_of(_gat_shared, st.integers(1, 4).map(lambda n: ("+++" * n, f"gap[incomprehensible/{n}]")))
_tones = {"?": "high-rising", ",": "mid-rising", "\u2013": "level", ";": "mid-falling", ".": "low-falling"}

_dt = st.one_of(
    plain,
    words.map(lambda word: ("^" + word, f"w(seg[accentuated]({word}))")),
    words.map(lambda word: ("'" + word, f"w(seg[accentuated/secondary]({word}))")),
    words.map(lambda word: (word + "-", f"w[truncated]({word})")),
    st.builds(lambda a, b: (f"{a}={b}", f"w({a[:-1]} seg[lengthened/1]({a[-1]}) {b})"), syllables, syllables),
    fixed({".. so": "pause[short] w(so)", "... so": "pause[medium] w(so)", "XX": "gap[incomprehensible/2]"}),
    fixed({"(H)": "vocal(breathe in)", "(COUGH)": "vocal(COUGH)", "@@": "vocal(laughter)"}),
    timed("...({}.{})"),
    framed(row(plain), "<X {} X>", "unclear({})"),
    framed(row(plain), "<Q {} Q>", "anchor[manner/start] {} anchor[manner/end]"),
    framed(row(plain), "[2{}2]", "anchor[overlap/start] {} anchor[overlap/end]"),
)

_chat_words = st.one_of(
    words.map(lambda word: (word, "", word)),
    words.map(lambda word: ("&-" + word, "filler", word)),
    words.map(lambda word: ("&+" + word, "truncated", word)),
)


def _retraced(said, code):
    """Words in a scope. The code's type is a word's second one if it has its own."""
    scope = " ".join(f"w[{'/'.join(filter(None, (own, code[1])))}]({word})" for _, own, word in said)
    text = " ".join(each[0] for each in said)
    if len(said) > 1:
        text, scope = f"<{text}>", f"anchor[scope/start] {scope} anchor[scope/end]"
    return f"{text} {code[0]}", f"{scope} anchor[retracing/point]"


_chat = st.one_of(
    plain,
    st.builds(_retraced, st.lists(_chat_words, min_size=1, max_size=3), fixed({"[/]": "repetition", "[//]": "repair"})),
    words.map(lambda word: (word + "@c", f"w[special/c]({word})")),
    st.builds(lambda a, b: (f"({a}){b}", f"w(seg[omitted]({a}) {b})"), syllables, syllables),
    st.builds(lambda a, b: (f"{a}^{b}", f"w({a} pause[syllable] {b})"), syllables, syllables),
    fixed({"(.)": "pause[short]", "(...)": "pause[long]", "xxx": "gap[incomprehensible]", "&=coughs": "vocal(coughs)"}),
    timed("({}.{})"),
    framed(plain, "{} ,", "{} pc(,)"),
    framed(plain, "{} [?]", "unclear({})"),
    framed(row(plain), "<{}> [?]", "unclear(anchor[scope/start] {} anchor[scope/end])"),
    st.builds(
        lambda a, b: (f"{a[0]} [=? {b[0]}]", f"unclear(choice(seg[alternative]({a[1]}) seg[alternative]({b[1]})))"),
        plain,
        row(plain),
    ),
    framed(plain, "{} [: so] [* m]", "{} anchor[replacement/point] anchor[error/point]"),
    framed(row(plain), "⌈{} ⌉", "anchor[overlap/start] {} anchor[overlap/end]"),
)
_terminators = {".": "declarative", "+...": "trailing-off", "+/?": "interrupted", "↗": "mid-rising"}

_jefferson = st.one_of(
    plain,
    words.map(lambda word: (word + "-", f"w[cut-off]({word})")),
    syllables.map(lambda word: (word.upper(), f"w({word.upper()})")),
    st.builds(lambda a, n: (a + ":" * n, f"w({a[:-1]} seg[lengthened/{n}]({a[-1]}))"), syllables, st.integers(1, 3)),
    st.builds(lambda a, b: (f"{a}(h){b}", f"w({a} vocal(laughter) {b})"), syllables, syllables),
    st.builds(lambda a, b: (f"{a}={b}", f"w({a}) pc[latching](=) w({b})"), words, words),
    fixed({"(.)": "pause[micro]", ".hh": "vocal(medium breathe in)", "xx": "gap[incomprehensible/2]"}),
    timed("({}.{})"),
    framed(row(plain), "({})", "unclear({})"),
    framed(row(plain), "[{}]", "anchor[overlap/start] {} anchor[overlap/end]"),
    *(framed(row(plain), text, "anchor[manner/point] {} anchor[manner/point]") for text in ("°{}°", ">{}<", "<{}>")),
)

_phrase = "seg[intonation-phrase/{subtype}]({content})"
GRAMMARS = {
    "hiat": units(
        _hiat,
        {".": "declarative", "?": "interrogative", "!": "exclamative", "…": "interrupted", "˙": "modeless"},
        "seg[utterance/{subtype}]({content} pc({sign}))",
    ),
    "gat": units(_gat, _tones, _phrase),
    "cgat": units(_cgat, {**_tones, "*": "other"}, _phrase),
    "dt": units(_dt, {".": "final", ",": "continuing", "?": "appeal", " --": "truncated"}, _phrase),
    "chat": st.builds(
        lambda said, end: (f"{said[0]} {end[0]}", f"seg[utterance/{end[1]}]({said[1]})"),
        row(_chat, 6),
        fixed(_terminators),
    ),
    "jefferson": units(_jefferson, {".": "low-falling", ",": "mid-rising", "?": "high-rising"}, _phrase),
    "generic": row(st.one_of(plain, framed(plain, "«{}»", "pc(«) {} pc(»)"), fixed({"l'eau": "w(l'eau)"}))),
}

_signs = [
    *"()[]<>/\\_-=:!?.,;|*+°•·…˙\"'`^~#@%&↑ˇ \n\t\u00a0\u0301\u0345ahxsXQHİẞΣ02",
    *("((", "))", "<<", "<<p>", "<X", "X>", "<Q", "Q>", "(.)", "((1,5s))", "(0.5)", "...", "+++", "ja", "JA", "so "),
]
_characters = st.characters(exclude_categories=("Cs", "Cc", "Cn"))
noise = st.lists(st.one_of(*[st.sampled_from(_signs)] * 3, _characters), min_size=1, max_size=20).map("".join)
"""Any string, but mostly of signs that mean something."""


@st.composite
def in_events(draw, texts):
    """A text cut into events at any places."""
    text = draw(texts)
    cuts = sorted(draw(st.sets(st.integers(0, len(text)), max_size=3)) | {0, len(text)})
    return [text[start:end] for start, end in zip(cuts, cuts[1:], strict=False)]
