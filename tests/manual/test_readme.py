"""The README is the way into the whole manual."""

import re

from tests.support.environment import PROJECT

from .pages import PAGES


def linked(page):
    files = re.findall(r"\]\(([^)#:]+\.md)[)#]", page.read_text("utf-8"))
    return {(page.parent / file).resolve() for file in files}.intersection(PAGES)


def test_every_page_is_at_most_two_clicks_from_the_readme():
    readme = PROJECT / "README.md"
    near = linked(readme)
    assert set(PAGES) - near.union([readme], *map(linked, near)) == set()
