"""Invented files with the habits and the faults of real ones."""

from decimal import Decimal

import pytest

import tei_spoken
from tei_spoken.cli import main
from tests.oracles import toolbox, words
from tests.strategies.toolbox import bundle
from tests.support.timed_text import codes, convert, errors, find, utterances

WORDS = [
    ("Ŋaʃiɲa", [("ŋaʃi", "canoe", "n"), ("-ɲa", "-PL", "-sfx")]),
    ("mõkə", [("mõkə", "at first", "adv")]),
    ("nitut.", [("ni-", "1SG-", "pfx-"), ("tu", "go", "v"), ("-t", "-PST", "-sfx")]),
]
HEAD = "\\_sh v3.0  400  Text\n\n\\id Canoes\n"
STORY = f"{HEAD}\\ref 1\n{bundle(WORDS)}\n\\ft At first the canoes left.\n"


def read(text, **params):
    """The TEI of a file, once it has been seen to come back with all its fields."""
    tei = convert(text, **params)
    back = convert(tei.text, "toolbox")
    assert not back.messages
    if isinstance(text, str):
        assert toolbox.fields(back.text) == toolbox.fields(text)
    return tei


def glossed(tei):
    return [record.words for record in toolbox.in_tei(tei.text)]


def tiers(tei):
    """Each name with its kind and the name of its parent."""
    all_tiers = find(tei.text, "//tei:category")
    names = {"#" + each.get(toolbox.ID): each.get("n") for each in all_tiers}
    return {
        each.get("n"): (each.findtext(".//{*}term[@type='kind']"), names.get("".join(each.xpath(".//@target"))))
        for each in all_tiers
    }


def lines_of(result, code):
    return [place.line for message in result.messages if message.code == code for place in message.places]


def test_columns_are_bytes_and_the_file_comes_back_to_the_byte():
    assert "\\mb ŋaʃi -ɲa mõkə   ni-  tu -t\n\\ge canoe  -PL  at first 1SG- go -PST\n" in STORY
    tei = read(STORY)
    assert toolbox.in_tei(tei.text) == [(WORDS, ["At first the canoes left."])]
    assert not tei.messages and not errors(tei.text)
    assert find(tei.text, "//tei:w[1]/tei:m/text() | //tei:pc/text()") == ["Ŋaʃi", "ɲa", "."]
    assert convert(tei.text, "toolbox").text == STORY.replace("\\ref", "\n\\ref")


def test_columns_of_characters_are_read_and_named():
    tei = read(f"\\ref 1\n{bundle(WORDS, len)}")
    assert glossed(tei) == [WORDS]
    assert codes(tei) == {"aligned-by-characters"} and lines_of(tei, "aligned-by-characters") == [4, 5]


def test_a_shoebox_file_in_a_code_page_has_other_markers_and_a_byte_for_each_letter():
    old = [("süßöne", [("süßö", "at first", "adv"), ("-ne", "-PL", "-sfx")]), ("tü", [("tü", "go", "v")])]
    text = f"\\name Canoes\n\\id can\n\\ref 1\n{bundle(old, len, 'tmgp')}\\f Früh\ngegangen.\n"
    tei = read(text.encode("cp1252"))
    assert toolbox.in_tei(tei.text) == [(old, ["Früh gegangen."])]
    assert find(tei.text, "//tei:title/text() | //tei:note[@n = 'id']/text()") == ["Canoes", "can"]


def test_columns_may_line_up_on_the_screen_after_markers_of_any_length():
    tei = read("\\ref 1\n\\tx    ko\u0301li        tu\n\\morph ko\u0301li     ŋa tu\n\\gloss big fish    go\n")
    assert glossed(tei) == [
        [("ko\u0301li", [("ko\u0301li", "big fish", None), ("ŋa", None, None)]), ("tu", [("tu", "go", None)])]
    ]


@pytest.mark.parametrize("space", [" ", "\t"])
def test_lines_without_columns_are_paired_by_their_counts(space):
    lines = ("\\tx nituɲa , mõkə", "\\mb ni= tu -ɲa mõkə", "\\ge I= go -PL first")
    tei = read("\\ref 1\n" + "".join(line.replace(" ", space) + "\n" for line in lines))
    parts = [("ni=", "I=", None), ("tu", "go", None), ("-ɲa", "-PL", None)]
    assert glossed(tei) == [[("nituɲa", parts), (",", []), ("mõkə", [("mõkə", "first", None)])]]
    assert lines_of(tei, "aligned-by-count") == [3, 4]


def test_with_neither_columns_nor_counts_an_item_goes_to_the_last_one_before_it():
    tei = read("\\ref 1\n\\tx ka mitu    so\n\\mb ka mi  -tu so\n\\ge thisfish -PL go\n")
    assert [[gloss for _, gloss, _ in parts] for _, parts in glossed(tei)[0]] == [["thisfish"], [None, "-PL"], ["go"]]
    assert lines_of(tei, "aligned-by-nearest") == [4]


def test_morphemes_may_stand_under_a_respelling_of_the_words():
    tei = read(
        "\\ref 1\n\\tx tumiko so ka\n\\std tu-mi   so     ka\n\\mb tu   mi so     ka\n\\ge back go little fish\n"
    )
    assert [[form for form, *_ in parts] for _, parts in glossed(tei)[0]] == [["tu", "mi"], ["so"], ["ka"]]
    assert tiers(tei)["std"][1] == "wd"


def test_a_few_stray_bytes_spoil_neither_the_letters_nor_the_columns():
    tei = read(STORY.encode().replace(b"canoes", b"cano\xebs"))
    assert toolbox.in_tei(tei.text) == [(WORDS, ["At first the canoës left."])]
    assert codes(tei) == {"guessed-encoding"}


@pytest.mark.parametrize("between", ["", "\n"])
def test_wrapped_bundles_are_aligned_one_by_one(between):
    tei = read(f"\\ref 1\n{bundle(WORDS[:1])}{between}{bundle(WORDS[1:])}\\ft The canoes\n  left.\n\nEarly.\n\\nt\n")
    assert toolbox.in_tei(tei.text) == [(WORDS, ["The canoes left.\n\nEarly."])]


def test_a_hyphen_alone_parts_two_roots_and_is_no_morpheme():
    tei = read("\\ref 1\n\\tx watu      ka\n\\mb wa   - tu ka\n\\ge back - go -\n")
    assert glossed(tei) == [[("watu", [("wa", "back", None), ("tu", "go", None)]), ("ka", [("ka", "-", None)])]]


def test_a_word_may_lack_morphemes_and_a_morpheme_its_gloss():
    sparse = [("ʃo", []), ("tuɲa", [("tu", None, "v"), ("-ɲa", "-PL", None)]), ("mi", [])]
    tei = read(f"\\ref 1\n{bundle(sparse)}")
    assert glossed(tei) == [sparse] and not tei.messages


def test_a_line_with_nothing_above_it_stays_on_the_utterance():
    tei = read(f"\\ref 1\n{bundle(WORDS)}\\ge boat\n\\ref 2\n\\tx tu\n\\mb\n\\ge go\n")
    assert glossed(tei) == [WORDS, [("tu", [])]]
    assert tiers(tei)["ge (line)"] == ("none", "tx") and lines_of(tei, "unaligned") == [6, 10]


def test_markers_may_be_empty_repeated_or_absent_and_references_alike():
    text = f"Typed by Ama.\r\n\\ref 1 a\r\n\\nt\n\\nt one\r\n{bundle(WORDS)}\n\n\\nt two\n"
    text += "\\ref 1 a\n\\tx\n\\ref\n\\ft Hm.\n"
    tei = read(text, from_="toolbox")
    assert glossed(tei) == [WORDS, [], []] and not errors(tei.text)
    assert find(tei.text, "//tei:spanGrp[@type = 'nt' or @type = 'ref']/*/text()") == ["1 a", "one", "two", "1 a"]


def test_no_break_spaces_stand_for_plain_ones_where_one_follows_the_marker():
    pasted = STORY.replace(" ", "\xa0")
    tei = convert(pasted, from_="toolbox")
    assert toolbox.in_tei(tei.text) == [(WORDS, ["At first the canoes left."])] and not tei.messages
    assert tei_spoken.diff(STORY.encode(), STORY.replace("\\ft ", "\\ft\xa0").encode()).same


def test_a_no_break_space_holds_a_gloss_together_but_is_no_padding():
    tei = read("\\ref 1\n\\tx mo        tu\n\\mb mo        tu\n\\ge at\xa0first go\n")
    assert glossed(tei) == [[("mo", [("mo", "at\xa0first", None)]), ("tu", [("tu", "go", None)])]] and not tei.messages
    assert lines_of(read("\\ref 1\n\\tx mo\xa0 tu\n\\mb mo   tu\n"), "bad-line") == [2]


def test_joined_files_may_each_have_had_a_byte_order_mark():
    tei = convert("\ufeff\\id A\n\\ref 1\n\\tx tu\ufeff\\id B\n\\ref 1\n\\tx mi\n\ufeff\\id C\n\\ref 1\n\\tx ka\n")
    assert find(tei.text, "//tei:u/text()") == ["tu", "mi", "ka"]
    assert find(tei.text, "//tei:TEI//tei:title/text()") == ["A", "B", "C"]


def test_an_indented_marker_is_text_and_is_named():
    tei = read("\\ref 1\n\\tx tu\n\\nt See\nalso\n  \\ft He goes.\n")
    assert find(tei.text, "//tei:spanGrp[@type = 'nt']/*/text()") == ["See also \\ft He goes."]
    assert lines_of(tei, "stray-line") == [5]


def test_text_after_the_header_is_a_comment():
    tei = read(STORY.replace("Text\n", "Text\nTyped by Ama.\n"))
    assert find(tei.text, "//tei:note[@type = 'comment']/text()") == ["Typed by Ama."]


def test_each_title_begins_a_text_unless_it_only_comes_again():
    tei = read(
        "\\id A\n\\by Ama\n\\ref 1\n\\tx tu\n\\id A\n\\ref 2\n\\tx mi\n\\id B\n\\tx ka\n\\ref 2\n\\tx so\n\\id C\n"
    )
    texts = find(tei.text, "/tei:teiCorpus/tei:TEI")
    assert [(each.findtext(".//{*}title"), [u.text for u in each.iter("{*}u")]) for each in texts] == [
        ("A", ["tu", "mi"]),
        ("B", ["ka", "so"]),
        ("C", []),
    ]


@pytest.mark.parametrize(
    "record",
    [
        "\\id {n}\n\\ref r{n}\n\\tx tu{n}\n",
        "\\num {n}\n\\tx tu{n}\n\\ft go\n",
        "\\tx tu{n}\n\\mb tu\n\\ft go\n",
        "\\tx tu{n}\n\\mb tu\n",
    ],
)
def test_records_are_found_whatever_begins_them(record):
    tei = read("".join(record.format(n=n) for n in range(6)))
    assert ["".join(u.itertext()) for u in find(tei.text, "/tei:TEI//tei:u")] == [f"tu{n}" for n in range(6)]


def test_elans_markers_give_times_speakers_and_recordings():
    tei = read(
        "\\_sh v3.0  400  ElanExport\n\\_DateStampHasFourDigitYear\n\n"
        "\\block 1\n\\ELANBegin 01:00:02.500\n\\ELANEnd 01:00:04.000\n\\ELANParticipant Ama\n\\tx tu\n"
        "\\block 2\n\\ELANBegin 1.25\n\\ELANEnd 3\n\\ELANParticipant Old Kofi\n\\tx mi\n"
        "\\block 3\n\\ELANBegin\n\\tx ka\n\n"
        "\\ELANMediaURL file:///C:/my talk.wav\n\\ELANMediaMIME audio/x-wav\n\\ELANMediaOrigin 1500\n"
    )
    assert utterances(tei.text) == [
        ("Old Kofi", Decimal("1.25"), 3, "mi"),
        (None, None, None, "ka"),
        ("Ama", Decimal("3602.5"), 3604, "tu"),
    ]
    media = find(tei.text, "//tei:media/@mimeType | //tei:media/@url | //tei:media/tei:desc/text()")
    assert media == ["audio/x-wav", "file:///C:/my%20talk.wav", "1.5"]
    assert not tei.messages and not errors(tei.text)


def test_the_markers_of_older_exports_count_too():
    tei = read("\\ref 1\n\\EUDICOp Ama\n\\EUDICOt0 0.5\n\\EUDICOt1 2.0\n\\tx tu\n")
    assert utterances(tei.text) == [("Ama", Decimal("0.5"), 2, "tu")]


def test_a_reference_may_be_the_start_time_and_then_follows_an_edit():
    tei = read("\\id 7\n\\ref 0:00:00.6\n\\tx tu\n\n\\id 7\n\\ref 0:01:04.0\n\\tx mi\n")
    assert utterances(tei.text) == [(None, Decimal("0.6"), 64, "tu"), (None, 64, None, "mi")]
    assert codes(tei) == {"guessed-markers"}
    assert "\\ref 0:01:05.25\n\\tx mi\n" in convert(tei.text.replace('"64"', '"65.25"'), "toolbox").text


def test_a_time_that_cannot_be_is_kept_as_text():
    tei = read("\\ref 1\n\\ELANBegin 5\n\\ELANEnd 4\n\\tx tu\n\\ref 2\n\\ELANBegin soon\n\\ELANEnd 9\n\\tx mi\n")
    assert utterances(tei.text) == [(None, 5, None, "tu"), (None, None, 9, "mi")]
    assert lines_of(tei, "time-kept-as-text") == [3, 6]


def test_a_sentence_may_stand_beside_its_words():
    tei = read("\\ref 1\n\\tx Tuɲa, mi!\n\\wd tuɲa    mi\n\\mb tu  -ɲa mi\n\\ge go  -PL  fish\n\\wg they.go  fish\n")
    assert utterances(tei.text)[0][3] == "Tuɲa, mi!"
    assert words.tei(tei.text)[0].tokens[0].values["gloss"] == ["go", "-PL", "they.go"]
    assert [tiers(tei)[name] for name in ("wd", "wg", "ge")] == [("word", "tx"), ("gloss", "wd"), ("gloss", "mb")]


def test_morphemes_and_glosses_may_be_joined_in_their_word():
    tei = read("\\ref 1\n\\tx tuɲa    mi\n\\mb tu-ɲa   mi\n\\ge go-PL    fish\n")
    assert find(tei.text, "//tei:m/text()") == ["tu", "ɲa", "mi"]


OWN = f"\\sent 1\n\\who Ama\n{bundle(WORDS, markers=('orth', 'cut', 'eq', 'cat'))}\\say At first the canoes left.\n"


def test_unknown_markers_are_known_by_their_columns():
    tei = read(OWN)
    assert [tiers(tei)[f"{name}@Ama"] for name in ("orth", "cut", "eq", "sent")] == [
        ("utterance", None),
        ("morpheme", "wd@Ama"),
        ("gloss", "cut@Ama"),
        ("reference", "orth@Ama"),
    ]
    assert codes(tei) == {"guessed-markers"}


@pytest.mark.parametrize("speech", ['kind="word"', 'role="speech"'])
def test_a_tier_map_names_markers(speech, tmp_path):
    (path := tmp_path / "map.xml").write_text(
        f"""<tiers><tier name="orth" {speech}/><tier name="cut" kind="morpheme"/><tier name="cat" kind="pos"/>
        <tier name="eq" kind="gloss" parent="cut"/><tier name="say" kind="translation"/></tiers>"""
    )
    # Without columns or counts, nothing but the map shows what the lines are.
    text = "\\sent 1\n\\who Ama\n\\say They left.\n\\orth tuɲa\n\\cut tu -ɲa\n\\eq go -PL\n\\cat v  -sfx\n"
    tei = read(text, from_="toolbox", tiers=path)
    assert toolbox.in_tei(tei.text) == [([("tuɲa", [("tu", "go", "v"), ("-ɲa", "-PL", "-sfx")])], ["They left."])]
    assert lines_of(tei, "guessed-markers") == [2] and codes(tei) == {"guessed-markers"}


def test_a_database_type_names_markers(tmp_path):
    names = {"story": "Tâle", "sent": "Number", "orth": "Text", "cut": "Parse", "eq": "Gloss", "cat": "Part of Speech"}
    over = {"sent": "story", "orth": "sent", "say": "sent"}
    markers = "".join(
        f"\\+mkr {marker}\n\\nam {name}\n\\mkrOverThis {over.get(marker, 'orth')}\n\\-mkr\n\n"
        for marker, name in {**names, "say": "Free Translation"}.items()
    )
    steps = (("\\bParseProc\n", "orth", "cut"), ("", "cut", "eq"), ("", "cut", "cat"))
    processes = "".join(f"\\+intprc Lookup\n{flag}\\mkrFrom {a}\n\\mkrTo {b}\n\\-intprc\n" for flag, a, b in steps)
    (path := tmp_path / "Tale.typ").write_bytes(
        f"\\+DatabaseType Tale\n\\+mkrset\n\\mkrRecord story\n{markers}\\-mkrset\n{processes}".encode("cp1252")
    )
    tei = read("\\story Canoes\n" + OWN.replace("\\who Ama\n", ""), toolbox_type=path)
    assert toolbox.in_tei(tei.text) == [(WORDS, ["At first the canoes left."])]
    assert find(tei.text, "//tei:title/text()") == ["Canoes"] and not tei.messages
    with pytest.raises(tei_spoken.Error, match="is missing, or is no database type"):
        convert(OWN, toolbox_type=tmp_path / "none.typ")


OTHERS = {
    "lexicon.txt": ("\\_sh v3.0  400  MDF 4.0\n\n\\lx tu\n\\ps v\n\\ge go\n\\ref 1\n", "Toolbox dictionary"),
    "words.db": ("\\_sh v3.0  400  Lexicon\n\n\\w tu\n\\d go\n", "Toolbox dictionary"),
    "settings.sht": ("\\+DatabaseType Text\n\\ver 5.0\n", "settings of Toolbox"),
    "psalm.sfm": ("\\id PSA\n\\c 1\n\\v 1 Tu mi.\n", "USFM"),
}


@pytest.mark.parametrize("name", OTHERS)
def test_what_shares_the_syntax_is_refused_by_name(name, tmp_path):
    (path := tmp_path / name).write_text(OTHERS[name][0])
    with pytest.raises(tei_spoken.InputError, match=OTHERS[name][1]) as raised:
        tei_spoken.convert(path)
    assert raised.value.code == "not-a-transcript"


def test_in_a_folder_only_the_texts_are_converted(tmp_path):
    (folder := tmp_path / "project").mkdir()
    files = {name: text for name, (text, _) in OTHERS.items()} | {"story.txt": STORY, "paper.txt": "\\section {Tu}\n"}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    assert main(["convert", str(folder), "-o", str(tmp_path / "tei"), "--jobs", "1"]) == 0
    assert [path.name for path in (tmp_path / "tei").iterdir()] == ["story.xml"]


def test_a_glossed_file_reaches_conllu_and_the_page():
    [sentence] = words.conllu(convert(STORY, "conllu").text)
    assert [token.values["MGloss"] for token in sentence.tokens] == [["canoe-PL"], ["at first"], ["1SG-go-PST"], []]
    assert sentence.translations == ["At first the canoes left."]
    page = convert(STORY, "html").text
    assert all(value in page for value in ("at first", "PST", "At first the canoes left."))


def test_diff_sees_a_gloss_that_has_moved_and_overlooks_padding():
    old = "\\ref 1\n\\tx tuɲa\n\\mb tu -ɲa\n\\ge go\n"
    wider = old.replace("tu -", "tu   -")
    assert tei_spoken.diff(old.encode(), wider.encode()).same
    for new in (old.replace("\\ge ", "\\ge    "), old.replace("go", "run"), old + "\\nt\n"):
        assert len(tei_spoken.diff(old.encode(), new.encode()).differences) == 1
