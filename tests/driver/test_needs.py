"""Steps that are passed over, or compiled in part, because the transcript does not need more."""

import re
from dataclasses import replace

import pytest
from lxml import etree

import tei_spoken
from tei_spoken import engine, formats, routes, saxon, sources
from tests.support.environment import PROJECT, XSLT

NEEDS = "normaliser new-ids opening markup words tokens parsing"
SUBTITLES = b"1\n00:00:01,000 --> 00:00:02,000\nANN: the ferry\n\n2\n00:00:03,000 --> 00:00:04,000\nBOB: at last\n"


@pytest.fixture(scope="module")
def tei():
    return tei_spoken.convert(SUBTITLES).text


@pytest.fixture
def compiled(monkeypatch):
    """What is compiled from here on, as in a new process."""
    monkeypatch.setattr(saxon, "_compiled", {})
    return lambda: {str(path.relative_to(XSLT)): held.needs for (path, _), held in saxon._compiled.items()}


def needs(text):
    step = engine.Step(XSLT / "pipeline/needs.xsl", {"{urn:tei-spoken:private:pipeline}asked": NEEDS})
    answer = engine.run(engine.Chain(sources.load(text.encode()), [step])).text
    return {need for need in NEEDS.split() if need in answer} - {"tokens"}


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("the ferry", 'the <anchor synch="#T1"/>ferry', set()),
        ("the ferry", 'the <anchor synch="#T1" type="overlap"/>ferry', {"markup"}),
        ("the ferry", "the <vocal><desc>coughs</desc></vocal>", {"markup"}),
        ("<u ", '<u xml:lang="de" ', {"markup"}),
        ("<u ", '<u source="#x" ', {"markup"}),
        ("</u>", "</u><spanGrp subtype='notation'/>", {"markup"}),
        ("<body>", "<body><head>On <name>deck</name></head>", {"markup"}),
        ("<body>", "<body><head>On deck</head>", set()),
        ("</body>", "<note>calm</note></body>", {"markup"}),
        ("<timeline ", '<timeline xml:id="T1" ', {"new-ids"}),
        ('ident="tei-spoken" version="1"', 'ident="tei-spoken" version="2"', {"opening"}),
        (">srt<", ">elan<", {"words"}),
        ("<classDecl>", '<transcriptionDesc ident="HIAT"/><classDecl>', {"parsing"}),
        ("</body>", "<u>stray</u></body>", set(NEEDS.split()) - {"tokens"}),
    ],
)
def test_a_need_is_found(tei, old, new, found):
    assert old in tei and needs(tei.replace(old, new, 1)) == found


def test_a_writer_is_compiled_in_part_until_a_transcript_needs_more(tei, compiled):
    assert "ANN: the ferry" in tei_spoken.convert(tei.encode(), "srt").text
    assert compiled() == {"pipeline/needs.xsl": None, "formats/srt/from-tei.xsl": frozenset()}
    assert "ANN: the <i>" in tei_spoken.convert(tei.replace("ferry", '<hi rend="italic">a</hi>').encode(), "srt").text
    assert compiled() == {"pipeline/needs.xsl": None, "formats/srt/from-tei.xsl": None}


@pytest.mark.parametrize("to", ["elan", "vtt"])
def test_the_savings_change_nothing(to, compiled):
    source = sources.load(tei_spoken.convert(PROJECT / "examples/harbour.eaf").text.encode())
    steps = routes.ask([routes.conversion(formats.TEI, formats.named(to))], {}).steps(source)
    spared = engine.run(engine.Chain(source, steps))
    assert compiled()[f"formats/{to}/from-tei.xsl"] is not None
    steps = [replace(step, only_for=frozenset(), compiled_for=None) for step in steps]
    whole = engine.run(engine.Chain(source, steps))
    assert (spared.text, set(spared.messages)) == (whole.text, set(whole.messages))


def test_a_writer_without_the_normaliser_knows_what_that_has_left_in_the_transcript(tei, compiled):
    timed = tei.replace("the ferry", '<w start="#T1" end="#T2">ferry</w>')
    divided = timed.replace("<body>", '<body><div subtype="d0">').replace("</body>", "</div></body>")
    messages = tei_spoken.convert(divided.encode(), "praat").messages
    assert compiled()["formats/praat/from-tei.xsl"] == {"markup"}
    assert not {message.code for message in messages} & {"lost-attribute", "lost-divisions"}


def test_every_writer_compiles_without_the_parts_that_may_be_left_out(compiled):
    """One that calls a function of such a part has to be listed in $pipe:own-needs."""
    legs = [routes.conversion(formats.TEI, each) for each in tei_spoken.list_formats() if each.writable]
    steps = {step.name: step for route in routes.ask(legs, {}).routes for step in route.steps if step.compiled_for}
    assert len(steps) > 20
    with saxon.turn():
        for name, step in steps.items():
            own = frozenset(need for need in step.compiled_for if need.endswith("-functions"))
            saxon.executable(step.stylesheet, (), needs=own.copy)
            assert compiled()[name] == own


def test_a_reader_whose_tiers_have_their_roles_is_compiled_in_part(compiled):
    source = sources.load(SUBTITLES)
    (step,) = routes.ask([routes.conversion(source.format, formats.TEI)], {}).steps(source)
    spared = engine.run(engine.Chain(source, [step]))
    assert compiled() == {"formats/srt/to-tei.xsl": set()}
    assert engine.run(engine.Chain(source, [replace(step, compiled_for=None)])) == spared
    assert compiled() == {"formats/srt/to-tei.xsl": None}


def test_the_library_knows_the_formats_without_word_tiers_as_the_table_does():
    table = etree.parse(XSLT / "formats.xml").xpath("//*[@word-tiers = 'false']/@name")
    (listed,) = etree.parse(XSLT / "lib/tei/taxonomy.xsl").xpath("*[@name = 'lib:formats-without-word-tiers']/@select")
    assert sorted(re.findall(r"\w+", listed)) == sorted(table)


def test_only_the_stylesheets_that_were_used_last_stay_compiled(compiled, monkeypatch):
    monkeypatch.setattr(saxon, "_KEPT", 2)
    names = ["tei/move-media.xsl", "pipeline/route.xsl", "tei/move-media.xsl", "pipeline/needs.xsl"]
    engine.compile_all(engine.Step(XSLT / name) for name in names)
    assert list(compiled()) == names[-2:]
