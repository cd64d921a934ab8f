"""TEI that a release wrote opens whole. Its source is the measure, as read by oracles that share no code with ours."""

import pytest
from lxml import etree

import tei_spoken
from tests.compatibility.support import RELEASES, SOURCES, codes, edited, xpath
from tests.oracles import chat, elan, exmaralda, praat, tei, vtt, wavesurfer, whisper


def canonical_xml(data):
    return etree.tostring(etree.fromstring(data), method="c14n2", strip_text=True)


def words(data):
    return data.decode().split()


# For each format, all that a file says.
CONTENT = {
    "anvil": canonical_xml,
    "chat": chat.document,
    "elan": elan.document,
    "exmaralda": exmaralda.document,
    "folker": canonical_xml,
    "praat": praat.document,
    "srt": words,
    "transcriber": canonical_xml,
    "vtt": vtt.document,
    "wavesurfer": wavesurfer.document,
}

ROUND_TRIPS = [
    ("anvil.xml", "anvil", "orchard.anvil"),
    ("chat.xml", "chat", "orchard.cha"),
    ("chat-unparsed.xml", "chat", "orchard.cha"),
    ("elan.xml", "elan", "orchard.eaf"),
    ("generic.xml", "elan", "orchard.eaf"),
    ("bare.xml", "elan", "orchard.eaf"),
    ("stand-off.xml", "elan", "orchard.eaf"),
    ("exmaralda.xml", "exmaralda", "orchard.exb"),
    ("hiat.xml", "exmaralda", "orchard.exb"),
    ("folker.xml", "folker", "orchard.flk"),
    ("praat.xml", "praat", "orchard.TextGrid"),
    ("gat.xml", "praat", "gat.TextGrid"),
    ("dt.xml", "praat", "dt.TextGrid"),
    ("own-symbols.xml", "praat", "own-symbols.TextGrid"),
    ("mapped.xml", "praat", "mapped.TextGrid"),
    ("srt.xml", "srt", "orchard.srt"),
    ("transcriber.xml", "transcriber", "orchard.trs"),
    ("vtt.xml", "vtt", "orchard.vtt"),
    ("wavesurfer.xml", "wavesurfer", "orchard.lab"),
]
# A tier map gives speakers and parents that a TextGrid has no place for.
LOSSLESS = [row for row in ROUND_TRIPS if row[0] != "mapped.xml"]
TOKENS = ["token-spans.xml", "token-attributes.xml", "token-arranged.xml"]
PROFILES = ["profile-exmaralda.xml", "profile-teicorpo.xml"]
IN_OUR_FORM = [*(name for name, _, _ in ROUND_TRIPS), *TOKENS, "whisper.xml"]


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def stored(request):
    return request.param


def exported(source, to, **options):
    return tei_spoken.convert(source, to, **options).text.encode()


@pytest.mark.parametrize(("name", "to", "source"), ROUND_TRIPS)
def test_it_goes_back_to_its_source_with_every_setting(stored, name, to, source):
    assert CONTENT[to](exported(stored / name, to)) == CONTENT[to]((SOURCES / source).read_bytes())


@pytest.mark.parametrize(("name", "to", "source"), LOSSLESS)
def test_it_goes_back_without_a_loss_after_being_saved_again(stored, name, to, source):
    again = tei_spoken.convert(stored / name, "tei")
    back = tei_spoken.convert(again.text.encode(), to)
    assert CONTENT[to](back.text.encode()) == CONTENT[to]((SOURCES / source).read_bytes())
    assert codes(again, "loss") | codes(back, "loss") == set()


@pytest.mark.parametrize("name", IN_OUR_FORM)
def test_it_is_valid(stored, name):
    assert [str(each) for each in tei_spoken.validate(stored / name).problems if each.level == "error"] == []


@pytest.mark.parametrize(
    ("name", "oracle", "source"),
    [("elan", elan, "orchard.eaf"), ("exmaralda", exmaralda, "orchard.exb"), ("praat", praat, "orchard.TextGrid")],
    ids=["elan", "exmaralda", "praat"],
)
def test_without_xenodata_it_still_has_every_annotation_and_time(stored, name, oracle, source):
    tree = etree.parse(stored / f"{name}.xml")
    assert tree.find(".//{*}xenoData") is not None
    etree.strip_elements(tree, "{*}xenoData")
    assert oracle.view(exported(tree, name)) == oracle.view((SOURCES / source).read_bytes())


def test_an_edit_shows_in_the_export(stored):
    tiers = elan.view(exported(edited(stored / "elan.xml", "Alle schon?", "Alle?"), "elan"))
    assert [each.text for tier in tiers if tier.name == "Ben" for each in tier.annotations] == ["Alle?"]


def test_a_recognisers_segments_and_word_times_are_there(stored):
    source = (SOURCES / "orchard.json").read_bytes()
    subtitles = exported(stored / "whisper.xml", "vtt")

    def speech(tiers):
        return [(tier.speaker, start, end, text.strip()) for tier in tiers for start, end, text in tier.annotations]

    assert speech(vtt.view(subtitles)) == speech(whisper.view(source))
    assert b"<00:00:01.100>" in subtitles and b"<00:00:01.500>" in subtitles


@pytest.mark.parametrize("name", PROFILES)
def test_a_profile_gives_back_its_speech_with_speakers_and_times(stored, name):
    tiers = exmaralda.view(exported(stored / name, "exmaralda"))
    speech = next(tier.annotations for tier in tiers if tier.speaker == "IDA" and tier.parent is None)
    assert (float(speech[0].start), float(speech[-1].end)) == (0.5, 6.25)
    said = " ".join(each.text for each in speech)
    assert all(word in said for word in ("Äpfel", "reif", "hustet", "Leiter"))
    assert "The apples are ripe." in [each.text.strip() for tier in tiers for each in tier.annotations]


@pytest.mark.parametrize("name", ["token-spans.xml", "token-attributes.xml"])
def test_token_annotations_reach_conllu(stored, name):
    def analyses(text):
        return [line.split("\t")[:8] for line in text.splitlines() if line[:1].isdigit()]

    source = (SOURCES / "orchard.conllu").read_text("utf-8")
    assert analyses(tei_spoken.convert(stored / name, "conllu").text) == analyses(source)


@pytest.mark.parametrize("name", TOKENS)
def test_token_annotations_reach_elan_beside_the_tiers_of_the_source(stored, name):
    tiers = elan.view(exported(stored / name, "elan"))
    assert [tier for tier in elan.view((SOURCES / "orchard.eaf").read_bytes()) if tier not in tiers] == []
    assert {"Apfel", "holen", "NOUN"} <= {each.text for tier in tiers for each in tier.annotations}


def test_the_morphology_of_chat_reaches_conllu(stored):
    rows = [line.split("\t") for line in tei_spoken.convert(stored / "chat.xml", "conllu").text.splitlines()]
    analyses = [(row[1], row[2], row[6], row[7].lower()) for row in rows if row[0].isdigit()]
    assert analyses[1:3] == [("apples", "apple", "4", "nsubj"), ("are", "be", "4", "cop")]


@pytest.mark.parametrize(
    ("name", "old", "new", "notation"),
    [
        ("hiat.xml", 'dur="PT0.4S"', 'dur="PT0.7S"', "Äpfel ((0,7s)) sind"),
        ("gat.xml", 'dur="PT0.4S"', 'dur="PT0.7S"', "ÄPfel (0.7) sind"),
        ("own-symbols.xml", ' rend="*"', "", "Äpfel * kosten"),
        ("own-symbols.xml", ' rend="§§"', "", "3$ §§ ((schnalzt))"),
    ],
)
def test_edited_markup_is_written_in_the_convention_that_the_file_names_or_carries(stored, name, old, new, notation):
    assert notation in tei_spoken.convert(edited(stored / name, old, new), "praat").text


def test_parsed_markup_is_written_in_another_convention(stored):
    assert "(0.4)" in tei_spoken.convert(stored / "hiat.xml", "exmaralda", params={"render-convention": "gat"}).text


def test_unparsed_speech_is_parsed_by_the_convention_that_it_declares(stored):
    parsed = tei_spoken.convert(stored / "exmaralda.xml", convention="auto").text
    assert xpath(parsed, "//tei:u//tei:pause/@dur") == ["PT0.4S"]


def test_the_roles_speakers_and_parents_that_a_tier_map_gave_are_kept(stored):
    tiers = tei_spoken.inspect(stored / "mapped.xml").tiers
    assert [(tier.name, tier.role, tier.speaker, tier.parent) for tier in tiers] == [
        ("ida_A", "speech", "ida", None),
        ("ida_B", "annotation", "ida", "ida_A"),
        ("C", "incident", None, None),
        ("D", "kinesic", "ben", None),
        ("E", "vocal", "ben", None),
    ]


def test_a_tier_map_gives_what_it_gave(stored):
    now = tei_spoken.convert(SOURCES / "mapped.TextGrid", tiers=SOURCES / "tier-map.xml")
    then = (stored / "mapped.xml").read_text("utf-8")
    terms = "//tei:term[@type = 'role' or @type = 'type' or @type = 'language']/text()"
    for facts in (terms, "//tei:person/@n", "//tei:category/@corresp", "//tei:ptr[@type = 'parent']/@target"):
        assert xpath(now.text, facts) == xpath(then, facts) != []
    assert tei.texts(now.text) == tei.texts(then)
    assert codes(now, "warning") == set()


def test_a_convention_table_gives_what_it_gave(stored):
    table = {"convention-table": SOURCES / "convention-table.xml"}
    now = tei_spoken.convert(SOURCES / "own-symbols.TextGrid", convention="hiat", params=table)
    then = (stored / "own-symbols.xml").read_text("utf-8")
    for facts in ("//tei:w/text()", "//tei:pause/@type", "//tei:vocal/tei:desc/text()"):
        assert xpath(now.text, facts) == xpath(then, facts) != []
    assert codes(now, "warning") == set()


def test_a_convention_table_removes_a_symbol():
    source = edited(SOURCES / "own-symbols.TextGrid", "Leiter!", "Leiter˙")
    table = {"convention-table": SOURCES / "convention-table.xml"}
    assert "modeless" in xpath(tei_spoken.convert(source, convention="hiat").text, "//tei:seg/@subtype")
    assert "modeless" not in xpath(tei_spoken.convert(source, convention="hiat", params=table).text, "//@subtype")
