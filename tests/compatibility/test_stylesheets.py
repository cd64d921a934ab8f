"""A user's stylesheet for each public mode, function, template and variable has the effect that it had."""

import re
from typing import NamedTuple

import pytest

import tei_spoken
from tests.compatibility.support import (
    SOURCES,
    STORED,
    STYLESHEETS,
    XSLT,
    edited,
    held,
    listed,
    rows,
    saxon,
    transform,
    xpath,
)
from tests.oracles import elan
from tests.support.saxon import run_jar

EAF = SOURCES / "orchard.eaf"


class Effect(NamedTuple):
    stylesheet: str
    source: str
    to: str
    adds: list[str]
    """Texts that the output has only with the stylesheet."""
    removes: list[str]
    """Texts that it has only without."""
    convention: str | None = None


EFFECTS = [
    Effect("modes/from-anvil", "orchard.anvil", "tei", [">Vera Lind (coder)<"], [">request<"]),
    Effect("modes/from-chat", "orchard.cha", "tei", [">Among trees in rows<"], ["A windy day"]),
    Effect("modes/from-elan", "orchard.eaf", "tei", ["ALLE SCHON?", "annotator-VL"], ["tractor", "Fetch the ladder."]),
    Effect("modes/from-exmaralda", "orchard.exb", "tei", ["ARE RIPE.", "part one"], ["tractor passes", "Leiter"]),
    Effect("modes/from-folker", "orchard.flk", "tei", [">coughs<"], ["hustet", "schon"]),
    Effect("modes/from-praat", "orchard.TextGrid", "tei", [">H% at 2.875<"], ["Alle schon?", "Hol die Leiter."]),
    Effect("modes/from-subtitles-srt", "orchard.srt", "tei", ["sind *reif*."], ["schon?"]),
    Effect("modes/from-subtitles-vtt", "orchard.vtt", "tei", ["sind *reif*."], ["schon?"]),
    Effect("modes/from-transcriber", "orchard.trs", "tei", [">heard from afar<"], ["tractor"]),
    Effect("modes/from-wavesurfer", "orchard.lab", "tei", ['n="numbers"', ">2: alle schon<"], []),
    Effect("modes/from-whisper", "orchard.json", "tei", ["[sind?]"], ["Danke fürs Zuschauen."]),
    Effect("modes/header", "orchard.eaf", "tei", [">The Orchard Archive<", 'n="ft@Ida"'], ["Free for teaching"]),
    Effect("modes/parse", "orchard.exb", "tei", ["Hol die Lei/ • die Leiter!"], [">Leiter</w>"], "hiat"),
    Effect("modes/read", "maf-tei.xml", "maf", [">!</token>"], ['lemma="rise"']),
    Effect("modes/render", "transcriber.xml", "elan", ["#tractor#"], ["from afar"]),
    Effect("modes/to-anvil", "anvil.xml", "anvil", [">3 tracks<"], ["pointing"]),
    Effect("modes/to-elan", "elan.xml", "elan", ['TIME_VALUE="25250"', ">eng: Fetch the ladder.<"], ["tractor"]),
    Effect("modes/to-exmaralda", "exmaralda.xml", "exmaralda", ["audio/orchard", "at 6.25", "RIPE"], ["tractor"]),
    Effect("modes/to-folker", "folker.xml", "folker", ['<pause duration="short"/>'], ["<breathe", '"0.40"']),
    Effect("modes/to-html", "elan.xml", "html", ["Ida: English has 2"], ["Fetch the ladder."]),
    Effect("modes/to-html-maf", "ambiguous.maf", "html", ['href="dictionary/rise"'], []),
    Effect("modes/to-praat", "praat.xml", "praat", ['0 0.5 "sil"', '2.875 "h%"'], ['"H%"']),
    Effect("modes/to-srt", "srt.xml", "srt", ['<font color="green">ALLE SCHON?</font>', "<i>REIF</i>"], ["Leiter"]),
    Effect("modes/to-transcriber", "transcriber.xml", "transcriber", ['channel="studio"', "Speaker I"], ["Styria"]),
    Effect("modes/to-vtt", "vtt.xml", "vtt", ["SIND <i>REIF</i>."], ["A windy day"]),
    Effect("modes/write-maf", "ambiguous.maf", "maf", ['lemma="FAR OFF"'], ["ˈæpəl"]),
    Effect("modes/write-maf-tei", "ambiguous.maf", "maf-tei", ['n="5 letters"'], ["far off"]),
    Effect("variables/convention-table", "own-symbols.TextGrid", "tei", [">tongue click</desc>"], [], "hiat"),
    Effect("variables/tier-words", "mapped.TextGrid", "tei", [">incident<", ">kinesic<", ">vocal<"], []),
]


def stylesheet(name):
    return STYLESHEETS / f"{name}.xsl"


@pytest.mark.sampled(7)
@pytest.mark.parametrize("effect", EFFECTS, ids=lambda effect: effect.stylesheet)
def test_a_stylesheet_changes_the_output(effect):
    def shown(**options):
        output = tei_spoken.convert(held(effect.source), effect.to, convention=effect.convention, **options).text
        return [text for text in effect.adds + effect.removes if text in output]

    assert shown() == effect.removes
    assert shown(xsl=stylesheet(effect.stylesheet)) == effect.adds


def test_stylesheets_for_several_steps_work_together():
    mine = [stylesheet("modes/from-elan"), stylesheet("modes/to-elan")]
    tiers = {tier.name: tier.annotations for tier in elan.view(tei_spoken.convert(EAF, "elan", xsl=mine).text.encode())}
    assert [(float(start), float(end), text) for start, end, text in tiers["Ben"]] == [(21.8, 23, "ALLE SCHON?")]


def test_facts_overlooks_a_node():
    other = edited(EAF, "Vera Lind", "Otto Lind")
    assert not tei_spoken.diff(EAF, other).same
    assert tei_spoken.diff(EAF, other, xsl=stylesheet("modes/facts")).same
    assert not tei_spoken.diff(EAF, edited(EAF, "Leiter", "Kiste"), xsl=stylesheet("modes/facts")).same


def own_messages(outcome):
    return [message for message in outcome.messages if message.code.startswith("own-")]


def line_of(text):
    return next(number for number, line in enumerate(EAF.read_text("utf-8").splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        ("loss", ("loss", "own-loss", "The sound of the wind is lost.", 4, line_of('TIER_ID="noises"'))),
        ("warn", ("warning", "own-warning", "A tier has no speaker.", 1, line_of('TIER_ID="noises"'))),
        ("inform", ("info", "own-info", "An annotation was seen.", 2, line_of('ANNOTATION_ID="a1"'))),
    ],
)
def test_a_function_reports(function, expected):
    plain, result = tei_spoken.convert(EAF), tei_spoken.convert(EAF, xsl=stylesheet(f"functions/{function}"))
    assert [(each.level, each.code, each.text, each.count, each.line) for each in own_messages(result)] == [expected]
    assert own_messages(plain) == [] and result.text == plain.text


def test_loss_takes_strings_and_lines_as_places_and_stops_a_strict_conversion():
    with pytest.raises(tei_spoken.LossError) as raised:
        tei_spoken.convert(EAF, xsl=stylesheet("functions/loss"), strict=True)
    places = own_messages(raised.value)[0].places
    assert [(place.text, place.line) for place in places[1:3]] == [("the gate", None), ("the hedge", 7)]


def test_fail_refuses_the_input():
    with pytest.raises(tei_spoken.InputError) as raised:
        tei_spoken.convert(EAF, xsl=stylesheet("functions/fail"))
    cause = raised.value.messages[-1]
    assert (cause.level, cause.code, cause.text) == ("error", "own-error", "Every tier needs a speaker.")
    assert cause.line == line_of('TIER_ID="noises"')


UTTERANCES = "0.5 Ida: Die Äpfel sind reif.\n1.8 Ben: Alle schon?\n4 Ida: Hol die Leiter.\n"


@pytest.mark.parametrize("source", ["orchard.eaf", "elan.xml", "bare.xml"])
def test_a_new_writer_takes_the_place_of_tei(source):
    assert tei_spoken.convert(held(source), xsl=stylesheet("functions/prepared")).text == UTTERANCES


def test_prepared_puts_bare_utterances_in_blocks_without_the_driver(tmp_path):
    writer = (
        saxon().new_xslt30_processor().compile_stylesheet(stylesheet_file=stylesheet("functions/prepared").as_uri())
    )
    assert transform(writer, STORED / "bare.xml", tmp_path) == UTTERANCES


def test_score_gives_points_tiers_and_annotations():
    score = tei_spoken.convert(STORED / "elan.xml", xsl=stylesheet("functions/score")).text
    tiers = {tier.get("name"): tier for tier in xpath(score, "/ts:score/ts:tier")}
    times = {point.get("id"): point.get("time") for point in xpath(score, "/ts:score/ts:point")}
    speech, english = tiers["Ida"], tiers["Ida: English"]

    expected = {"role": "speech", "speaker": "SPK1", "speaker-name": "Ida", "language": "deu", "annotator": "VL"}
    assert expected.items() <= dict(speech.attrib).items()
    assert [(times[each.get("start")], times[each.get("end")], each.text) for each in speech] == [
        ("0.5", "2", "Die Äpfel sind reif."),
        ("4", "5.25", "Hol die Leiter."),
    ]
    assert (english.get("parent"), english.get("type")) == (speech.get("id"), "translation")
    assert [each.get("parent") for each in english] == [each.get("id") for each in speech]
    assert {name: tier.get("relation") for name, tier in tiers.items() if tier.get("parent")} == {
        "Ida: English": "association",
        "Ida: topics": "subdivision",
        "Ida: acts": "association",
        "Ida: stress": "inclusion",
        "Ben: tones": "time-subdivision",
    }
    assert times[tiers["Ben: tones"][0].get("end")] is None


def test_score_cuts_an_utterance_where_the_source_had_segments():
    score = tei_spoken.convert(STORED / "exmaralda.xml", xsl=stylesheet("functions/score")).text
    assert xpath(score, "//ts:tier[@name = 'BEN [v]']/ts:annotation/text()") == ["(Alle) ", "schon? "]


def test_intervals_gives_times_to_every_annotation():
    rows = tei_spoken.convert(STORED / "elan.xml", xsl=stylesheet("functions/intervals")).text.splitlines()
    assert len(rows) == 13
    assert rows[:2] == ["Ida|Die Äpfel sind reif.|0.5|2|ts1|ts5|false", "Ida|Hol die Leiter.|4|5.25|ts10|ts11|false"]
    assert "Ida: English|Fetch the ladder.|4|5.25|ts10|ts11|false" in rows
    assert "Ida: topics|errand|4|4.625|ts10||true" in rows
    assert "Ben: tones|level|1.8|2.4|ts4|ts6|true" in rows


def test_a_new_reader_calls_transcript_under_the_jar(tmp_path):
    (tiers := tmp_path / "tiers.xml").write_text('<tiers><tier name="Ben" speaker="BEN"/></tiers>')
    arguments = (f"-catalog:{XSLT / 'catalog.xml'}", f"-s:{SOURCES / 'orchard.log'}", f"tiers={tiers}")
    tei = run_jar(stylesheet("templates/transcript"), *arguments)

    assert xpath(tei, "//tei:titleStmt/tei:title/text()") == ["In the orchard"]
    assert xpath(tei, "//tei:recording/tei:media/@url") == ["orchard.wav"]
    assert xpath(tei, "//tei:notesStmt/tei:note[@n = 'weather']/text()") == ["windy"]
    assert xpath(tei, "//tei:incident/tei:desc/text()") == ["a tractor passes"]
    assert tei_spoken.validate(tei.encode()).valid
    exported = tei_spoken.convert(tei.encode(), "elan")
    tiers = elan.view(exported.text.encode())
    assert [tier.speaker for tier in tiers if tier.parent is None] == ["Ida", "BEN", None]
    assert [
        (tier.parent, float(start), float(end), text) for tier in tiers for start, end, text in tier.annotations
    ] == [
        (None, 0.5, 2, "Die Äpfel sind reif."),
        ("Ida", 0.5, 2, "The apples are ripe."),
        (None, 2.25, 3, "Alle schon?"),
        ("Ben", 2.25, 3, "All of them?"),
        (None, 3.2, 3.9, "a tractor passes"),
    ]


USES = {
    "mode": '<xsl:template [^>]*mode="{}"',
    "function": r"\b{}\(",
    "template": '<xsl:call-template name="{}"',
    "variable": '<xsl:variable name="{}"',
}


@rows("names", "stylesheet")
def test_every_public_name_has_a_stylesheet_that_uses_nothing_private(row):
    text = stylesheet(row["stylesheet"]).read_text("utf-8")
    assert re.search(USES[row["kind"]].format(row["name"]), text)
    assert 'href="tei-spoken:/' in text and "urn:tei-spoken:private" not in text


def test_every_stylesheet_is_listed_and_run():
    names = {path.relative_to(STYLESHEETS).with_suffix("").as_posix() for path in STYLESHEETS.rglob("*.xsl")}
    assert names == {row["stylesheet"] for row in listed("names")}
    assert {name for name in names if name.startswith(("modes/", "variables/"))} == {
        "modes/facts",
        *(effect.stylesheet for effect in EFFECTS),
    }
