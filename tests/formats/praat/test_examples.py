"""One small case for each feature and fault."""

import pytest

from tei_spoken import Error, convert, roundtrip
from tests.oracles.praat import document
from tests.strategies.praat import binary, text
from tests.support.saxon import run_jar
from tests.support.schemas import NS, parse


def grid(items, count=None, kind="IntervalTier"):
    """A tier from 0 to 3 s. The items begin on line 3."""
    count = items.count("\n") + 1 if count is None else count
    return f'"ooTextFile" "TextGrid" 0 3 <exists> 1\n"{kind}" "Lea" 0 3 {count}\n{items}\n'


def items(result):
    return [
        [(float(a), float(b), label) for a, b, label in tier.items] for tier in document(result.text.encode()).tiers
    ]


def codes(result):
    return {message.code for message in result.messages}


SOUND = grid('0 1 "Fähre"\n1 2 ""\n2 3 ""')
A_B = [[(0, 1, "a"), (1, 3, "b")]]


@pytest.mark.parametrize(
    ("source", "expected", "said"),
    [
        (grid('-0 1,0 "a" ! 7 "x\n10e-1 6/2 "b"'), A_B, set()),
        (grid('0s 1sec "a"\n100% 3e0s; "b"'), A_B, set()),
        (grid('0ms 1ms "a"\n1 3 "b"'), A_B, {"time-units"}),
        (grid('xmin=0 xmax=1 text="a"\n1 3 "b"'), A_B, set()),
        (grid('0 1 "a"\n1 3 "b"').replace("ooTextFile", "ooTextFile short"), A_B, set()),
        (grid('0 1 "a"\n1 3 "b"', 1), A_B, {"wrong-count"}),
        (grid('0 1 "a"\n1 3 "b"', 9), A_B, {"wrong-count"}),
        (grid('0 1 "a"\n--undefined-- 3 "b"'), A_B, {"bad-time"}),
        (grid('0 3 "say "hi" now"'), [[(0, 3, 'say "hi" now')]], {"stray-quote"}),
        (grid('1 2 "a"'), [[(0, 1, ""), (1, 2, "a"), (2, 3, "")]], {"gap-in-tier"}),
        (grid('0 4 "a"'), [[(0, 4, "a")]], {"bad-extent"}),
        (grid('3 0 "a"'), [[(0, 3, "a")]], {"reversed-annotation", "gap-in-tier"}),
        (grid('0 0 "a"\n0 3 "b"'), [[(0, 3, "b")], [(0, 0, "a")]], {"zero-length-interval", "mixed-tier"}),
        (grid('0 3 "a"\n1 3 "b"'), [[(0, 3, "a")], [(0, 1, ""), (1, 3, "b")]], {"overlap-in-tier", "overlap-moved"}),
        (grid('1 "a"\n1 "b"', kind="TextTier"), [[(1, 1, "a")], [(1, 1, "b")]], {"overlap-in-tier", "overlap-moved"}),
        (grid('0 1.00000000000000000001 "a"\n1 3 "b"'), A_B, set()),
        (grid('0 1 "a"\n1.00000000000000000001 3 "b"'), A_B, set()),
        pytest.param(grid('0 3 "' + 'a""!' * 20000 + '"'), [[(0, 3, 'a"!' * 20000)]], set(), id="long label"),
    ],
)
def test_reading(source, expected, said):
    result = convert(source.encode(), "praat")
    assert (items(result), codes(result)) == (expected, said)
    assert all(message.line for message in convert(source.encode()).messages)


def test_units_after_numbers_make_no_difference():
    assert roundtrip(grid('0s 1/2s "a"\n50% 3s "b"').encode()).same


def test_a_message_names_the_line_of_its_label():
    (message,) = convert(grid('0 2 "a\nb" ! "c"\n1 3 "d"', 2).encode()).messages
    assert (message.code, message.line) == ("overlap-in-tier", 5)


@pytest.mark.parametrize(
    ("source", "code", "line"),
    [
        (grid('0 1 "a"\n1 3 "b'), "cut-off", 4),
        (grid('0 1 "a"\n1 3'), "cut-off", 4),
        (grid('0 1 "a"', 2), "cut-off", 3),
        ('"ooTextFile"\n"TextGrid" <absent>', "no-tiers", None),
        ('"ooTextFile"\n"Pitch 1" 0 1', "wrong-format", 1),
    ],
)
def test_refusal(source, code, line):
    with pytest.raises(Error) as caught:
        convert(source.encode())
    assert (caught.value.messages[-1].code, caught.value.messages[-1].line) == (code, line)


def test_every_cut_is_noticed():
    whole = document(SOUND.encode())
    for data in (binary(whole), text(whole).encode().rstrip()):
        for length in range(60, len(data), 7):
            with pytest.raises(Error, match="cut-off"):
                convert(data[:length])


def test_gaps_are_not_utterances():
    assert [u.text for u in parse(convert(SOUND.encode()).text).iterfind(".//tei:u", NS)] == ["Fähre"]


def test_points_are_not_speech():
    tei = parse(convert(grid('1 "come here"', kind="TextTier").encode()).text)
    assert tei.xpath("//tei:u | //tei:span/text()", namespaces=NS) == ["come here"]


@pytest.mark.parametrize(
    ("label", "encoding"),
    [
        *(
            (label, encoding)
            for label in ("Fähre", "été à Noël", "¿qué año?", "não", "Øl på", "Größe über")
            for encoding in ("latin-1", "mac_roman")
        ),
        ("příliš žluťoučký", "cp1250"),
        ("Fähre", "utf-16-le"),
    ],
)
def test_encoding_is_guessed(label, encoding):
    assert items(convert(grid(f'0 3 "{label}"').encode(encoding), "praat")) == [[(0, 3, label)]]


def test_untimed_point_and_empty_value_are_reported():
    tei = parse(convert(grid('0 1 "a"\n1 3 "b"').encode()).text)
    when = tei.find(".//tei:when[@interval='1']", NS)
    del when.attrib["interval"], when.attrib["since"]
    tei.find(".//tei:u", NS).text = None
    result = convert(tei, "praat")
    assert items(result) == [[(0, 1.5, ""), (1.5, 3, "b")]]
    assert codes(result) == {"estimated-time", "lost-empty-annotation"}


def test_form():
    assert "xmin" in convert(SOUND.encode(), "praat").text
    assert "xmin" not in convert(SOUND.encode(), "praat", params={"praat-form": "short"}).text
    with pytest.raises(Error, match="bad-parameter"):
        convert(SOUND.encode(), "praat", params={"praat-form": "binary"})


def test_jar_gives_the_same(tmp_path):
    (tmp_path / "a.TextGrid").write_bytes(SOUND.encode())
    tei = run_jar("formats/praat/to-tei.xsl", "-it", f"source={tmp_path / 'a.TextGrid'}")
    assert tei == convert(SOUND.encode()).text
    (tmp_path / "a.xml").write_bytes(tei.encode())
    assert run_jar("formats/praat/from-tei.xsl", f"-s:{tmp_path / 'a.xml'}") == convert(tei.encode(), "praat").text


def test_stray_byte_does_not_spoil_utf8():
    result = convert(grid('0 3 "Fähre caf#"').encode().replace(b"#", b"\xe9"), "praat")
    assert items(result) == [[(0, 3, "Fähre café")]]
    assert [(message.code, message.line) for message in result.messages] == [("guessed-encoding", 3)]


def test_a_file_that_ends_between_tiers_is_cut_off():
    whole = grid('0 3 "ja"').replace("<exists> 1", "<exists> 2")
    with pytest.raises(Error, match="after tier 1"):
        convert((whole + "item [2]:\n").encode())
