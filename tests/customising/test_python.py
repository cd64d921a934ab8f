"""Results as bytes, trees and sources, and the types of the interface."""

import inspect
import shutil
import typing

import pytest
from lxml import etree

import tei_spoken
from tei_spoken import lattices

from .files import EXAMPLES, HARBOUR


def test_a_result_has_bytes_and_a_tree():
    result = tei_spoken.convert(HARBOUR)
    assert result.bytes == result.text.encode()
    assert result.tree.findtext(".//{*}u") == "Da kommt die Fähre."


def test_a_result_that_is_not_xml_has_no_tree():
    with pytest.raises(tei_spoken.UsageError, match="not-xml"):
        tei_spoken.convert(HARBOUR, "srt").tree.getroot()


def test_every_function_takes_a_result():
    tei, maf = tei_spoken.convert(HARBOUR), tei_spoken.convert(HARBOUR, "maf")
    assert tei_spoken.convert(tei, "srt").text == tei_spoken.convert(HARBOUR, "srt").text
    assert tei_spoken.validate(tei).valid
    assert tei_spoken.inspect(tei_spoken.convert(tei, "wavesurfer")).format == "wavesurfer"
    assert tei_spoken.diff(HARBOUR, tei_spoken.convert(tei, "elan")).same
    assert tei_spoken.roundtrip(tei).same
    assert "</w>" in tei_spoken.merge(tei, maf).text
    assert lattices.count(lattices.expand(maf)) == 1


def test_a_schema_may_be_a_tree():
    schema = etree.parse(EXAMPLES / "tokenised.odd")
    assert {each.code for each in tei_spoken.validate(tei_spoken.convert(HARBOUR), schema=schema).problems} >= {
        "untokenised"
    }


def test_a_result_brings_its_companions():
    standoff = tei_spoken.convert(HARBOUR, "maf-standoff")
    assert "Fähre" not in standoff.text
    assert "\tFähre\t" in tei_spoken.convert(standoff, "conllu").text


def test_a_result_of_a_result_is_not_written_over_the_first_source(tmp_path):
    source = shutil.copy(HARBOUR, tmp_path)
    with pytest.raises(tei_spoken.UsageError, match="output-is-input"):
        tei_spoken.convert(tei_spoken.convert(source), "elan").write(source)


PUBLIC = [getattr(module, name) for module in (tei_spoken, lattices) for name in module.__all__]


@pytest.mark.parametrize("thing", PUBLIC, ids=lambda thing: thing.__name__)
def test_type_hints_resolve(thing):
    members = [getattr(each, "fget", each) for each in vars(thing).values()] if inspect.isclass(thing) else [thing]
    for each in (thing, *filter(inspect.isfunction, members)):
        assert set(typing.get_type_hints(each)) >= set(each.__annotations__)


def test_the_hints_of_a_result_mean_the_types_and_not_its_members():
    assert typing.get_args(typing.get_type_hints(tei_spoken.Result)["companions"]) == (str, bytes)
