"""The main tier of CHAT."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.strategies.conventions import in_events
from tests.support.environment import corpus, shared

from .files import events, exported, find, parsed, said

PIECES = [
    *"ab0 <>[]()&+-~@:^.?!,⌈⌋°↗$",
    *("(.)", "(2.)", "(1:05.2)", "xxx", "xx", "www", "&=coughs", "&*DAD:ja", "&-um", "&+fr", "(a)bout", "wa@c"),
    *("@s:deu", "[/]", "[//]", "[?]", "[>1]", "[*]", "+...", "+//?"),
    *("[: went]", "[* m]", "[= a b]", "[+ bch]", "[- deu]", "[^ door]", "&{l=hum", '+"/.', "+<", " ", " ", " "),
]


@settings(max_examples=settings().max_examples // 5)
@given(
    st.lists(
        in_events(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join)), min_size=20, max_size=30
    )
)
def test_any_text_comes_back(utterances):
    assert events(exported(parsed("chat", *utterances).text)) == [text for chain in utterances for text in chain]


def test_the_markup_of_a_line():
    result = parsed("chat", "<the big> [//] &-um (a)bout (..) xxx sinked [: sank] no: &=coughs (2.4) +...")
    assert not said(result, "unparsed")
    assert find(result, "//tei:u/tei:seg/@subtype") == ["trailing-off"]
    assert [each.xpath("string()") for each in find(result, "//tei:w")] == ["the", "big", "um", "about", "sinked", "no"]
    assert find(result, "//tei:w/@type | //tei:w/tei:seg/@type") == ["filler", "omitted", "lengthened"]
    assert find(result, "//tei:pause/@type | //tei:pause/@dur | //tei:gap/@reason") == [
        "medium",
        "incomprehensible",
        "PT2.4S",
    ]
    assert find(result, "//tei:vocal/tei:desc/text() | //tei:span/text()") == ["coughs", "//", "sank"]


@pytest.mark.parametrize("path", corpus("chat/*.cha"))
def test_parsing_does_not_change_what_comes_back(path):
    plain, result = (tei_spoken.convert(shared(path), convention=name) for name in ("none", "chat"))
    assert (
        tei_spoken.convert(result.text.encode(), "chat", strict=True).text
        == tei_spoken.convert(plain.text.encode(), "chat").text
    )
    assert "chatter-" not in path or not said(result, "unparsed")
