"""An utterance that was corrected while its tier of words was not. No target may drop either in silence."""

import pytest

from tests.support.corrections import corrected_without_its_words
from tests.support.timed_text import convert


@pytest.mark.parametrize(("target", "code"), [("folker", "lost-annotation"), ("stm", "lost-tier")])
def test_a_target_with_one_text_gets_the_correction_and_reports_the_words(target, code):
    result = convert(corrected_without_its_words(), target)
    assert "the ferry is late" in result.text and "fairy" not in result.text
    (lost,) = (message for message in result.messages if message.code == code)
    assert [place.text for place in lost.places] in (['tier "speech (segments)"'], ['u "the fairy is late"'])


def test_toolbox_gets_both():
    lines = convert(corrected_without_its_words(), "toolbox").text.splitlines()
    assert {r"\ut the ferry is late", r"\tx the fairy is late"} <= set(lines)
