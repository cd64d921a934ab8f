"""The nine conversions among ELAN, EXMARaLDA and Praat, judged by the oracles, the schemas, pympi and Praat."""

import re
import warnings
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal

import parselmouth
import pympi
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from parselmouth.praat import call

import tei_spoken
from tests.formats.elan.files import assert_valid_eaf
from tests.oracles import elan, exmaralda, praat
from tests.oracles.model import Annotation, Tier
from tests.strategies import elan as elan_files
from tests.strategies import exmaralda as exmaralda_files
from tests.strategies import praat as praat_files
from tests.support.environment import PROJECT, corpus, shared
from tests.support.schemas import assert_valid, parse


def praat_view(data):
    """An unlabelled interval is a gap, but an unlabelled point is an annotation."""
    return [
        Tier(tier.name, None, None, [item for item in tier.items if item.text or tier.kind == "TextTier"])
        for tier in praat.document(data).tiers
    ]


VIEWS = {"elan": elan.view, "exmaralda": exmaralda.view, "praat": praat_view}
FILES = {"elan": elan_files, "exmaralda": exmaralda_files, "praat": praat_files}
REAL = [*corpus("elan/*.eaf"), *corpus("exmaralda/*.exb"), *corpus("praat/*.TextGrid")]
MILLISECOND = Decimal("0.001")


def with_line_ends(text, reported):
    return text.replace("\r\n", "\n").replace("\r", "\n") if "lost-carriage-return" in reported else text


def as_announced(annotation, reported):
    """An annotation with the changes that the report owns up to. Added spaces are ignored on both sides."""
    start, end, text = annotation
    if "time-out-of-range" in reported:
        start, end = (time and max(time, Decimal(0)) for time in (start, end))
    if "rounded-time" in reported:
        start, end = (time and time.quantize(MILLISECOND, ROUND_HALF_UP) for time in (start, end))
    if "widened-annotation" in reported and start is not None and start == end:
        end += MILLISECOND
    text = with_line_ends(text, reported)
    return Annotation(start, end, text.rstrip(" ") if "space-added" in reported else text)


def assert_same_annotations(before, after, reported):
    expected = [as_announced(each, reported) for each in before]
    found = [as_announced(each, reported & {"space-added"}) for each in after]
    assert Counter(a.text for a in found) == Counter(a.text for a in expected)
    if "instant-widened" in reported:
        # The instants of one time take a millisecond each, also from their neighbours.
        slack = len(expected) * MILLISECOND
        for each in (each for each in expected if None not in each):
            near = [a for a in found if a.text == each.text and None not in a]
            assert any(abs(a.start - each.start) <= slack and abs(a.end - each.end) <= slack for a in near)
        return
    for fields in (("start", "end"), ("start",), ("end",)):
        wanted, given_ = (
            Counter((a.text, *(getattr(a, field) for field in fields)) for a in each) for each in (expected, found)
        )
        missing = [key for key in wanted - given_ if None not in key or "estimated-time" not in reported]
        if "widened-annotation" in reported and "estimated-time" in reported:
            # An end moves by a millisecond where the estimated start comes too close to it.
            missing = [key for key in missing if fields != ("end",) or (key[0], key[1] + MILLISECOND) not in given_]
        assert not missing


def assert_differences_are_reported(before, after, reported):
    """Tier by tier in order. A target may gain a guessed speaker or parent, but may lose nothing unannounced."""
    if "lost-empty-annotation" in reported:
        before, after = (
            [tier._replace(annotations=[a for a in tier.annotations if a.text]) for tier in tiers]
            for tiers in (before, after)
        )
    remaining = list(after)
    for number, tier in enumerate(before, 1):
        kept, name = tier.annotations, with_line_ends(tier.name, reported)
        lanes = [remaining.pop(0)]
        while sum(len(lane.annotations) for lane in lanes) < len(kept) or (
            # A further tier may hold nothing but unlabelled points.
            len(remaining) > len(before) - number and remaining[0] == (f"{name} ({len(lanes) + 1})", None, None, [])
        ):
            lanes.append(remaining.pop(0))
        assert len(lanes) == 1 or reported & {"overlap-moved", "mixed-tier"}
        assert lanes[0].name == name or "tier-renamed" in reported
        assert all(lane.name.startswith(name) for lane in lanes)
        assert not tier.speaker or {lane.speaker for lane in lanes} == {tier.speaker} or "lost-speakers" in reported
        assert not tier.parent or lanes[0].parent == tier.parent or reported & {"lost-hierarchy", "tier-renamed"}
        assert_same_annotations(kept, [each for lane in lanes for each in lane.annotations], reported)
    assert not remaining


def words_by_tier(tiers):
    """A further tier counts with the one that it is named after."""
    named = ((re.sub(r" \(\d+\)$", "", tier.name), each.text) for tier in tiers for each in tier.annotations)
    return Counter((name, word) for name, text in named for word in re.findall(r"\w+", text))


def open_with_pympi(data, path):
    path.write_bytes(data)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pympi.Elan.Eaf(str(path))


def pympi_opens(data, path):
    """It insists on some attributes that the schema makes optional, such as LICENSE_URL."""
    try:
        return bool(open_with_pympi(data, path))
    except KeyError:
        return False


def assert_pympi_agrees(data, path):
    opened = open_with_pympi(data, path)
    tiers = elan.view(data)
    assert list(opened.get_tier_names()) == [tier.name for tier in tiers]
    for tier in tiers:
        aligned, referring, attributes, _ = opened.tiers[tier.name]
        assert (attributes.get("PARTICIPANT") or None) == tier.speaker
        if aligned:
            times = [[time and int(time * 1000) for time in each[:2]] for each in tier.annotations]
            assert [list(each[:2]) for each in opened.get_annotation_data_for_tier(tier.name)] == times
        values = [each[2] for each in aligned.values()] + [each[1] for each in referring.values()]
        assert Counter(values) == Counter(each.text for each in tier.annotations)


def assert_praat_agrees(data, path):
    path.write_bytes(data)
    grid = parselmouth.read(str(path))
    tiers = praat.document(data).tiers
    assert call(grid, "Get number of tiers") == len(tiers)
    for number, tier in enumerate(tiers, 1):
        kind, time = ("interval", "start time") if tier.kind == "IntervalTier" else ("point", "time")
        assert call(grid, "Get tier name", number) == tier.name
        assert call(grid, f"Get number of {kind}s", number) == len(tier.items)
        # Each call to Praat is slow, so a long tier is sampled.
        for position, item in list(enumerate(tier.items, 1))[:: len(tier.items) // 8 + 1]:
            assert call(grid, f"Get label of {kind}", number, position) == item.text
            assert call(grid, f"Get {time} of {kind}", number, position) == float(item.start)


def assert_valid_for(target, data):
    if target == "elan":
        assert_valid_eaf(data)
    elif target == "exmaralda":
        assert_valid(data, "basic-transcription.dtd")


def moved(annotation, seconds):
    start, end = (None if time is None else time + seconds for time in annotation[:2])
    return Annotation(start, end, annotation.text)


def check(data, source, target, folder):
    result = tei_spoken.convert(data, target)
    exported, reported = result.text.encode(), {message.code for message in result.messages}
    if target == "elan" and (source != "elan" or pympi_opens(data, folder / "in.eaf")):
        assert_pympi_agrees(exported, folder / "out.eaf")
        assert source == "elan" or not elan.faults(exported)
    elif target == "praat":
        assert_praat_agrees(exported, folder / "out.TextGrid")
    before, after = VIEWS[source](data), VIEWS[target](exported)
    if "wrong-parent-tier" in reported:
        before = [Tier(tier.name, tier.speaker, None, tier.annotations) for tier in before]
    if "offset-applied" in reported:
        offset = Decimal(parse(data).xpath("string(//MEDIA_DESCRIPTOR[1]/@TIME_ORIGIN)")) * MILLISECOND
        before = [tier._replace(annotations=[moved(each, offset) for each in tier.annotations]) for tier in before]
    if source == "exmaralda":
        # A speaker without an abbreviation has only an id, and ids may change.
        nameless = parse(data).xpath("//speaker[not(normalize-space(abbreviation))]/@id")
        before = [
            tier._replace(speaker=None) if (tier.speaker or "").strip() in (*nameless, "") else tier for tier in before
        ]
    if "word-events" in reported:
        # The values of one word are joined, so only the words of each tier can be compared.
        assert not words_by_tier(before) - words_by_tier(after)
    else:
        assert_differences_are_reported(before, after, reported)
    return exported


@pytest.mark.sampled(4)
@pytest.mark.parametrize("target", VIEWS)
@pytest.mark.parametrize("source", VIEWS)
@settings(max_examples=settings().max_examples * 3 // 5)
@given(choices=st.data())
def test_a_generated_file_differs_only_as_reported(source, target, choices, tmp_path_factory):
    check(choices.draw(FILES[source].documents()), source, target, tmp_path_factory.getbasetemp())


def test_a_dependent_tier_of_another_speaker_keeps_its_own(tmp_path):
    data = (PROJECT / "examples/harbour.eaf").read_text("utf-8")
    edited = re.sub(r'(<TIER [^>]*"Lea: English"[^>]*)PARTICIPANT="Lea"', r'\1PARTICIPANT="Ida"', data)
    tiers = exmaralda.view(check(edited.encode(), "elan", "exmaralda", tmp_path))
    assert [tier.speaker for tier in tiers[:2]] == ["Lea", "Ida"]


@pytest.mark.parametrize("source", VIEWS)
def test_a_generated_file_gives_valid_files(source):
    shared("schemas")

    @settings(max_examples=settings().max_examples * 2 // 5)
    @given(FILES[source].documents())
    def check_validity(data):
        for target in ("elan", "exmaralda"):
            assert_valid_for(target, tei_spoken.convert(data, target).text.encode())

    check_validity()


@pytest.mark.sampled(7)
@pytest.mark.parametrize("path", REAL)
def test_a_real_file_differs_only_as_reported(path, tmp_path):
    data, source = shared(path).read_bytes(), shared(path).parent.name
    # The tests of each format take the large files there and back; here one other target has to do.
    others = [target for target in VIEWS if target != source]
    for target in VIEWS if len(data) < 500_000 else [others[len(data) % 2]]:
        assert_valid_for(target, check(data, source, target, tmp_path))
