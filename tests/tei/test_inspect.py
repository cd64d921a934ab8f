from decimal import Decimal

from lxml import etree

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar

EXAMPLE = PROJECT / "examples/harbour.eaf"


def test_summary():
    summary = tei_spoken.inspect(EXAMPLE)
    assert (summary.format, summary.duration, summary.media) == ("elan", Decimal("6.1"), ("./harbour.wav",))
    assert [(speaker.name, speaker.guessed) for speaker in summary.speakers] == [("Lea", False), ("Tom", False)]
    assert [(tier.name, tier.role, tier.speaker, tier.parent, tier.annotations) for tier in summary.tiers[:3]] == [
        ("Lea", "speech", "Lea", None, 2),
        ("Lea: English", "annotation", "Lea", "Lea", 2),
        ("Tom", "speech", "Tom", None, 1),
    ]


def test_a_guess_is_marked_until_a_tier_map_settles_it(tmp_path):
    anonymous = etree.parse(EXAMPLE)
    etree.strip_attributes(anonymous, "PARTICIPANT")
    assert tei_spoken.inspect(anonymous).tiers[4].guessed == ("speaker",)
    (tmp_path / "map.xml").write_text('<tiers><tier name="Tom: gestures" speaker="Ann"/></tiers>')
    tier = tei_spoken.inspect(anonymous, tiers=tmp_path / "map.xml").tiers[4]
    assert (tier.speaker, tier.guessed) == ("Ann", ())


def test_a_file_without_times_has_no_duration():
    tree = etree.parse(EXAMPLE)
    etree.strip_attributes(tree, "TIME_VALUE")
    assert tei_spoken.inspect(tree).duration is None


def test_from_the_jar(tmp_path):
    tei_spoken.convert(EXAMPLE).write(tmp_path / "talk.xml")
    summary = etree.fromstring(run_jar("tei/inspect.xsl", f"-s:{tmp_path / 'talk.xml'}").encode())
    assert [int(tier.get("annotations")) for tier in summary.iter("{*}tier")] == [2, 2, 1, 1, 1, 1]
