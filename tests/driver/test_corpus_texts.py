"""Each text of a teiCorpus gives a file, for every target."""

import re

import pytest

import tei_spoken
from tests.support.saxon import run_jar

WORDS = ["pears", "plums", "quinces"]
TEXTS = "".join(f'<TEI><text><body><u who="#ida">{word}</u></body></text></TEI>' for word in WORDS)
CORPUS = f'<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">{TEXTS}</teiCorpus>'
# A table holds several texts only if they came from one.
TARGETS = [
    each for each in tei_spoken.list_formats() if each.writable and (not each.several_texts or each.name == "csv")
]
# RTTM has no words. Its own tests count its recordings.
GATHERING = [each.name for each in tei_spoken.list_formats() if each.several_texts and each.name not in ("rttm", "csv")]


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "fruit.xml").write_text(CORPUS)
    return tmp_path / "fruit.xml"


@pytest.mark.sampled(5)
@pytest.mark.parametrize("target", TARGETS, ids=lambda each: each.name)
def test_each_text_has_its_own_file(corpus, target):
    extension = target.extensions[0]
    result = tei_spoken.convert(corpus, target.name, output_name=f"out{extension}")
    assert "lost-texts" not in [message.code for message in result.messages]
    first = result.bytes + b"".join(data for name, data in result.companions.items() if not name[4].isdigit())
    further = (b"".join(v for k, v in result.companions.items() if k.startswith(f"out.{n}.")) for n in (2, 3))
    for word, data in zip(WORDS, (first, *further), strict=True):
        assert [each for each in WORDS if each.encode() in data] == [word]


@pytest.mark.sampled(4)
@pytest.mark.parametrize("target", GATHERING)
def test_a_format_of_several_texts_has_them_all_in_one_file(corpus, target):
    result = tei_spoken.convert(corpus, target)
    assert "lost-texts" not in [message.code for message in result.messages]
    assert not result.companions
    assert list(dict.fromkeys(re.findall("|".join(WORDS), result.text))) == WORDS


@pytest.mark.sampled(7)
@pytest.mark.parametrize("target", TARGETS, ids=lambda each: each.name)
def test_an_empty_text_does_not_cost_the_others(target):
    source = CORPUS.replace('<u who="#ida">pears</u>', "").encode()
    result = tei_spoken.convert(source, target.name, output_name=f"out{target.extensions[0]}")
    assert b"quinces" in b"".join(result.companions.values())


def test_a_stream_takes_the_first_text_and_says_so(cli, corpus):
    run = cli("convert", corpus, "-t", "praat")
    assert (run.status, "pears" in run.out, "plums" in run.out) == (0, True, False)
    assert "lost-texts" in run.err


def test_plain_saxon_writes_the_same_files(cli, corpus, tmp_path):
    assert cli("convert", corpus, "-o", tmp_path / "ours/out.anvil").status == 0
    run_jar("convert.xsl", "-it", f"source={corpus}", f"-o:{tmp_path}/theirs/out.anvil")
    ours, theirs = ({p.name: p.read_bytes() for p in (tmp_path / name).iterdir()} for name in ("ours", "theirs"))
    assert len(ours) == 6
    assert ours == theirs
