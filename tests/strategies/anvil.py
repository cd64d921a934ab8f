"""ANVIL files with tracks of every type, of which the secondary ones may refer to each other."""

from hypothesis import strategies as st
from lxml import etree
from lxml.builder import E

values = st.dictionaries(st.sampled_from("abc"), st.text("x <&𝔸", max_size=3), max_size=3)


def _el(draw, index, **times):
    attributes = (E.attribute(value, name=name) for name, value in sorted(draw(values).items()))
    return E.el(*attributes, index=str(index), **{name: str(value) for name, value in times.items()})


@st.composite
def documents(draw):
    tracks, referable = [], {}
    for number in range(draw(st.integers(1, 5))):
        kinds = ["primary", "primarypoint", *(["singleton", "span", "subdivision"] if referable else [])]
        kind = draw(st.sampled_from(kinds))
        track = E.track(name=f"g.t{number}", type=kind)
        if kind.startswith("primary"):
            spans = [(16 * n, 16 * n + 8) for n in sorted(draw(st.sets(st.integers(0, 5), max_size=4)))]
            for index, (start, end) in enumerate(spans):
                track.append(
                    _el(draw, index, **({"start": start, "end": end} if kind == "primary" else {"time": start}))
                )
        else:
            track.set("ref", draw(st.sampled_from(sorted(referable))))
            parents, spans = referable[track.get("ref")], []
            for parent in sorted(draw(st.sets(st.integers(0, len(parents) - 1)))):
                start, end = parents[parent]
                if kind == "subdivision":
                    middle = (start + end) / 2
                    parts = _el(draw, len(spans)), _el(draw, len(spans) + 1, start=middle)
                    track.append(E("el-group", *parts, ref=str(parent)))
                    spans += [(start, middle), (middle, end)]
                else:
                    links = {"ref": parent} if kind == "singleton" else {"start": parent, "end": parent}
                    track.append(_el(draw, len(spans), **links))
                    spans.append((start, end))
        if spans and kind != "primarypoint":
            referable[track.get("name")] = spans
        tracks.append(track)
    return etree.tostring(E.annotation(E.head(E.specification(src="s.xml")), E.body(*tracks)), encoding="utf-8")
