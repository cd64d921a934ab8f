"""From bytes to text: what is guessed, and what a bad byte costs."""

import codecs

import pytest

import tei_spoken
from tei_spoken.decoding import decode


def subtitles(*lines):
    return "".join(f"{i}\r\n00:00:0{i},000 --> 00:00:0{i},500\r\n{said}\r\n\r\n" for i, said in enumerate(lines, 1))


def lines_of(decoded):
    return [(message.code, [place.line for place in message.places]) for message in decoded.messages]


@pytest.mark.parametrize(
    ("codec", "lines"),
    [
        ("cp932", ["はい", "ええ", "そうですね"]),
        ("gbk", ["渡轮晚点了", "是的", "我们等一下"]),
        ("cp1254", ["Vapur bugün yine geç kaldı", "Böyle değil mi", "İçeride şimdi"]),  # noqa: RUF001
        ("cp1252", ["Það er gott veður", "Já, þú ert hér"]),
        ("cp1257", ["Keltas vėluoja", "Ačiū, aš žinau, rytą"]),
    ],
)
def test_a_code_page_is_guessed_and_its_first_line_named(codec, lines):
    decoded = decode(subtitles(*lines).encode(codec), "a.srt")
    assert (decoded.text, lines_of(decoded)) == (subtitles(*lines), [("guessed-encoding", [3])])


@pytest.mark.parametrize("start", [b"", codecs.BOM_UTF8, b'<?xml version="1.0" encoding="ISO-8859-1"?>'])
@pytest.mark.parametrize("sound", ["Fähre süß", "渡し船", "паром"])
def test_a_bad_byte_costs_only_itself(start, sound):
    decoded = decode(start + subtitles(sound, "a#b").encode().replace(b"#", b"\x81"), "a")
    assert decoded.text.endswith(subtitles(sound, "a\ufffdb"))
    assert lines_of(decoded) == [("guessed-encoding", [7])]


def test_a_bad_byte_in_ascii_does_not_swallow_its_neighbour():
    assert decode(b"the f\x81rry", "a").text == "the f\ufffdrry"


def test_words_from_a_code_page_may_outnumber_the_sound_ones():
    assert decode("Fähre ".encode() + "müde schön übel Tür".encode("cp1252"), "a").text == "Fähre müde schön übel Tür"


def test_a_character_that_is_cut_over_strings_is_put_together():
    first, second, third = (bytes([byte]) for byte in "船".encode())
    data = '["船",\n'.encode() + b'{"t": "%b"}, {"t": "%b"}, {"t": "%bx"}]' % (first, second, third)
    decoded = decode(data, "a")
    assert decoded.text == '["船",\n{"t": "船"}, {"t": ""}, {"t": "x"}]'
    assert lines_of(decoded) == [("guessed-encoding", [2])]


def test_a_mark_before_plain_ascii_does_not_make_it_utf16():
    assert decode(codecs.BOM_UTF16_LE + subtitles("ja").encode(), "a").text == subtitles("ja")


def test_the_end_mark_of_dos_is_no_part_of_a_text():
    cue = b"1\r\n00:00:01,000 --> 00:00:02,000\r\nthe ferry\r\n"
    marked = tei_spoken.convert(cue + b"\x1a")
    assert (marked.text, marked.messages) == (tei_spoken.convert(cue).text, ())
