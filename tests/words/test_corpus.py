"""Real files: each value of the source stands on the right token in TEI, MAF and CoNLL-U."""

import re
from collections import defaultdict

import pytest
from lxml import etree

import tei_spoken
from tests.maf.test_conllu import assert_accepted
from tests.oracles import praat
from tests.oracles import words as oracle
from tests.support.environment import WHOLE_CORPUS, corpus, need, shared
from tests.support.schemas import assert_valid_tei

LARGE = pytest.mark.skipif(not WHOLE_CORPUS, reason="a large file")


def elan_words(path, kinds):
    """The words in the order of speech. ``kinds`` has a pattern for the names of the tiers of each kind."""
    root = etree.parse(path).getroot()
    times = {slot.get("TIME_SLOT_ID"): slot.get("TIME_VALUE") for slot in root.iter("TIME_SLOT")}
    by_id = {each.get("ANNOTATION_ID"): each for each in root.iterfind("TIER/ANNOTATION/*")}
    children = defaultdict(list)
    for each in by_id.values():
        children[each.get("ANNOTATION_REF")].append(each)

    def kind(annotation):
        name = annotation.getparent().getparent().get("TIER_ID")
        return next((kind for kind, pattern in kinds.items() if re.fullmatch(pattern, name)), None)

    def below(annotation):
        for child in children[annotation.get("ANNOTATION_ID")]:
            yield child
            yield from below(child)

    words = [each for each in by_id.values() if kind(each) == "word"]
    ending_at = {word.get("TIME_SLOT_REF2"): word for word in words}

    def place(word):
        """The last time that is known before it, and how many words lie between."""
        top, steps = word, 0
        while top.get("ANNOTATION_REF"):
            top = by_id[top.get("ANNOTATION_REF")]
        while not times[top.get("TIME_SLOT_REF1")]:
            top, steps = ending_at[top.get("TIME_SLOT_REF1")], steps + 1
        return word.getparent().getparent().get("TIER_ID"), int(times[top.get("TIME_SLOT_REF1")]), steps

    for word in sorted(words, key=place):
        values = defaultdict(list)
        for each in below(word):
            if kind(each) and each[0].text:
                values[kind(each)].append(each[0].text)
        yield oracle.Token(word[0].text, values)


def exmaralda_words(path, kinds):
    """A value that spans several words is the first one's."""
    tiers = {tier.get("category"): tier for tier in etree.parse(path).iter("tier")}
    for word in tiers[kinds["word"]].iter("event"):
        values = {
            kind: [
                event.text for name in names.split() for event in tiers[name] if event.get("start") == word.get("start")
            ]
            for kind, names in kinds.items()
            if kind != "word"
        }
        if not re.fullmatch(r"\([-\d.]+\)", word.text):
            yield oracle.Token(word.text, values)


def glossed_words(path, _):
    """Wide gaps part the glosses, and so does a space where there are too few."""
    speech, glosses = (tier.iter("ANNOTATION_VALUE") for tier in etree.parse(path).findall("TIER")[:2])
    for utterance, line in zip(speech, glosses, strict=True):
        items = re.findall(r"[^\s(]+(?:\s*\([^)]*\))?", line.text)
        yield from (oracle.Token(w, {"gloss": [g]}) for w, g in zip(utterance.text.split(), items, strict=True))


def aligned_words(path, _):
    for tier in praat.document(path.read_bytes()).tiers:
        if tier.name.endswith("word"):
            yield from (oracle.Token(item.text, {}) for item in tier.items if item.text not in ("", "sil", "sp"))


FILES = [
    ("elan/elanfst-*", elan_words, {"word": "word@.*", "lemma": "lemma@.*", "pos": "pos@.*", "features": "morph@.*"}),
    ("elan/poio-turkish.eaf", elan_words, {"word": "P-Word", "morpheme": "P-Morph", "gloss": "P-Gloss"}),
    ("elan/llodifier-SJQ*", glossed_words, {}),
    (
        "exmaralda/annatto-DEmo*",
        exmaralda_words,
        {"word": "dipl", "norm": "norm", "lemma": "lemma", "pos": "pos pos_lang"},
    ),
    ("exmaralda/llodifier-maz*", exmaralda_words, {"word": "tok", "pos": "pos"}),
    ("praat/polyglotdb-overlapped*", aligned_words, {}),
    pytest.param(
        "elan/lingview-*",
        elan_words,
        {"word": "A'ingae", "morpheme": "Ortografía vieja", "gloss": "Gloss|Glosa"},
        marks=LARGE,
    ),
    pytest.param("elan/nzilbb-test_utterance_word*", elan_words, {"word": ". words"}, marks=LARGE),
]


def letters(text):
    return re.sub(r"[\W_]", "", text)


def by_speaker(sentences):
    """The tokens that have letters, speaker by speaker."""
    return [token for each in sorted(sentences, key=lambda each: each.speaker) for token in each.tokens]


def lettered(tokens):
    return [token for token in tokens if letters(token.text)]


def paired(expected, found):
    """Each word with its token. An utterance may have a word, such as "[click]", that the word tier lacks."""
    assert len(expected) <= len(found) <= 1.005 * len(expected)
    tokens = iter(found)
    return [(word, next(token for token in tokens if letters(token.text) == letters(word.text))) for word in expected]


def assert_found(expected, found, places):
    """``places`` gives a pattern for the kinds under which a format may have a value of each kind."""
    for wanted, token in paired(expected, found):
        for kind, values in wanted.values.items():
            said = [" ".join(each) for place, each in token.values.items() if re.fullmatch(places(kind), place)]
            text = letters(" ".join(said))
            for value in values:
                assert letters(value) in text or (kind == "norm" and value == token.text), (token, kind, value)


# A word's further analyses stand in MISC with their numbers, as in "Lemma2".
COLUMNS = {
    "lemma": r"lemma|Lemma\d+",
    "pos": r"upos|xpos|[UX]POS\d+",
    "features": r"feats|xpos|(Feats|XPOS|Msd)\d*",
    "norm": r"CorrectForm|Norm\d*",
    "morpheme": r"MSeg\d*",
    "gloss": r"(Gloss|MGloss|MGloss_2)\d*",
}


@pytest.mark.parametrize(("pattern", "reader", "kinds"), FILES, ids=lambda each: each if isinstance(each, str) else "")
def test_each_value_stands_on_its_token(pattern, reader, kinds):
    (path,) = shared("corpus").glob(pattern)
    expected = lettered(reader(path, kinds))
    tei = tei_spoken.convert(path, words=True)
    sentences = oracle.tei(tei.text)
    found = lettered(by_speaker(sentences))
    for wanted, token in paired(expected, found):
        assert {kind: sorted(token.values.get(kind, ())) for kind in wanted.values} == {
            kind: sorted(values) for kind, values in wanted.values.items()
        }

    maf = tei_spoken.convert(path, "maf")
    tokens = iter(oracle.maf(maf.text))
    in_maf = [each._replace(tokens=[next(tokens) for _ in each.tokens]) for each in sentences]
    assert_found(expected, lettered(by_speaker(in_maf)), lambda _: "any")

    conllu = tei_spoken.convert(path, "conllu").text
    assert_found(expected, lettered(by_speaker(oracle.conllu(conllu))), COLUMNS.get)


def test_further_analyses_pass_the_validator_of_ud():
    (path,) = shared("corpus").glob("elan/elanfst-*")
    conllu = tei_spoken.convert(path, "conllu").text
    assert "|Lemma3=" in conllu
    assert_accepted(conllu)


def test_an_aligner_gives_utterances_with_the_times_of_their_words():
    (path,) = shared("corpus").glob("praat/polyglotdb-overlapped*")
    sentences = oracle.tei(tei_spoken.convert(path, words=True).text)
    assert 4 <= len(sentences) <= 20
    intervals = [
        (item.text.strip(), float(item.start), float(item.end))
        for tier in praat.document(path.read_bytes()).tiers[::2]
        for item in tier.items
        if item.text not in ("", "sil", "sp")
    ]
    assert [(token.text, *map(float, token.times)) for token in by_speaker(sentences)] == intervals


@pytest.mark.parametrize("name", [*corpus("elan/*.eaf"), *corpus("exmaralda/*.exb"), *corpus("praat/*.TextGrid")])
def test_words_give_valid_tei_that_goes_back_the_same(name):
    path = shared(name)
    format_ = path.parent.name
    if not WHOLE_CORPUS and path.stat().st_size > 25_000:
        pytest.skip("a large file")
    plain = tei_spoken.convert(path)
    if WHOLE_CORPUS or "has-words" in {message.code for message in plain.messages}:
        worded = tei_spoken.convert(path, words=True)
        assert_valid_tei(worded.text)
        assert tei_spoken.convert(worded, format_).text == tei_spoken.convert(plain, format_).text


OTHER_FORMATS = {
    "chat/*.cha": "chat",
    "transcriber/*.trs": "transcriber",
    "anvil/*.anvil": "anvil",
    "wavesurfer/*.lab": "wavesurfer",
    "wavesurfer/*.mlf": "wavesurfer",
    "subtitles/*.srt": "srt",
    "subtitles/*.vtt": "vtt",
    "conllu/*.conllu": "conllu",
    "lattice/*.conllul": "conllul",
    "lattice/*.slf": "slf",
    "jefferson/*.eaf": "elan",
}


@pytest.mark.sampled(4)
@pytest.mark.parametrize(("pattern", "format_"), OTHER_FORMATS.items())
def test_words_in_other_formats_give_valid_tei_that_goes_back_the_same(pattern, format_):
    paths = sorted(shared("corpus").glob(pattern), key=lambda path: (path.stat().st_size, path.name))
    need(paths, f"needs corpus/{pattern}")
    for path in paths if WHOLE_CORPUS else paths[:1]:
        plain, worded = tei_spoken.convert(path), tei_spoken.convert(path, words=True)
        assert_valid_tei(worded.text)
        if worded.text != plain.text:
            assert tei_spoken.convert(worded, format_).text == tei_spoken.convert(plain, format_).text, path.name
