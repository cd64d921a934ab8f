"""Small invented files, and the two conversions."""

from lxml import etree

import tei_spoken
from tests.support.schemas import NS, parse

TIMELINE = "".join(f'<tli id="T{n}" time="{n}"/>' for n in range(5))


def speaker(id="S", name="Lea", sex="u", languages="<languages-used/><l1/><l2/>", fields="", comment=""):
    return f"""<speaker id="{id}"><abbreviation>{name}</abbreviation><sex value="{sex}"/>{languages}
      <ud-speaker-information>{fields}</ud-speaker-information><comment>{comment}</comment></speaker>"""


def tier(*events, id="TIE0", attributes='speaker="S" category="v" type="t"'):
    """An event is (start, end, text), with the numbers of its timeline items, or its markup."""
    content = "".join(e if isinstance(e, str) else '<event start="T{}" end="T{}">{}</event>'.format(*e) for e in events)
    return f'<tier id="{id}" {attributes}>{content}</tier>'


def exb(*tiers, timeline=TIMELINE, speakers=None):
    return f"""<basic-transcription><head><meta-information><project-name>Harbour</project-name>
      <transcription-name>Ferry</transcription-name><referenced-file url="ferry.wav"/>
      <ud-meta-information><ud-information attribute-name="Place">Pier 3</ud-information></ud-meta-information>
      <comment>windy</comment><transcription-convention>HIAT (simplified)</transcription-convention></meta-information>
      <speakertable>{speakers or speaker()}</speakertable></head>
      <basic-body><common-timeline>{timeline}</common-timeline>{"".join(tiers)}</basic-body>
      </basic-transcription>""".encode()


def read(data, **options):
    return parse(tei_spoken.convert(data, **options).text)


def write(tei, **options):
    return tei_spoken.convert(etree.tostring(tei), "exmaralda", **options).text.encode()


def find(tree, path):
    return tree.xpath(path, namespaces=NS)


def codes(result):
    return {message.code for message in result.messages}


def without_xenodata(tei):
    for element in find(tei, "//tei:xenoData"):
        element.getparent().remove(element)
    return tei


def events(data):
    """For each tier, its events as (place of the start, place of the end, text)."""
    root = parse(data)
    places = {point.get("id"): place for place, point in enumerate(root.iter("tli"))}
    return [
        [(places[e.get("start")], places[e.get("end")], "".join(e.xpath("text()"))) for e in each.iter("event")]
        for each in root.iter("tier")
    ]


def assert_loadable(data):
    """The editor's unwritten rules: time runs forwards, and so does each event, with no overlap in a tier."""
    times = [float(time) for time in parse(data).xpath("//tli/@time")]
    assert times == sorted(times)
    for each in events(data):
        assert all(start < end for start, end, _ in each)
        assert all(this[1] <= following[0] for this, following in zip(each, each[1:], strict=False))
