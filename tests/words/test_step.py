"""The words step, case by case."""

import pytest
from lxml import etree

import tei_spoken
from tests.oracles import words as oracle
from tests.strategies.interlinear import ONE, OPENING, PARTS, Elan, exmaralda, praat, text_of, toolbox
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei
from tests.support.timed_text import codes

EXAMPLE = PROJECT / "examples/goats.eaf"


def worded(data, format_, **options):
    """The TEI with words, which is checked to be valid and to go back as it came."""
    tei = tei_spoken.convert(data, words=True, **options)
    assert tei_spoken.validate(tei).valid
    back = tei_spoken.convert(tei, format_, strict=True)
    assert back.text == tei_spoken.convert(data, format_).text
    return tei


def subdivided(*utterances, **below):
    """Each utterance is its text and its words. ``below`` has, for a tier, the values of each word."""
    file = Elan()
    file.tier("speech")
    file.tier("words", "speech", PARTS)
    for name in below:
        file.tier(name, "words", PARTS)
    for n, (text, words) in enumerate(utterances):
        for word, id_ in zip(
            words, file.below("words", file.timed("speech", text, n * 2000, n * 2000 + 1500), *words), strict=True
        ):
            for name, values in below.items():
                file.below(name, id_, *values.get(word, ()))
    return file.data()


def events(*values, step=300):
    return [(n * step, (n + 1) * step, value) for n, value in enumerate(values) if value is not None]


def test_the_example_from_python_and_from_the_jar(tmp_path):
    tei = worded(EXAMPLE, "elan")
    assert_valid_tei(tei.text)
    assert oracle.tei(tei.text)[0].tokens[0].values == {
        "lemma": ["keçi"], "pos": ["NOUN"], "morpheme": ["keçi", "-ler"], "gloss": ["goat", "PL"],
    }  # fmt: skip
    tei_spoken.convert(EXAMPLE).write(tmp_path / "goats.xml")
    assert run_jar("words/words.xsl", f"-s:{tmp_path / 'goats.xml'}") == tei.text
    assert tei_spoken.convert(tei, words=True).text == tei.text


def test_tei_has_words_only_on_request_and_says_so():
    plain = tei_spoken.convert(EXAMPLE)
    assert "<w " not in plain.text and 'type="kind"' not in plain.text
    assert [(message.level, message.code) for message in plain.messages] == [("info", "has-words")]
    assert "has-words" not in codes(tei_spoken.convert(EXAMPLE, "praat"))
    assert not tei_spoken.convert(PROJECT / "examples/harbour.eaf").messages


def test_a_target_that_needs_words_gets_them_unless_told_not_to():
    assert "\tkeçi\tNOUN\t" in tei_spoken.convert(EXAMPLE, "conllu").text
    assert "NOUN" not in tei_spoken.convert(EXAMPLE, "conllu", params={"words": False}).text


@pytest.mark.parametrize(
    ("text", "words", "tokens"),
    [
        ("Goats, they say, swim.", ["goats", "they", "say", "swim"], "Goats , they say , swim ."),
        ("goats uh swim", ["goats", "swim"], "goats uh swim"),
        ("they don't swim", ["they", "do", "n't", "swim"], "they do n't swim"),
        ("there the goats", ["the", "goats"], "there the goats"),
        ("山羊は泳ぐ", ["山羊", "は", "泳ぐ"], "山羊 は 泳ぐ"),
        (' "goats swim" - ', [' "goats', 'swim" - '], '" goats swim " -'),
        ("goats swim", ["goats", "", "swim"], "goats swim"),
        ("ɡəʊts swɪm", ["goats", "swim", "."], "goats swim ."),
    ],
)
def test_words_are_found_in_their_utterance_or_take_its_place(text, words, tokens):
    tei = worded(subdivided(("a kid climbs", ["a", "kid", "climbs"]), (text, words), lemma={"swim": ["swim"]}), "elan")
    sentence = oracle.tei(tei.text)[1]
    assert sentence.words == tokens.split()
    assert [token.text for token in sentence.tokens if "lemma" in token.values] == ["swim"] * ("swim" in words)
    assert (tei.tree.findtext(".//{*}spanGrp[@subtype='wording']/{*}span") == text) == text.startswith("ɡ")


def test_the_short_cut_for_regular_blocks_changes_nothing():
    """A tier that depends on the lemmas, even an empty one, bars the short cut."""

    def body(barred):
        file = Elan()
        for tier in (
            ("speech",),
            ("words", "speech", "Time_Subdivision"),
            ("lemma", "words", ONE),
            ("gloss", "words", ONE),
        ):
            file.tier(*tier)
        if barred:
            file.tier("notes", "lemma", ONE)
        file.timed("speech", "old goats swim", 0, 900)
        for start, end, word in events("old", "goats", "swim"):
            id_ = file.timed("words", word, start, end)
            file.below("gloss", id_, word.upper())
            file.below("lemma", id_, *["goat"] * (word == "goats"))
        return etree.tostring(worded(file.data(), "elan").tree.find(".//{*}body"))

    assert body(False) == body(True)
    assert b'lemma="goat"' in body(False)


def test_alternatives_stay_spans_and_become_wfalt():
    data = subdivided(("goats saw it", ["goats", "saw", "it"]), lemma={"goats": ["goat"], "saw": ["see", "saw"]})
    tei = worded(data, "elan")
    assert [w.get("lemma") for w in tei.tree.iter("{*}w")] == ["goat", None, None]
    assert [form.get("lemma") for form in tei_spoken.convert(data, "maf").tree.find(".//{*}wfAlt")] == ["see", "saw"]


def test_an_edit_of_a_token_shows_in_the_source_format():
    text = tei_spoken.convert(toolbox(text_of(OPENING)), words=True).text
    edited = text.replace('lemma="pelü"', 'lemma="stream"').replace(">wesi</m>", ">wasi</m>").replace(' pos="ADV"', "")
    values = [each.text for each in tei_spoken.convert(edited.encode(), "elan").tree.iter("ANNOTATION_VALUE")]
    assert [values.count(each) for each in ("stream", "wasi", "timanni wasi şuvomu homba", "ADV")] == [1, 2, 1, 0]


def test_without_xenodata_every_annotation_still_goes_back():
    tree = tei_spoken.convert(EXAMPLE, words=True).tree
    etree.strip_elements(tree, "{*}xenoData")
    back = tei_spoken.convert(tree, "elan").tree
    assert [each.text for each in back.iter("ANNOTATION_VALUE")] == [
        each.text for each in etree.parse(EXAMPLE).iter("ANNOTATION_VALUE")
    ]


def test_pauses_and_end_signs_make_utterances():
    values = ["sil", "Dr.", "Goat", "sp", "swims.", "She", "does", "sil", "sil", "((bleats))", "well", "sil"]
    tei = worded(praat([("words", events(*values))]), "praat")
    assert [each.words for each in oracle.tei(tei.text)] == [
        ["Dr", ".", "Goat", "swims", "."],
        ["She", "does"],
        ["well"],
    ]
    assert [(pause.get("n"), pause.get("dur")) for pause in tei.tree.iterfind(".//{*}u/{*}pause")] == [("sp", "PT0.3S")]
    assert [pause.get("rend") for pause in tei.tree.iterfind(".//{*}body/{*}pause")] == ["sil"] * 4
    assert tei.tree.findtext(".//{*}u/{*}incident/{*}desc") == "bleats"


def test_a_long_run_is_divided_at_its_longest_silence():
    words = [(n * 400 + 200 * (n >= 25), n * 400 + 200 * (n >= 25) + 400, "goat") for n in range(40)]
    assert [len(each.words) for each in oracle.tei(worded(praat([("words", words)]), "praat").text)] == [25, 15]


def test_words_whose_slots_are_out_of_order_follow_their_chain():
    data = (
        b'<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0"><HEADER/><TIME_ORDER>'
        b'<TIME_SLOT TIME_SLOT_ID="t1" TIME_VALUE="0"/><TIME_SLOT TIME_SLOT_ID="t4" TIME_VALUE="900"/>'
        b'<TIME_SLOT TIME_SLOT_ID="t3"/><TIME_SLOT TIME_SLOT_ID="t2"/></TIME_ORDER>'
    )
    for tier, parent, annotations in (
        ("ref", "", ["1 t1 t4"]),
        ("words", "ref", ["old t1 t2", "goats t2 t3", "swim t3 t4"]),
    ):
        data += f'<TIER TIER_ID="{tier}" LINGUISTIC_TYPE_REF="{tier}" {parent and f"PARENT_REF={parent!r}"}>'.encode()
        for value, start, end in map(str.split, annotations):
            data += (
                f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{value}" TIME_SLOT_REF1="{start}" '
                f'TIME_SLOT_REF2="{end}"><ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>'
                "</ALIGNABLE_ANNOTATION></ANNOTATION>"
            ).encode()
        data += b"</TIER>"
    data += (
        b'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="ref"/>'
        b'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="words" CONSTRAINTS="Time_Subdivision"/></ANNOTATION_DOCUMENT>'
    )
    assert [each.words for each in oracle.tei(tei_spoken.convert(data, words=True).text)] == [["old", "goats", "swim"]]


@pytest.mark.parametrize("convention", ["hiat", None])
def test_a_word_tier_over_hiat_gives_one_set_of_tokens(convention):
    times = [(0, 500), (500, 1200), (1200, 1400), (1400, 1500), (1700, 2000)]
    data = exmaralda(
        [
            ("v", "t", [(0, 1000, "Die Zie"), (1000, 2000, "ge ((0,2s)) gibt's ((lacht)) hier. ")]),
            (
                "words",
                "a",
                [(*at, word) for at, word in zip(times, ["die", "Ziege", "gibt", "'s", "hier"], strict=True)],
            ),
            (
                "lemma",
                "a",
                [(*at, word) for at, word in zip(times, ["der", "Ziege", "geben", "es", "hier"], strict=True)],
            ),
        ]
    )
    tei = worded(data, "exmaralda", convention=convention)
    assert [(token.text, token.values.get("lemma")) for token in oracle.tei(tei.text)[0].tokens] == [
        ("Die", ["der"]), ("Ziege", ["Ziege"]), ("gibt's", ["geben", "es"]), ("hier", ["hier"]), (".", None),
    ]  # fmt: skip
    assert (tei.tree.find(".//{*}seg[@subtype='declarative']") is not None) == bool(convention)
    contraction = oracle.conllu(tei_spoken.convert(tei, "conllu").text)[0].tokens[2]
    assert contraction.values["lemma"] == ["geben", "es"]


def test_an_event_for_each_word_is_parsed_as_whole_utterances():
    data = exmaralda(
        [("tx", "t", events("Koralar, ", "pelüde. ", "Ranki? ")), ("mb", "a", events("kora-lar", "pelü=de"))]
    )
    tei = worded(data, "exmaralda", convention="hiat")
    assert [seg.get("subtype") for seg in tei.tree.iter("{*}seg")] == ["declarative", "interrogative"]
    assert [m.text for m in tei.tree.iter("{*}m")] == ["Kora", "lar", "pelü", "de"]


def test_a_line_without_an_item_for_each_word_stays_on_its_utterance():
    file = Elan()
    file.tier("speech")
    file.tier("gloss", "speech", ONE)
    for n, (text, line) in enumerate(
        [("kora ranki", "goat swim.PST"), ("pelü wesi", "river   be steep"), ("a b c", "x y")]
    ):
        file.below("gloss", file.timed("speech", text, n * 1000, n * 1000 + 900), line)
    tei = worded(file.data(), "elan")
    glosses = [[token.values.get("gloss") for token in each.tokens] for each in oracle.tei(tei.text)]
    assert glosses == [[["goat"], ["swim.PST"]], [["river"], ["be steep"]], [None] * 3]
    assert "unaligned" in codes(tei)


def test_a_recognisers_words_get_their_confidences():
    data = b"""{"segments": [{"start": 0, "end": 2, "text": " Goats swim.", "words": [
        {"word": " Goats", "start": 0, "end": 1, "probability": 0.5},
        {"word": " swim.", "start": 1, "end": 2, "probability": 0.25}]}]}"""
    tokens = oracle.tei(tei_spoken.convert(data, words=True).text)[0].tokens
    assert [(token.text, token.values) for token in tokens] == [
        ("Goats", {None: ["0.5"]}),
        ("swim", {None: ["0.25"]}),
        (".", {}),
    ]


def tier_values(result):
    return {
        tier.get("TIER_ID"): [value.text for value in tier.iter("ANNOTATION_VALUE")]
        for tier in result.tree.iter("TIER")
    }


def test_chats_analyses_become_tiers_on_request():
    data = b"@UTF8\n@Begin\n@Participants:\tCHI Target_Child\n"
    data += b"*CHI:\tgoat's here .\n%mor:\tn|goat~cop|be&3S adv|here .\n@End\n"
    tiers = tier_values(tei_spoken.convert(data, "elan", words=True))
    assert [tiers[f"CHI ({name})"] for name in ("tokens", "lemma", "pos")] == [
        ["goat's", "here"],
        ["goat be", "here"],
        ["n cop", "adv"],
    ]
    assert "CHI (tokens)" not in tier_values(tei_spoken.convert(data, "elan"))


def test_ana_is_a_part_of_speech_and_m_a_morpheme():
    data = b"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text><body><u who="#ida">
        <w ana="#NOUN"><m>goat</m><m baseForm="-s">s</m></w> <w ana="VERB">climb</w></u></body></text></TEI>"""
    assert [token.values["upos"] for token in oracle.conllu(tei_spoken.convert(data, "conllu").text)[0].tokens] == [
        ["NOUN"],
        ["VERB"],
    ]
    tiers = {name.split("(")[-1]: values for name, values in tier_values(tei_spoken.convert(data, "elan")).items()}
    assert (tiers["pos)"], tiers["morphemes)"]) == (["NOUN", "VERB"], ["goat", "-s"])


def test_an_empty_morpheme_keeps_its_gloss():
    data = toolbox(text_of(OPENING)).replace(b">kora</", b"></", 1)
    assert oracle.conllu(tei_spoken.convert(data, "conllu").text)[0].tokens[0].values["MGloss"] == ["goat-PL"]


def test_an_anchor_inside_a_word_does_not_part_it():
    backchannels = [
        (n * 3000 + i * 100, n * 3000 + i * 100 + 100, part) for n in range(4) for i, part in enumerate(["mh", "mmm "])
    ]
    sentences = oracle.conllu(tei_spoken.convert(exmaralda([("v", "t", backchannels)]), "conllu").text)
    assert [each.words for each in sentences] == [["mhmmm"]] * 4
