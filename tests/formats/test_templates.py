"""A project's template has no tiers yet. It gives valid TEI, and comes back."""

import pytest

import tei_spoken
from tests.formats.elan.files import eaf
from tests.formats.exmaralda.files import exb
from tests.support.schemas import assert_valid_tei

TEMPLATES = {
    "elan": (eaf("", header='<PROPERTY NAME="place">Pier 3</PROPERTY>'), 'TIME_VALUE="3000"'),
    "exmaralda": (exb(), "<abbreviation>Lea</abbreviation>"),
    "praat": (b'File type = "ooTextFile"\nObject class = "TextGrid"\n\n0.5\n2.5\n<absent>\n', "xmin = 0.5"),
}


@pytest.mark.parametrize("format", TEMPLATES)
def test_a_file_without_tiers_comes_back(format):
    source, kept = TEMPLATES[format]
    tei = tei_spoken.convert(source)
    back = tei_spoken.convert(tei.text.encode(), format)
    assert kept in back.text and not tei.messages and not back.messages
    assert tei_spoken.diff(source, back.text.encode()).same
    assert_valid_tei(tei.text)
