import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.strategies.conventions import GRAMMARS, in_events, noise
from tests.support.environment import corpus, shared
from tests.support.schemas import assert_valid_tei

from .files import events, exported, find, outlines, parsed, said

each_convention = pytest.mark.parametrize("convention", GRAMMARS)
# An example is a file of many utterances, as loading a table costs more than parsing one.
fewer = settings(max_examples=settings().max_examples // 5)


def chains(convention):
    texts = st.one_of(noise, GRAMMARS[convention].map(lambda pair: pair[0]))
    return st.lists(in_events(texts), min_size=10, max_size=15)


@each_convention
@fewer
@given(data=st.data())
def test_the_markup_is_the_structure_that_was_generated(convention, data):
    texts, expected = zip(*data.draw(st.lists(GRAMMARS[convention], min_size=10, max_size=15)), strict=True)
    result = parsed(convention, *texts)
    assert outlines(result) == list(expected)
    assert not said(result, "unparsed")


@each_convention
@fewer
@given(data=st.data())
def test_any_text_comes_back_in_its_events(convention, data):
    utterances = data.draw(chains(convention))
    result = exported(parsed(convention, *utterances).text)
    assert events(result) == [text for chain in utterances for text in chain]
    assert not [message for message in result.messages if message.level == "loss"]


@pytest.mark.sampled(3)
@each_convention
@fewer
@given(data=st.data())
def test_the_tei_is_valid(convention, data):
    assert_valid_tei(parsed(convention, *data.draw(chains(convention))).text)


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    "path", [*corpus("exmaralda/corpusservices-*.exb"), *corpus("exmaralda/*eckhams.exb"), *corpus("*/act-*")]
)
def test_real_files_parse_and_come_back(path):
    convention, least = ("gat", 0.95) if "act-" in path else ("hiat", 0.99)
    result = tei_spoken.convert(shared(path), convention=convention)
    assert 1 - len(said(result, "unparsed")) / len(find(result, "//tei:u[@source]")) >= least
    assert_valid_tei(result.text)
    assert tei_spoken.roundtrip(shared(path), convention=convention).verdict == "same"
