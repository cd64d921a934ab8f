"""The page of a MAF document, in a browser."""

from tests.strategies.lattice import maf


def test_a_lattice_is_drawn_and_markup_stays_text(show):
    edge = '<transition source="a" target="b"><wordForm tokens="#t" lemma="{}"/></transition>'.format
    document = maf(f'<token xml:id="t">&lt;b>Kai</token><fsm init="a" final="b">{edge("quay")}{edge("name")}</fsm>')
    page = show(document.encode(), recording=False)
    assert all(lemma in page.locator("svg").first.text_content() for lemma in ("quay", "name"))
    assert "<b>Kai" in page.locator("body").text_content()
