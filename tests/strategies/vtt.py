"""WebVTT files with all that the format has."""

from hypothesis import strategies as st

ESCAPED = ["&amp;", "&lt;b&gt;", "a&nbsp;b", "caf&eacute;", "<ruby>港<rt>みなと</rt></ruby>"]
WORDS = st.sampled_from(["ferry", "Fähre", "渡し船", "12", "-", '"so"', "🚢", "NOTE", *ESCAPED])
PHRASES = st.lists(WORDS, min_size=1, max_size=3).map(" ".join)
TAGS = [("i", ""), ("b", ".loud"), ("u", ""), ("c", ".red.big"), ("lang", " de-AT")]


def clock(milliseconds, mark="."):
    seconds, rest = divmod(milliseconds, 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{mark}{rest:03}"


def styled(phrases, tags):
    def enclose(inner):
        return st.builds(lambda tag, a, b: f"<{tag[0]}{tag[1]}>{a}</{tag[0]}> {b}", st.sampled_from(tags), inner, inner)

    return st.recursive(phrases, enclose, max_leaves=3)


@st.composite
def extents(draw):
    """Mostly in order, with cues that begin together and that overlap."""
    starts = draw(st.lists(st.sampled_from([0, 500, 1001, 59_999, 3_600_000, 360_000_123]), min_size=1, max_size=5))
    return [
        (start, start + draw(st.integers(2, 4000))) for start in (sorted(starts) if draw(st.integers(0, 4)) else starts)
    ]


@st.composite
def payloads(draw, start):
    lines = []
    voices = st.lists(st.sampled_from(["Lea", "Tom B.", "R&amp;D"]), min_size=1, max_size=2)
    for voice in draw(st.just([None]) | voices):
        said = "\n".join(draw(st.lists(styled(PHRASES, TAGS), min_size=1, max_size=2)))
        if draw(st.booleans()):
            said += f" <{clock(start + 1)}>{draw(WORDS)}"
        if voice:
            said = f"<v{draw(st.sampled_from(['', '.first']))} {voice}>{said}{draw(st.sampled_from(['', '</v>']))}"
        lines.append(said)
    return "\n".join(lines)


@st.composite
def documents(draw):
    notes = st.lists(st.sampled_from(["NOTE check this", "NOTE\ntwo\nlines", "NOTE", "NOTE a < b"]), max_size=2)
    blocks = ["WEBVTT" + draw(st.sampled_from(["", " - harbour", "\nKind: captions\nLanguage: en"]))]
    blocks += draw(
        st.lists(st.sampled_from(["STYLE\n::cue(b) > i { color: red }", "REGION\nid:top", "NOTE first"]), max_size=3)
    )
    for number, (start, end) in enumerate(draw(extents()), 1):
        identifier = draw(st.sampled_from(["", f"{number}\n", f"scene {number}\n"]))
        settings = draw(st.sampled_from(["", " align:start", " line:0 position:20%"]))
        blocks += [f"{identifier}{clock(start)} --> {clock(end)}{settings}\n{draw(payloads(start))}", *draw(notes)]
    return ("\n\n".join(blocks) + "\n").replace("\n", draw(st.sampled_from(["\n", "\r\n"]))).encode()
