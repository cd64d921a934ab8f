"""The page of each convention shows the markup that its example gets."""

import re

import pytest

import tei_spoken

from .pages import DOCS, blocks, matches


@pytest.mark.parametrize("name", ["hiat", "gat", "cgat", "dt", "chat", "jefferson", "generic"])
def test_the_example_of_a_convention(name):
    page = DOCS / f"reference/conventions/{name}.md"
    typed = re.search("The invented utterance `(.*?)`", page.read_text("utf-8"))[1]
    tei = tei_spoken.convert(f'speaker,start,end,text\nLea,0.5,3.5,"{typed}"\n'.encode(), from_="csv", convention=name)
    markup = re.sub(' xml:id="[^"]*"', "", re.search("<u [^>]*>(.*)</u>", tei.text)[1])
    assert matches(blocks(page)[0].text, markup), markup
