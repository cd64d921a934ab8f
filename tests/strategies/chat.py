"""CHAT files, with the oddities that real ones have."""

from hypothesis import strategies as st

WORDS = st.sampled_from(
    [
        "ferry",
        "Fähre",
        "船",
        "<the boat> [/]",
        "&-um",
        "(.)",
        "a@l",
        "[: goes]",
        "⌈so⌉",
        "\x02\x01now\x02\x02",
        "\x07",
        "𐌰",
    ]
)
TEXT = st.lists(st.tuples(WORDS, st.sampled_from([" ", " ", "  ", "\n\t"])), min_size=1, max_size=3).map(
    lambda pairs: "".join(word + gap for word, gap in pairs[:-1]) + pairs[-1][0]
)
GAPS = st.sampled_from([":\t"] * 6 + [": ", ":  \t"])
SPELLINGS = st.sampled_from(
    [" \x15{}_{}\x15"] * 6 + ["\x15{}_{}\x15", " \x15{}_{}-\x15", ' \x15%snd:"tape"_{}_{}\x15', " \x150{}_{}\x15"]
)
HEADERS = [
    "@Date:\t07-MAR-2019",
    "@Date:\t31-FEB-2019",
    "@Date:",
    "@Location:\tKiel, harbour",
    "@Situation:\twaiting",
    "@Transcriber:\tAB",
    "@Comment:\tfirst",
    "@Comment:\tsecond\n\tline",
    "@Media:\tferry, audio",
    "@Media:\tferry trip Video",
    "@Media:\tferry,video, missing",
    "@Options:\tCA",
    "@Birth of CHI:\t01-JAN-2015",
    "@L1 of MOT:\tdeu",
    "@Tape Location:\t12",
    "@ID:\tbroken",
    "@Blank",
]
IN_PLACE = ["@Comment:\taside", "@G:\tbook", "@Bg:\tplay", "@Eg:\tplay", "@Bg", "@Eg", "@New Episode", "@End"]


@st.composite
def _timed(draw, clock):
    """Text with bullets, which mostly run forwards."""
    line = ""
    for _ in range(draw(st.sampled_from([0, 1, 1, 1, 2, 3]))):
        start = max(0, clock[0] + draw(st.sampled_from([0, 0, 0, 1, 250, -300, -5000])))
        clock[0] = max(0, start + draw(st.sampled_from([1, 400, 400, 1001, 1001, 0, -7])))
        text = draw(TEXT) if draw(st.integers(0, 9)) < 9 else ""
        line += (" " if line else "") + text + draw(SPELLINGS).format(start, clock[0])
    return line + draw(st.sampled_from(["", "", " .", " "])) if line else draw(TEXT) + " ."


@st.composite
def _id(draw, code):
    choices = (
        ["deu", "deu, eng", "en,français", ""],
        ["harbour", ""],
        [code],
        ["", "4;03.09", " "],
        ["", "female", "male", "?"],
        ["", "TD"],
        ["", "MC"],
        ["Child", "", "Some one"],
        ["", " BA "],
        ["", "x"],
    )
    fields = [draw(st.sampled_from(each)) for each in choices]
    return "@ID:\t" + "|".join(fields[: draw(st.sampled_from([10, 10, 9]))]) + "|"


@st.composite
def documents(draw):
    codes = draw(st.lists(st.sampled_from(["CHI", "MOT", "PAR0", "Anna-Léa"]), min_size=1, max_size=3, unique=True))
    entries = [code + draw(st.sampled_from([" Child", " Lea Target_Child", "  Lea B Adult", ""])) for code in codes]
    lines = ["@UTF8", *draw(st.sampled_from([[], ["@PID:\t1/2"]])), "@Begin"]
    lines += draw(st.sampled_from([["@Languages:\tdeu"], ["@Languages:\tde ,null"], []]))
    lines.append("@Participants:\t" + draw(st.sampled_from([", ", " , ", ",\n\t"])).join(entries))
    lines += [draw(_id(code)) for code in draw(st.lists(st.sampled_from([*codes, "OTH"]), max_size=3))]
    lines += draw(st.lists(st.sampled_from(HEADERS), max_size=5))
    clock = [draw(st.sampled_from([0, 7000]))]
    for _ in range(draw(st.integers(1, 5))):
        lines += draw(st.lists(st.sampled_from(IN_PLACE), max_size=1))
        within = list(clock)
        lines.append("*" + draw(st.sampled_from([*codes, *codes, "MS. A"])) + draw(GAPS) + draw(_timed(clock)))
        for name in draw(st.lists(st.sampled_from(["%mor", "%com", "%wor", "%xpho", "@Comment"]), max_size=3)):
            lines.append(name + draw(GAPS) + draw(_timed(within) if name == "%wor" else TEXT))
    lines += draw(st.sampled_from([["@End", ""], ["@End"], [""]]))
    return "\n".join(lines).replace("\n", draw(st.sampled_from(["\n", "\r\n"]))).encode()
