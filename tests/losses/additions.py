"""All that the ODD lets one add to a transcript, read from its RELAX NG schema, and a sample of what tei_all adds."""

from collections import deque
from copy import deepcopy
from dataclasses import dataclass
from functools import cache

from lxml import etree

from tests.support.environment import PROJECT

TEI = "{http://www.tei-c.org/ns/1.0}"
RNG = "{http://relaxng.org/ns/structure/1.0}"
XML = "{http://www.w3.org/XML/1998/namespace}"
WORD = "quince"
VALUE = "medlar"

_HEADER = """<teiHeader><fileDesc><titleStmt><title>Jam</title></titleStmt><publicationStmt><p/></publicationStmt>
<notesStmt><note type="property" n="kitchen">small</note></notesStmt><sourceDesc><recordingStmt><recording type="audio">
<media url="jam.wav" mimeType="audio/wav"/></recording></recordingStmt></sourceDesc></fileDesc>
<encodingDesc>{declarations}</encodingDesc><profileDesc><langUsage><language ident="en"/></langUsage><particDesc>
<person xml:id="ida" n="IDA"/><person xml:id="ben" n="BEN"/></particDesc></profileDesc></teiHeader>"""

_DECLARATIONS = """<appInfo><application ident="tei-spoken" version="1"><label>tei-spoken TEI format</label>
<desc type="source-format">{origin}</desc></application></appInfo><classDecl><taxonomy xml:id="tiers"><desc>Tiers</desc>
<category xml:id="tier1" n="IDA" corresp="#ida"><catDesc><term type="role">speech</term></catDesc></category>
<category xml:id="tier2" n="BEN" corresp="#ben"><catDesc><term type="role">speech</term></catDesc></category>
<category xml:id="tier3" n="mood" corresp="#ida"><catDesc><term type="role">annotation</term>
<term type="relation">association</term><ptr type="parent" target="#tier1"/></catDesc></category>
<category xml:id="tier4" n="noise"><catDesc><term type="role">incident</term></catDesc></category>
</taxonomy></classDecl>"""

_TEXT = """<text><timeline unit="s"><when xml:id="T0"/><when xml:id="T1" interval="1" since="#T0"/>
<when xml:id="T2" interval="2" since="#T0"/><when xml:id="T3" interval="3" since="#T0"/>
<when xml:id="T4" interval="4" since="#T0"/><when xml:id="T5" interval="5" since="#T0"/>
<when xml:id="T6" interval="6" since="#T0"/><when xml:id="T7" interval="7" since="#T0"/></timeline><body>
<annotationBlock who="#ida" start="#T1" end="#T4"{ana[1]}><u xml:id="u1">we stir the jam</u>
<spanGrp type="mood"{ana[3]}><span from="#u1" to="#u1">calm</span></spanGrp></annotationBlock>
<annotationBlock who="#ben" start="#T4" end="#T5"{ana[2]}><u xml:id="u2"><seg xml:id="s1"><w xml:id="w1">not</w>
<w xml:id="w2">yet</w><pc xml:id="p1">.</pc></seg></u></annotationBlock>
<incident start="#T6" end="#T7"{ana[4]}><desc>lid falls</desc></incident></body></text>"""


def transcript(origin):
    """TEI of our form that names this format as its source, or with None, TEI of somebody else's."""
    declarations = _DECLARATIONS.format(origin=origin) if origin else "<p/>"
    ana = [f' ana="#tier{number}"' if origin else "" for number in range(5)]
    header, text = _HEADER.format(declarations=declarations), _TEXT.format(ana=ana)
    return etree.fromstring(f'<TEI xmlns="{TEI[1:-1]}">{header}{text}</TEI>')


# Where each is put, and what. Our ODD leaves the header open, and has none of these in the text.
FROM_TEI_ALL = [
    ("titleStmt", "<title>quince</title>"),
    ("titleStmt", "<author>quince</author>"),
    ("titleStmt", "<funder>quince</funder>"),
    ("titleStmt", "<respStmt><resp>checked</resp><name>quince</name></respStmt>"),
    ("title", "<foreign>quince</foreign>"),
    ("notesStmt", "<note>quince</note>"),
    ("recording", "<equipment><p>quince</p></equipment>"),
    ("recording", '<date when="2021-09-30"/>'),
    ("recording", '<media url="quince.mp4" mimeType="video/mp4"/>'),
    ("media", "<desc>quince</desc>"),
    ("encodingDesc", "<projectDesc><p>quince</p></projectDesc>"),
    ("encodingDesc", "<editorialDecl><p>quince</p></editorialDecl>"),
    ("encodingDesc", '<transcriptionDesc ident="quince" version="2"/>'),
    ("encodingDesc", '<appInfo><application ident="quince" version="1"><label>q</label></application></appInfo>'),
    ("profileDesc", '<creation><date when="2021-09-30"/></creation>'),
    ("profileDesc", "<settingDesc><setting><activity>quince</activity></setting></settingDesc>"),
    ("profileDesc", "<settingDesc><setting><locale>quince</locale></setting></settingDesc>"),
    ("profileDesc", "<settingDesc><place><placeName>quince</placeName></place></settingDesc>"),
    ("profileDesc", "<textClass><keywords><term>quince</term></keywords></textClass>"),
    ("langUsage", '<language ident="cy">quince</language>'),
    ("particDesc", '<person n="QUI"/>'),
    ("particDesc", '<personGrp n="quince"/>'),
    ("person", "<persName><forename>quince</forename></persName>"),
    ("person", "<occupation>quince</occupation>"),
    ("person", '<birth when="1950"/>'),
    ("person", "<age>71</age>"),
    ("person", "<note>quince</note>"),
    ("person", '<langKnowledge><langKnown tag="cy" level="L2"/></langKnowledge>'),
    ("teiHeader", "<revisionDesc><change>quince</change></revisionDesc>"),
    ("teiHeader", '<xenoData><about xmlns="urn:example">quince</about></xenoData>'),
    ("text", "<back><p>quince</p></back>"),
    ("body", "<p>quince</p>"),
    ("body", "<stage>quince</stage>"),
    ("body", '<milestone unit="tape"/>'),
    ("body", '<interpGrp><interp type="quince"/></interpGrp>'),
    ("TEI", '<facsimile><graphic url="quince.png"/></facsimile>'),
    *(("u", f"<{name}>quince</{name}>") for name in ("persName", "q", "soCalled", "distinct", "supplied", "phr")),
    ("u", '<ptr target="#w1"/>'),
    ("u", "<lb/>"),
    ("u", '<date when="2021-09-30">quince</date>'),
    ("w", "<damage>quince</damage>"),
    ("span", "<term>quince</term>"),
    ("desc", "<name>quince</name>"),
]

_HEADER_ATTRIBUTES = {
    "title": ["type", "xml:lang"],
    "note": ["resp", "xml:lang"],
    "recording": ["n", "dur"],
    "media": ["rend"],
    "language": ["usage"],
    "person": ["role", "age", "sex", "sameAs"],
}

_VALUES = {
    **{"who": "#ben", "toWhom": "#ben", "resp": "#ben", "since": "#T1", "origin": "#T0", "xml:lang": "cy"},
    **{"start": "#T2", "from": "#T2", "synch": "#T2", "end": "#T3", "to": "#T3", "dur": "PT0.7S", "usage": "7"},
    **{"sex": "1", "sameAs": "#ben", "xml:id": "added", "xml:base": "more/", "join": "both"},
}
_BY_TYPE = {"anyURI": "#w2", "double": "0.7", "time": "00:00:07", "boolean": "true", "language": "cy"}
_BY_TYPE |= {"duration": "PT0.7S", "nonNegativeInteger": "7", "integer": "7", "decimal": "0.7", "date": "2021-09-30"}


@dataclass(frozen=True)
class Kind:
    """What the schema says of an element. Each attribute has a legal value."""

    children: tuple[str, ...]
    attributes: dict[str, str]
    required: tuple[str, ...]
    has_text: bool


@cache
def grammar():
    schema = etree.parse(PROJECT / "odd/tei-spoken.rng").getroot()
    defined = {each.get("name"): each for each in schema.iter(RNG + "define")}

    def patterns(parent, optional=False):
        for each in parent.iterchildren(RNG + "*"):
            name = etree.QName(each).localname
            if name == "ref":
                yield from patterns(defined[each.get("name")], optional)
            elif name in ("element", "attribute", "text", "data", "value"):
                yield name, each, optional
            else:
                yield from patterns(each, optional or name in ("optional", "zeroOrMore", "choice"))

    def value(attribute):
        name, found, _ = next(patterns(attribute), ("text", None, None))
        usual = found.text if name == "value" else _BY_TYPE.get(found.get("type"), VALUE) if name == "data" else VALUE
        return _VALUES.get(attribute.get("name"), usual)

    def kind(element):
        found = [(name, each, optional) for name, each, optional in patterns(element) if each.get("ns") is None]
        attributes = [(each, optional) for name, each, optional in found if name == "attribute" and each.get("name")]
        return Kind(
            tuple(dict.fromkeys(each.get("name") for name, each, _ in found if name == "element" and each.get("name"))),
            {each.get("name"): value(each) for each, _ in attributes},
            tuple(each.get("name") for each, optional in attributes if not optional),
            any(name == "text" for name, _, _ in found),
        )

    return {each.get("name"): kind(each) for each in schema.iter(RNG + "element") if each.get("name")}


@dataclass(frozen=True)
class Addition:
    """The first element of the name ``place``, or what is added at its end, which may lie within further elements."""

    place: str
    within: tuple[str, ...] = ()
    name: str | None = None
    markup: str | None = None

    def __str__(self):
        return "/".join((self.place, *self.within, *filter(None, [self.name])))

    def prepare(self, tei):
        """Adds the elements round it, and gives the one that is to hold it."""
        parent = tei if self.place == "TEI" else _find(tei, self.place)
        for name in self.within:
            parent = _append(parent, _new(name))
        return parent

    def add(self, parent):
        if self.markup:
            return _append(parent, etree.fromstring(f'<x xmlns="{TEI[1:-1]}">{self.markup}</x>')[0])
        return _append(parent, _new(self.name, filled=True))

    def attributes(self):
        if self.markup:
            return {}
        if self.place in _HEADER_ATTRIBUTES and not self.name:
            return {name: _VALUES.get(name, VALUE) for name in _HEADER_ATTRIBUTES[self.place]}
        return grammar()[self.name or self.place].attributes


def _find(tei, name):
    """The second ``when`` has a time, and the ``desc`` that is wanted is the event's."""
    found = list(tei.iter(TEI + name))
    return found[1] if name == "when" else found[-1] if name == "desc" else found[0]


def _new(name, filled=False):
    kind, element = grammar()[name], etree.Element(TEI + name)
    for attribute in kind.required:
        set_attribute(element, attribute, kind.attributes[attribute])
    if name == "shift":  # Without these it says that all is normal, as it was before.
        element.attrib.update({"feature": "tempo", "new": WORD})
    elif filled and kind.has_text:
        element.text = WORD
    elif filled and (inner := next((each for each in ("span", "desc", "seg", "u") if each in kind.children), None)):
        element.append(_new(inner, filled=True))
    return element


def _append(parent, element):
    if parent.tag in (TEI + "u", TEI + "span", TEI + "desc", TEI + "title") and parent.text and not len(parent):
        parent.text += " "
    parent.append(element)
    return element


def set_attribute(element, name, value):
    element.set(name.replace("xml:", XML), value)


def has_attribute(element, name):
    return name.replace("xml:", XML) in element.attrib


def changed(tei, element, attributes):
    """A copy of the transcript in which the element has further attributes."""
    copy = deepcopy(tei)
    (twin,) = copy.getroottree().xpath(tei.getroottree().getpath(element))
    for name, value in attributes.items():
        set_attribute(twin, name, value)
    return copy


@cache
def additions():
    """Each element of the transcript, each that it may hold, and by the shortest way each that only others may hold."""
    kinds = grammar()
    present = ["TEI", *dict.fromkeys(etree.QName(each).localname for each in transcript(None)[1].iter())]
    found = [Addition(place) for place in (*present, *_HEADER_ATTRIBUTES)]
    waiting = deque(Addition(place, (), name) for place in present for name in kinds[place].children)
    reached = {*present, "teiHeader", *(each.name for each in waiting)}
    while waiting:
        each = waiting.popleft()
        if each.name not in ("teiHeader", "TEI", "text", "body"):
            found.append(each)
            new = [name for name in kinds[each.name].children if name not in reached]
            waiting.extend(Addition(each.place, (*each.within, each.name), name) for name in new)
            reached.update(new)
    sample = [Addition(place, (), etree.fromstring(markup).tag, markup) for place, markup in FROM_TEI_ALL]
    return (*found, *sample)
