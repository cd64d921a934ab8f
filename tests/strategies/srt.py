"""SRT files with names, tags, positions and irregular numbers."""

from hypothesis import strategies as st

from .vtt import clock, extents, styled

WORDS = st.sampled_from(["ferry", "Fähre", "渡し船", "&amp;", "a < b", "12", "a-", "{\\an8}up", "🚢"])
TEXT = styled(st.lists(WORDS, min_size=1, max_size=3).map(" ".join), [("i", ""), ("b", ""), ("font", ' color="#f00"')])
NAMES = ["Lea: ", "Tom B: ", "Ida Ek Lund Berg (she/her):\n", "[SPEAKER_00]: "]


@st.composite
def documents(draw):
    named, offset, blocks = draw(st.booleans()), draw(st.sampled_from([0, 0, 40])), []
    for number, (start, end) in enumerate(draw(extents()), 1):
        name = draw(st.sampled_from(NAMES + [""] * (number > 2))) if named else ""
        position = draw(st.sampled_from(["", " X1:10 X2:90 Y1:5 Y2:20"]))
        said = "\n".join(draw(st.lists(TEXT, min_size=1, max_size=2)))
        blocks.append(f"{number + offset}\n{clock(start, ',')} --> {clock(end, ',')}{position}\n{name}{said}\n\n")
    return "".join(blocks).replace("\n", draw(st.sampled_from(["\n", "\r\n"]))).encode()
