"""Transcriber files: sections, turns of no, one or several speakers, and events of every type and extent."""

from itertools import count

from hypothesis import strategies as st
from lxml import etree
from lxml.builder import E

descriptions = st.sampled_from(["rire", "b", "pi", "door shuts", '<&">', "[x]"])
marks = st.one_of(
    st.builds(
        lambda desc, kind, extent: E.Event(desc=desc, type=kind, extent=extent),
        descriptions,
        st.sampled_from(["noise", "lexical", "pronounce", "language", "entities"]),
        st.sampled_from(["instantaneous", "begin", "end", "previous", "next"]),
    ),
    descriptions.map(lambda desc: E.Comment(desc=desc)),
    descriptions.map(lambda desc: E.Vocal(desc=desc)),
)
content = st.lists(st.one_of(st.sampled_from(["\nja\n", "\nà (la) mer ?\n", "\n<&>\n"]), marks), max_size=3)


@st.composite
def documents(draw):
    clock = (str(n / 4) for n in count())
    now, sections = next(clock), []
    for _ in range(draw(st.integers(1, 3))):
        section = E.Section(type=draw(st.sampled_from(["report", "nontrans", "filler"])), startTime=now)
        if draw(st.booleans()):
            section.set("topic", "to1")
        for speakers in draw(st.lists(st.sampled_from(["", "s1", "s10", "s10 s1"]), min_size=1, max_size=3)):
            start, parts = now, []
            for _ in range(draw(st.integers(1, 2))):
                parts.append(E.Sync(time=now))
                segment = []
                for number in range(len(speakers.split()) or 1):
                    segment += [E.Who(nb=str(number + 1))] * (" " in speakers) + draw(content)
                if level := draw(st.sampled_from([None, None, "low", "off"])):
                    change = E.Background(time=now, type="music other", level=level)
                    segment.insert(draw(st.integers(0, len(segment))), change)
                parts += segment
                now = next(clock)
            section.append(E.Turn(*parts, {"speaker": speakers} if speakers else {}, startTime=start, endTime=now))
        section.set("endTime", now)
        sections.append(section)
    speakers = E.Speaker(id="s1", name="Lea", type="female"), E.Speaker(id="s10", name="Tom", dialect="native")
    lists = draw(st.permutations([E.Topics(E.Topic(id="to1", desc="ferries")), E.Speakers(*speakers)]))
    root = E.Trans(*lists, E.Episode(*sections))
    return etree.tostring(root, encoding="utf-8")
