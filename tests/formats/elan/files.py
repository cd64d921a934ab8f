"""Small EAF files, and the steps that the ELAN tests share."""

from collections import Counter

from lxml import etree

import tei_spoken
from tests.oracles.elan import view
from tests.strategies.elan import STEREOTYPES
from tests.support.schemas import NS, assert_valid, parse


def eaf(tiers, slots=(0, 1000, 2000, 3000), header="", declarations="", version="3.0", date="2020-01-01T00:00:00Z"):
    """A file with the slots ts1, ts2 and so on, and with a type named after each stereotype, and the type `top`."""
    values = ("" if time is None else f'TIME_VALUE="{time}"' for time in slots)
    order = "".join(f'<TIME_SLOT TIME_SLOT_ID="ts{n}" {value}/>' for n, value in enumerate(values, 1))
    types = "".join(f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{each}" CONSTRAINTS="{each}"/>' for each in STEREOTYPES)
    constraints = "".join(f'<CONSTRAINT STEREOTYPE="{each}"/>' for each in STEREOTYPES)
    return f"""<ANNOTATION_DOCUMENT AUTHOR="" DATE="{date}" FORMAT="{version}" VERSION="{version}">
        <HEADER>{header}</HEADER><TIME_ORDER>{order}</TIME_ORDER>{tiers}
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="top"/>{types}{constraints}{declarations}</ANNOTATION_DOCUMENT>""".encode()


def tier(name, *annotations, type="top", parent=None, more=""):
    more += f' PARENT_REF="{parent}"' if parent else ""
    return f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="{type}" {more}>{"".join(annotations)}</TIER>'


def aligned(name, start, end, text, more=""):
    return _annotation("ALIGNABLE", name, f'TIME_SLOT_REF1="ts{start}" TIME_SLOT_REF2="ts{end}" {more}', text)


def referring(name, parent, text, previous=None, more=""):
    more += f' PREVIOUS_ANNOTATION="{previous}"' if previous else ""
    return _annotation("REF", name, f'ANNOTATION_REF="{parent}" {more}', text)


def _annotation(kind, name, attributes, text):
    return f"""<ANNOTATION><{kind}_ANNOTATION ANNOTATION_ID="{name}" {attributes}>
        <ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></{kind}_ANNOTATION></ANNOTATION>"""


def read(data):
    return parse(tei_spoken.convert(data).text)


def write(tei):
    return tei_spoken.convert(etree.tostring(tei), "elan").text.encode()


def find(element, path):
    return element.xpath(path, namespaces=NS)


def codes(*results):
    return {message.code for result in results for message in result.messages if message.level != "info"}


def contents(data):
    """The view of a file, whatever the order of annotations within a tier."""
    return [each._replace(annotations=Counter(each.annotations)) for each in view(data)]


def texts(data):
    return Counter(value.text or "" for value in parse(data).iter("ANNOTATION_VALUE"))


def assert_valid_eaf(data):
    """No schema older than 2.7 is at hand, and that one takes the older files."""
    assert_valid(data, f"EAFv{max(parse(data).get('VERSION'), '2.7')}.xsd")
