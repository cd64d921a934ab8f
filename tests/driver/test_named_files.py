"""A document reads only the files in its own folder, whatever links lie there."""

import pytest

import tei_spoken

STAND_OFF = '<maf xmlns="http://www.iso.org/ns/MAF" document="{}"><token from="0" to="5"/></maf>'


@pytest.fixture
def folder(tmp_path):
    (inside := tmp_path / "talks #1").mkdir()
    (tmp_path / "outer.txt").write_text("outer")
    (inside / "inner.txt").write_text("inner")
    (inside / "in.txt").symlink_to("inner.txt")
    (inside / "out.txt").symlink_to(tmp_path / "outer.txt")
    (inside / "up").symlink_to(tmp_path)
    return inside


@pytest.mark.parametrize("link", ["inner.txt", "in.txt"])
def test_a_file_in_the_folder_is_read(folder, link):
    (folder / "a.maf").write_text(STAND_OFF.format(link))
    result = tei_spoken.convert(folder / "a.maf", "maf")
    assert ">inner<" in result.text
    assert not [message for message in result.messages if message.level == "error"]


@pytest.mark.parametrize("link", ["out.txt", "up/outer.txt", "ou%74.txt", "../outer.txt", "%00"])
def test_a_link_that_leads_out_is_refused(folder, link):
    (folder / "a.maf").write_text(STAND_OFF.format(link))
    with pytest.raises(tei_spoken.InputError, match="not in or below the folder"):
        tei_spoken.convert(folder / "a.maf", "maf")


def test_a_document_may_be_linked_together_with_its_companion(folder, tmp_path):
    (folder / "a.maf").write_text(STAND_OFF.format("inner.txt"))
    (selection := tmp_path / "selection").mkdir()
    for name in ("a.maf", "inner.txt"):
        (selection / name).symlink_to(folder / name)
    assert ">inner<" in tei_spoken.convert(selection / "a.maf", "maf").text


def test_an_included_file_cannot_include_through_a_link(folder, tmp_path):
    include = '<include xmlns="http://www.w3.org/2001/XInclude" href="{}"/>'
    tei = 'xmlns="http://www.tei-c.org/ns/1.0"'
    (folder / "a.xml").write_text(f"<TEI {tei}><text><body>{include.format('div.xml')}</body></text></TEI>")
    (folder / "div.xml").write_text(f"<div {tei}>{include.format('u.xml')}</div>")
    (folder / "u.xml").write_text(f"<u {tei}>ferry</u>")
    assert "ferry" in tei_spoken.convert(folder / "a.xml", "csv").text
    (folder / "u.xml").rename(tmp_path / "u.xml")
    (folder / "u.xml").symlink_to(tmp_path / "u.xml")
    with pytest.raises(tei_spoken.InputError, match=r"u\.xml"):
        tei_spoken.convert(folder / "a.xml", "csv")
