"""Mixed MAF documents, small enough to enumerate, with so few labels that different paths often read alike."""

import re
from xml.etree.ElementTree import fromstring, tostring

from hypothesis import strategies as st

MAF = "{http://www.iso.org/ns/MAF}"
TAGSET = (
    '<tagset><fvLib><symbol xml:id="N" value="noun"/></fvLib><fLib><f xml:id="n" name="pos" fVal="#N"/>'
    '<f xml:id="pl" name="number"><symbol value="plural"/></f></fLib></tagset>'
)
FULL = '<fs><f name="number"><symbol value="plural"/></f><f name="pos"><symbol value="noun"/></f></fs>'


def maf(content):
    return f'<maf xmlns="http://www.iso.org/ns/MAF" xmlns:x="urn:example">{content}</maf>'


class _Builder:
    def __init__(self, draw):
        self.draw, self.ids = draw, []

    def pick(self, *options):
        return self.draw(st.sampled_from(options))

    def token(self, anonymous=False):
        if anonymous:
            return f"<token>{self.pick('a', 'b')}</token>"
        self.ids.append(f"t{len(self.ids) + 1}")
        return f'<token xml:id="{self.ids[-1]}">{self.pick("a", "b", "𝔠")}</token>'

    def pointers(self):
        chosen = self.draw(st.lists(st.sampled_from(self.ids[-5:]), max_size=2, unique=True)) if self.ids else []
        return f' tokens="{" ".join(self.pick("#", "") + each for each in chosen)}"' if chosen else ""

    def word_form(self, embed, pointers=None, nest=True):
        pointers = self.pointers() if pointers is None else pointers
        content = self.token(self.pick(True, False)) if embed and self.pick(False, True) else ""
        if nest and self.pick(False, False, False, True):
            content += self.word_form(embed, nest=False) + self.word_form(embed, nest=False)
        tag, fs = self.pick(("", ""), (' tag="#n #pl"', ""), ("", FULL), (' tag="n"', ""))
        return f'<wordForm lemma="{self.pick("p", "q")}"{pointers}{tag}>{content}{fs}</wordForm>'

    def alternatives(self, embed):
        pointers = self.pick(self.pointers(), None)
        return f"<wfAlt>{''.join(self.word_form(embed, pointers) for _ in range(self.pick(2, 1)))}</wfAlt>"

    def level(self, prefix, item):
        size = self.pick(1, 2, 3)
        names = self.draw(st.permutations(["s0", "s1", "s2", "s3", "w"]))
        pairs = [(a, b) for b in range(size + 1) for a in range(b)]
        edges = {(self.pick(*range(b)), b) for b in range(1, size + 1)}
        edges |= {(a, self.pick(*range(a + 1, size + 1))) for a in range(size) if all(a != e[0] for e in edges)}
        edges = sorted(edges) + self.draw(st.lists(st.sampled_from(pairs), max_size=1))
        score = ("", "", "", ' x:score="1"')
        transitions = [
            f'<transition source="{names[a]}" target="{names[b]}"{self.pick(*score)}>{item()}</transition>'
            for a, b in edges
        ]
        return f' {prefix}init="{names[0]}" {prefix}final="{names[size]}"', transitions

    def fsm(self):
        def words():
            return self.pick(self.word_form, self.word_form, self.alternatives)(False)

        levels = self.pick([("", words)], [("t", self.token)], [("t", self.token), ("", words)])
        parts = [self.level(*level) for level in levels]
        transitions = self.draw(st.permutations([each for _, some in parts for each in some]))
        own = self.pick("", "", ' x:n="1"', ' x:n="2"')
        return f"<fsm{''.join(ends for ends, _ in parts)}{own}>{''.join(transitions)}</fsm>"

    def item(self):
        kind = self.pick(self.token, self.fsm, self.word_form, self.alternatives, self.fsm)
        note = self.pick("", "", "", "<!--note-->")
        return note + (kind(True) if kind in (self.word_form, self.alternatives) else kind())


@st.composite
def documents(draw):
    builder = _Builder(draw)
    return maf(TAGSET + "".join(builder.item() for _ in range(draw(st.integers(1, 5)))))


@st.composite
def disguised(draw, text):
    """The same readings, with other state names, ids, order of transitions and form of tags."""
    root = fromstring(re.sub(r"\bt(\d+)\b", r"k\1", re.sub(r'"s(\d)"', r'"z\1"', text)))
    for fsm in root.iter(MAF + "fsm"):
        fsm[:] = draw(st.permutations(list(fsm)))
    for word in root.iter(MAF + "wordForm"):
        if word.get("tag") == "#n #pl":
            del word.attrib["tag"]
            word.append(fromstring(maf(FULL))[0])
    return tostring(root, encoding="unicode")


@st.composite
def mutated(draw, text):
    """One change, which may or may not change the readings."""
    root = fromstring(text)
    element = draw(st.sampled_from([e for e in root.iter() if e.tag in (MAF + "token", MAF + "wordForm")]))
    if element.tag == MAF + "token":
        element.text = "b" if element.text == "a" else "a"
    else:
        ids = re.findall(r'xml:id="(t\d+)"', text)
        changes = [("lemma", "p"), ("lemma", "q"), ("lemma", "r")]
        changes += [("tokens", each) for each in ids if not element.findall(MAF + "token")]
        changes += [("tag", "#pl")] if element.find(MAF + "fs") is None else []
        element.set(*draw(st.sampled_from(changes)))
    return tostring(root, encoding="unicode")
