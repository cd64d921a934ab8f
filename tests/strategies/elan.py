"""Whole ELAN files, valid against the schema of their version."""

from itertools import count, pairwise

from hypothesis import strategies as st
from lxml import etree
from lxml.builder import E

STEREOTYPES = ("Time_Subdivision", "Included_In", "Symbolic_Subdivision", "Symbolic_Association")
LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation"

_awkward = st.text(st.sampled_from("ab 1\"'\n\r\t<&#{\\äʃ\u0301\u00a0語𝄞"), max_size=6)
_values = st.sampled_from(["", " ", "ja", "the ferry", "N", "V", " so "]) | _awkward
_names = st.sampled_from(
    ["Lea", "Lea (2)", "words", "tx@Lea", "ref@Lea", "Tom - words", "gesture", "noise", "laughter", "tier1", "gloss"]
) | _awkward.filter(bool)
_speakers = st.sampled_from(["Lea", "Tom", "", " ", "Ana María", "𝄞 & <b>"])
_urls = st.sampled_from(
    ["file:///C:/My Talks/Fähre.wav", "./a%20b.mp4", "..\\x\\y.wav", "http://example.org/a?b=c&d#t", "", "語.wav"]
)
_mime_types = st.sampled_from(["audio/x-wav", "video/*", "unknown", "", "audio/ogg; codecs=opus"])


@st.composite
def documents(draw, unsorted=True):
    """The bytes of a file. Apart from overlaps and, if allowed, unsorted slots, it keeps ELAN's unwritten rules."""
    root = _File(draw).root(unsorted and draw(st.integers(0, 4)) == 4)
    if draw(st.booleans()):
        etree.indent(root)
    return etree.tostring(root, encoding=draw(st.sampled_from(["UTF-8", "UTF-16"])), xml_declaration=True)


class _File:
    def __init__(self, draw):
        self.draw = draw
        self.version = self.pick(["3.0", "2.8", "2.7"])
        self.modern = self.version != "2.7"
        self.languages = self.some(["deu", "en-GB", "und", "Plattdeutsch"]) if self.modern else []
        self.locales, self.externals, self.lexicons = self.some(["de", "us"]), self.some(["er1"]), self.some(["lr1"])
        self.vocabularies = self.some(["parts of speech", "cv2"])
        self.prefix = self.pick(["a", "a", "ann_", "T", "SPK"])
        self.numbers = count(self.pick([0, 1, 98]))
        self.slots, self.ids, self.types = [], [], {}

    def pick(self, values):
        return self.draw(st.sampled_from(values))

    def some(self, values):
        return self.draw(st.lists(st.sampled_from(values), unique=True))

    def times(self, most):
        return range(self.draw(st.integers(0, most)))

    def optional(self, **choices):
        """Some of the attributes, each drawn from its strategy or list."""
        return {
            name: self.pick(values) if isinstance(values, list) else self.draw(values)
            for name, values in choices.items()
            if values != [] and self.draw(st.integers(0, 2)) == 2
        }

    def root(self, unsorted):
        tiers = self.tiers()
        slots = [slot for _, slot in sorted(self.slots, key=lambda pair: pair[0])]
        return E.ANNOTATION_DOCUMENT(
            {LOCATION: f"http://www.mpi.nl/tools/elan/EAFv{self.version}.xsd"},
            *(E.LICENSE(self.draw(_values), self.optional(LICENSE_URL=_urls)) for _ in self.times(2 * self.modern)),
            self.header(),
            E.TIME_ORDER(*(self.draw(st.permutations(slots)) if unsorted else slots)),
            *self.draw(st.permutations(tiers)),
            *self.types.values(),
            *(E.LOCALE(self.optional(COUNTRY_CODE=["DE"], VARIANT=_values), LANGUAGE_CODE=c) for c in self.locales),
            *(E.LANGUAGE(self.optional(LANG_DEF=_urls, LANG_LABEL=_values), LANG_ID=c) for c in self.languages),
            *(E.CONSTRAINT(DESCRIPTION="How parts relate", STEREOTYPE=each) for each in STEREOTYPES),
            *map(self.vocabulary, self.vocabularies),
            *(
                E.LEXICON_REF(LEX_REF_ID=each, NAME="n", TYPE="t", URL="u", LEXICON_ID="i", LEXICON_NAME="Wörter")
                for each in self.lexicons
            ),
            *(self.links(n) for n in self.times(2 * bool(self.version == "3.0" and self.ids))),
            *(E.EXTERNAL_REF(EXT_REF_ID=each, TYPE="iso12620", VALUE=self.draw(_urls)) for each in self.externals),
            AUTHOR=self.draw(_values),
            DATE=self.pick(["2020-02-29T10:00:00+01:00", "1999-12-31T23:59:59.500Z", "2011-01-01T00:00:00"]),
            FORMAT=self.version,
            VERSION=self.version,
        )

    def header(self):
        origins = ["0", "1500", "-20"]
        media = [
            E.MEDIA_DESCRIPTOR(
                self.optional(RELATIVE_MEDIA_URL=_urls, TIME_ORIGIN=origins, EXTRACTED_FROM=_urls),
                MEDIA_URL=self.draw(_urls),
                MIME_TYPE=self.draw(_mime_types),
            )
            for _ in self.times(2)
        ]
        linked = [
            E.LINKED_FILE_DESCRIPTOR(
                self.optional(TIME_ORIGIN=origins), LINK_URL=self.draw(_urls), MIME_TYPE="text/csv"
            )
            for _ in self.times(1)
        ]
        properties = [E.PROPERTY(self.draw(_values), self.optional(NAME=_values)) for _ in self.times(2)]
        properties.insert(self.pick([0, 2]), E.PROPERTY(str(next(self.numbers)), NAME="lastUsedAnnotationId"))
        return E.HEADER(self.optional(MEDIA_FILE=_urls, TIME_UNITS=["milliseconds"]), *media, *linked, *properties)

    def tiers(self):
        """Each tier comes with its annotations as (id, slots), where a slot is (place in time, element)."""
        made = []
        for name in self.draw(st.lists(_names, min_size=1, max_size=6, unique=True)):
            parent, above, is_symbolic = self.pick([*made[-1:], (None, [], False), *made])
            stereotype = None if parent is None else self.pick(STEREOTYPES[2:] if is_symbolic else STEREOTYPES)
            tier = E.TIER(
                self.optional(PARTICIPANT=_speakers, ANNOTATOR=_speakers, DEFAULT_LOCALE=self.locales),
                self.optional(LANG_REF=self.languages, EXT_REF=self.externals if self.version == "3.0" else []),
                {} if parent is None else {"PARENT_REF": parent.get("TIER_ID")},
                TIER_ID=name,
                LINGUISTIC_TYPE_REF=self.type(stereotype),
            )
            if stereotype in STEREOTYPES[2:]:
                own = [each for name, _ in above for each in self.references(tier, name, stereotype)]
            else:
                pairs = self.spans() if parent is None else [p for _, s in above for p in self.parts(*s, stereotype)]
                own = [self.aligned(tier, *pair) for pair in pairs]
            if self.draw(st.integers(0, 3)) == 3:
                tier[:] = self.draw(st.permutations(list(tier)))
            made.append((tier, own, stereotype in STEREOTYPES[2:]))
        for _ in self.times(1):
            self.slot(self.pick([0, 777]), self.draw(st.booleans()))
        return [tier for tier, _, _ in made]

    def type(self, stereotype):
        name = self.pick(["default-lt", 'Wörter & "mehr"', "gesture"]) + (f" {stereotype}" if stereotype else "")
        if name not in self.types:
            self.types[name] = E.LINGUISTIC_TYPE(
                {"CONSTRAINTS": stereotype} if stereotype else {},
                self.optional(CONTROLLED_VOCABULARY_REF=self.vocabularies, EXT_REF=self.externals),
                self.optional(LEXICON_REF=self.lexicons, GRAPHIC_REFERENCES=["false"]),
                LINGUISTIC_TYPE_ID=name,
                TIME_ALIGNABLE=str(stereotype not in STEREOTYPES[2:]).lower(),
            )
        return name

    def slot(self, time, timed=True):
        element = E.TIME_SLOT({"TIME_VALUE": str(time)} if timed else {}, TIME_SLOT_ID=f"ts{len(self.slots) + 1}")
        self.slots.append((time, element))
        return time, element

    def spans(self):
        time, pairs = self.pick([0, 1001, 1200500]), []
        for _ in range(self.pick([2, 1, 3, 0])):
            start = max(0, time + self.pick([0, 0, 250, 1001, -500]))
            time = start + self.pick([1000, 2000, 333, 1])
            pairs.append((self.slot(start), self.slot(time)))
        return pairs

    def parts(self, start, end, stereotype):
        if self.draw(st.integers(0, 3)) == 3:
            return []
        timed = all(slot.get("TIME_VALUE") for _, slot in (start, end))
        inside = range(start[0] + 1, end[0])
        cuts = sorted(self.draw(st.sets(st.sampled_from(inside), max_size=3))) if inside else []
        if stereotype == "Time_Subdivision":
            return list(pairwise([start, *(self.slot(cut, self.draw(st.booleans())) for cut in cuts), end]))
        pairs = [pair for pair in pairwise([start[0], *cuts, end[0]]) if timed and not self.draw(st.booleans())]
        return [(self.slot(first), self.slot(last)) for first, last in pairs]

    def aligned(self, tier, start, end):
        slots = {"TIME_SLOT_REF1": start[1].get("TIME_SLOT_ID"), "TIME_SLOT_REF2": end[1].get("TIME_SLOT_ID")}
        return self.annotation(tier, "ALIGNABLE_ANNOTATION", slots), (start, end)

    def references(self, tier, parent, stereotype):
        links = {"ANNOTATION_REF": parent}
        for _ in range(self.pick([2, 1, 3, 0] if stereotype == "Symbolic_Subdivision" else [1, 1, 0])):
            links["PREVIOUS_ANNOTATION"] = self.annotation(tier, "REF_ANNOTATION", links)
            yield links["PREVIOUS_ANNOTATION"], None

    def annotation(self, tier, kind, links):
        self.ids.append(f"{self.prefix}{next(self.numbers)}")
        entries = ["cveN", "cveV"] if self.languages and self.vocabularies else []
        detailed = self.draw(st.integers(0, 3)) == 3
        details = self.optional(EXT_REF=self.externals, LANG_REF=self.languages, CVE_REF=entries) if detailed else {}
        tier.append(
            E.ANNOTATION(E(kind, E.ANNOTATION_VALUE(self.draw(_values)), links, details, ANNOTATION_ID=self.ids[-1]))
        )
        return self.ids[-1]

    def vocabulary(self, name):
        if not self.modern:
            entries = [E.CV_ENTRY(self.draw(_values), self.optional(EXT_REF=self.externals)) for _ in self.times(2)]
            return E.CONTROLLED_VOCABULARY(self.optional(DESCRIPTION=_values), *entries, CV_ID=name)
        descriptions = [E.DESCRIPTION(self.draw(_values), LANG_REF=language) for language in self.languages]
        entries = [
            E.CV_ENTRY_ML(
                *(E.CVE_VALUE(value, self.optional(DESCRIPTION=_values), LANG_REF=each) for each in self.languages),
                CVE_ID=f"cve{value}",
            )
            for value in ("NV" if self.languages else "")
        ]
        return E.CONTROLLED_VOCABULARY(self.optional(EXT_REF=self.externals), *descriptions, *entries, CV_ID=name)

    def links(self, number):
        cross = E.CROSS_REF_LINK(
            self.draw(_values),
            self.optional(DIRECTIONALITY=["bidirectional"], LANG_REF=self.languages),
            REF_LINK_ID=f"cross{number}",
            REF1=self.pick(self.ids),
            REF2=self.pick(self.ids),
        )
        members = self.draw(st.lists(st.sampled_from([*self.ids, f"cross{number}"]), min_size=1, max_size=3))
        group = E.GROUP_REF_LINK(REF_LINK_ID=f"group{number}", REFS=" ".join(members))
        return E.REF_LINK_SET(self.optional(LINK_SET_NAME=_values), cross, group, LINK_SET_ID=f"set{number}")
