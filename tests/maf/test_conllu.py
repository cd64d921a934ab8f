"""CoNLL-U as the tools of Universal Dependencies want it."""

import importlib.util
import io
import unicodedata
from xml.sax.saxutils import escape, quoteattr

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tei_spoken
from tests.strategies import elan, exmaralda
from tests.strategies.lattice import maf
from tests.support.environment import WHOLE_CORPUS, corpus, need, shared
from tests.support.timed_text import codes, convert

FEWER = settings(max_examples=settings().max_examples * 2 // 5)
UNIVERSAL = "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X|_"


def rows(text):
    return [line.split("\t") for line in text.split("\n") if line and not line.startswith("#")]


def assert_accepted(text):
    need(importlib.util.find_spec("udtools"), "needs UD's validator, udtools")
    from udtools.validator import Validator

    report = io.StringIO()
    Validator(lang="ud", level=1, output=report).validate_file_handle(io.StringIO(text))
    assert report.getvalue() == "", text
    assert {row[3] for row in rows(text)} <= set(UNIVERSAL.split("|"))


def features(**values):
    return "<fs>{}</fs>".format(
        "".join(f'<f name="{name}"><string>{escape(value)}</string></f>' for name, value in values.items())
    )


def word(attributes="", content=""):
    return f'<wordForm tokens="#ud-1" {attributes}>{content}</wordForm>'


def written(*word_forms, token='<token xml:id="ud-1">eve</token>'):
    result = convert(maf(token + "".join(word_forms)), "conllu")
    assert_accepted(result.text)
    return [" ".join(row) for row in rows(result.text)], codes(result)


@pytest.mark.parametrize(
    ("values", "row"),
    [
        ({"pos": "NOUN", "xpos": "NN"}, "NOUN NN _ _ _ _ _"),
        ({"pos": "NN", "xpos": "NOUN"}, "NOUN NN _ _ _ _ _"),
        ({"pos": "n prop"}, "_ n_prop _ _ _ _ _"),
        ({"Case": "Dat", "number": "sg"}, "_ _ Case=Dat|number=sg _ _ _ _"),
        ({"msd": "Case=Dat|Number=Sing"}, "_ _ Case=Dat|Number=Sing _ _ _ _"),
        ({"msd": "Sg Dat", "Note": "a b"}, "_ _ _ _ _ _ Msd=Sg Dat|Note=a b"),
        ({"gloss": "to home", "confidence": "0.9"}, "_ _ _ _ _ _ Gloss=to home|Confidence=0.9"),
        ({"gloss": "home", "misc": "Gloss=house"}, "_ _ _ _ _ _ Gloss=house"),
        ({"id": "w7", "head": "0", "deprel": "root"}, "_ _ _ 0 root _ Id=w7"),
    ],
)
def test_each_annotation_has_its_column(values, row):
    assert written(word('lemma="ev"', features(**values))) == ([f"1 eve ev {row}"], set())


def test_a_tag_that_only_looks_universal_stays_with_its_tagset():
    words = "".join(
        f'<token xml:id="{tag}">so</token><wordForm tokens="#{tag}">{features(pos=tag)}</wordForm>'
        for tag in ("NN", "ADV", "VVFIN")
    )
    assert [row[3:5] for row in rows(convert(maf(words), "conllu").text)] == [["_", "NN"], ["_", "ADV"], ["_", "VVFIN"]]


def test_morphemes_are_glossed():
    parts = f'<wordForm form="ev">{features(gloss="home", pos="n")}</wordForm>'
    parts += f'<wordForm form="=e">{features(gloss="DAT")}</wordForm>'
    assert written(word(content=parts)) == (["1 eve _ _ _ _ _ _ _ MSeg=ev=e|MGloss=home=DAT|MPos=n=_"], set())


def test_alternatives_are_kept_in_misc():
    readings = word('lemma="ev"', features(pos="N")) + word('lemma="evmek"', features(pos="V", gloss="hurry"))
    assert written(f"<wfAlt>{readings}</wfAlt>") == (
        ["1 eve ev _ N _ _ _ _ Lemma2=evmek|XPOS2=V|Gloss2=hurry"],
        {"lost-ambiguity"},
    )


def test_the_words_of_a_multiword_token_have_their_own_forms_and_whole_numbers():
    lines, _ = written(word('form="ev"', features(id="1.1")), word('lemma="e"', features(id="1.2")))
    assert [line.split()[:2] for line in lines] == [["1-2", "eve"], ["1", "ev"], ["2", "e"]]


def test_a_transcript_has_contractions_and_terminators():
    source = "@Begin\n@Participants:\tORL Adult\n*ORL:\twho's there ?\n%mor:\tpron|who~aux|be adv|there ?\n@End\n"
    text = convert(source, "conllu").text
    assert "# text = who's there ?\n" in text
    assert [(row[0], row[1], row[3]) for row in rows(text)] == [
        ("1-2", "who's", "_"),
        ("1", "who", "PRON"),
        ("2", "'s", "AUX"),
        ("3", "there", "ADV"),
        ("4", "?", "PUNCT"),
    ]


TEXT = st.text("aB1 \t\n\u00a0\u0308|=_#-.", max_size=5)
NAMES = st.sampled_from(["pos", "xpos", "msd", "feats", "gloss", "Case", "head", "deprel", "misc", "other"])
WORD = st.tuples(TEXT, TEXT, st.dictionaries(NAMES, TEXT, max_size=4))


@given(st.lists(st.tuples(TEXT, st.lists(WORD, max_size=2)), min_size=1, max_size=8))
def test_any_annotation_gives_legal_rows(tokens):
    parts = []
    for n, (text, words) in enumerate(tokens):
        parts.append(f'<token xml:id="t{n}">{text}</token>')
        for form, lemma, values in words:
            attributes = f'tokens="#t{n}" form={quoteattr(form)} lemma={quoteattr(lemma)}'
            parts.append(f"<wordForm {attributes}>{features(**values)}</wordForm>")
    assert_accepted(convert(maf("".join(parts)), "conllu").text)


@pytest.mark.parametrize("source", [elan, exmaralda], ids=["elan", "exmaralda"])
@FEWER
@given(choices=st.data())
def test_other_formats_give_legal_conllu(source, choices):
    assert_exported(choices.draw(source.documents()))


def assert_exported(source):
    try:
        assert_accepted(tei_spoken.convert(source, "conllu").text)
    except tei_spoken.InputError as error:
        assert error.code == "no-tokens"


TRANSCRIPTS = "chat/* elan/* exmaralda/*.exb praat/* subtitles/* tei/* transcriber/* wavesurfer/* whisper/*"


@pytest.mark.sampled(3)
@pytest.mark.parametrize("path", [each for pattern in TRANSCRIPTS.split() for each in corpus(pattern)])
def test_a_real_transcript_gives_legal_conllu(path):
    if shared(path).stat().st_size > 8_000 and not WHOLE_CORPUS:
        pytest.skip("a large file")
    assert_exported(shared(path))


@pytest.mark.parametrize(
    "row",
    [
        "Kai\t_\tNN\t_\t_",
        "Kai\t_\t_\tN N\t_",
        "Kai\t_\t_\t_\tsg dat",
        unicodedata.normalize("NFD", "Fähre\t_\t_\t_\t_"),
    ],
)
@pytest.mark.parametrize("hub", ["maf", "tei"])
def test_a_sentence_that_breaks_the_rules_comes_back(row, hub):
    source = f"# sent_id = 1\n1\t{row}\t_\t_\t_\t_\n\n"
    there = convert(source, hub, from_="conllu").text
    assert tei_spoken.validate(there.encode()).valid
    assert convert(there, "conllu").text == source


PLUS = """# global.columns = ID FORM UPOS HEAD DEPREL MISC PARSEME:MWE
# text = we're off
1-2 we're _ _ _ _ *
1 we PRON 3 nsubj _ *
2 're AUX 3 cop _ 1:VID
3 off ADV 0 root Slow=Yes 1

"""
PLUS = "".join(line if line.startswith("#") else line.replace(" ", "\t") for line in PLUS.splitlines(keepends=True))


@pytest.mark.parametrize("hub", ["maf", "tei"])
def test_conllu_plus_comes_back(hub):
    assert convert(convert(PLUS, hub).text, "conllu").text == PLUS


def test_conllu_plus_is_read_by_its_columns():
    there = convert(PLUS, "maf")
    assert not there.messages and "lemma=" not in there.text
    plain = convert(there.text.replace(PLUS.partition("\n")[0] + "&#xA;", ""), "conllu")
    assert rows(plain.text)[3] == ["3", "off", "_", "ADV", "_", "_", "0", "root", "_", "Slow=Yes"]
    assert codes(plain) == {"lost-annotation"}


def test_conllu_plus_needs_forms():
    with pytest.raises(tei_spoken.InputError, match="global.columns has to name the column FORM"):
        convert(PLUS.replace(" FORM", ""), "maf")


def test_the_columns_of_a_multiword_token_do_not_move_to_other_columns():
    plain = convert(convert(PLUS, "maf").text.replace(PLUS.partition("\n")[0] + "&#xA;", ""), "conllu")
    assert rows(plain.text)[0] == ["1-2", "we're", *"________"]
    assert any("ts:columns" in message.text for message in plain.messages)


@pytest.mark.parametrize(("feats", "expected"), [("Typo=Yes", {"lost-annotation"}), ("_", set())])
def test_the_columns_of_a_token_without_words_are_reported(feats, expected):
    columns = "&#9;".join(["_", "_", "_", feats, "_", "_", "_"])
    result = convert(maf(f'<token xmlns:ts="urn:tei-spoken" ts:columns="{columns}">am</token>'), "conllu")
    assert rows(result.text) == [["1", "am", *"________"]] and codes(result) == expected


ONE, TWO = (f"1\t{form}" + "\t_" * 8 + "\n" for form in ("ebb", "flow"))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (f"# n = 1\n{ONE}# late\n\n# n = 2\n{TWO}\n", f"# n = 1\n# late\n{ONE}\n# n = 2\n{TWO}\n"),
        (f"# n = 1\n{ONE}\n# apart\n\n\n# n = 2\n{TWO}\n", f"# n = 1\n{ONE}\n# apart\n\n# n = 2\n{TWO}\n"),
    ],
)
def test_a_comment_beside_a_blank_line_is_kept_and_joins_no_sentences(source, expected):
    assert convert(convert(source, "maf").text, "conllu").text == expected


@pytest.mark.parametrize(("comment", "is_lost"), [("# newdoc\n# newpar", False), ("# speakers overlap", True)])
def test_merge_reports_a_comment_unless_it_only_says_where_a_sentence_stands(comment, is_lost):
    transcript = convert(f"# sent_id = 1\n{ONE}\n", "tei")
    merged = tei_spoken.merge(transcript, f"{comment}\n# sent_id = 1\n{ONE}\n".encode())
    assert ("lost-sentences" in codes(merged)) == is_lost


def test_sentences_without_a_blank_line_between_them_keep_their_words():
    first = "".join(f"{start}" + "\t_" * 8 + "\n" for start in ("1-2\tam", "1\tan", "2\tdem"))
    there = convert(f"# n = 1\n{first}{ONE}\n", "maf")
    assert [(each.code, each.places[0].line) for each in there.messages] == [("bad-line", 5)]
    assert convert(there.text, "conllu").text == f"# n = 1\n{first}{ONE}\n"
