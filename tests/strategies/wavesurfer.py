"""Label files in every dialect."""

from hypothesis import strategies as st

WORDS = st.sampled_from(["sil", "Fähre", "a:", "{", "x^x-sil+hh=iy@x", "'em", "渡", "<unk>"])
PHRASES = st.lists(WORDS, min_size=1, max_size=3).map(" ".join)
SCORES = st.sampled_from(["", " -81.250000", " 0.000000"])


@st.composite
def extents(draw, steps=(0, 0, 0, 3), lengths=(0, 7, 25)):
    """In hundredths of a second. The first label has a length, from which the unit can be told."""
    found = [(0, 30)]
    for _ in range(draw(st.integers(0, 5))):
        start = found[-1][1] + draw(st.sampled_from(steps))
        found.append((start, start + draw(st.sampled_from(lengths))))
    return found


@st.composite
def htk_lists(draw):
    timed, lists = draw(st.integers(0, 3)), []
    for _ in range(draw(st.integers(1, 2))):
        lines = []
        for start, end in draw(extents()):
            names = " ".join(draw(WORDS) + draw(SCORES) for _ in range(draw(st.integers(1, 3))))
            lines.append(f"{start * 100_000} {end * 100_000} {names}\n" if timed else f"{names}\n")
        lists.append("".join(lines))
    return "///\n".join(lists)


@st.composite
def documents(draw):
    dialect = draw(st.sampled_from(["wavesurfer", "htk", "mlf", "timit", "xwaves", "text"]))
    if dialect == "wavesurfer":
        lines = [f"{a / 100:.7f} {b / 100:.7f} {draw(PHRASES)}\n" for a, b in draw(extents(steps=(0, 3, -5)))]
    elif dialect == "timit":
        lines = [f"{a * 160} {b * 160} {draw(PHRASES)}\n" for a, b in draw(extents())]
    elif dialect == "xwaves":
        lines = ["signal harbour\nnfields 1\n#\n"]
        lines += [f"\t{b / 100:.6f}\t{draw(st.sampled_from([121, 76]))}\t{draw(PHRASES)}\n" for _, b in draw(extents())]
    elif dialect == "mlf":
        lines = ["#!MLF!#\n", *(f'"*/take{i}.lab"\n{draw(htk_lists())}.\n' for i in range(draw(st.integers(1, 3))))]
        lines.insert(draw(st.integers(1, len(lines))), draw(st.sampled_from(["", '"*" -> "labels"\n'])))
    else:
        lines = [draw(htk_lists() if dialect == "htk" else PHRASES.map("{}\n".format))]
    return "".join(lines).encode()
