"""A user's script over tei_spoken.lattices."""

from lxml import etree

import tei_spoken
from tei_spoken import lattices
from tests.compatibility.support import SOURCES, STORED, edited, xpath
from tests.oracles import lattice

MAF = SOURCES / "ambiguous.maf"


def test_lattices_are_expanded_and_simplified(tmp_path):
    readings = lattice.readings(MAF.read_text("utf-8"))
    lattices.expand(MAF).write(tmp_path / "global.maf")
    expanded = (tmp_path / "global.maf").read_text("utf-8")
    assert [etree.QName(each).localname for each in xpath(expanded, "/*/*")] == ["tagset", "fsm"]
    simplified = lattices.simplify(expanded.encode(), from_="maf")
    assert isinstance(simplified, tei_spoken.Result) and simplified.format == "maf"
    assert xpath(simplified.text, "/*/maf:wfAlt/*/@lemma") == ["rise", "rose"]
    assert lattice.readings(expanded) == lattice.readings(simplified.text) == readings


def test_lattices_are_counted_and_listed():
    assert (lattices.count(MAF), lattices.count(MAF, level="tokens")) == (4, 1)
    assert len(lattices.paths(MAF)) == 4 and len(lattices.paths(MAF, 3)) == 3
    assert {path[1] for path in lattices.paths(MAF)} == {"rose{rise pos=verb}", "rose{rose pos=noun}"}
    assert sorted(lattices.paths(SOURCES / "orchard.slf", level="tokens")) == [("die", "Leiter"), ("die", "Reiter")]


def test_lattices_are_compared():
    assert lattices.equal(MAF, STORED / "expanded.maf")
    verdict = lattices.equal(MAF, edited(MAF, "</wfAlt>", '<wordForm tokens="#t3" lemma="rosé"/></wfAlt>'))
    assert isinstance(verdict, lattices.Equality) and not verdict
    assert (verdict.only_in, verdict.level, verdict.messages) == ("second", "word-forms", ())
    assert "rose{rosé}" in verdict.reading
