"""Naming and finding a recording, and its offset."""

import os
import re
import shutil

import pytest
from lxml import etree

import tei_spoken
from tei_spoken import recordings
from tei_spoken.cli import main
from tests.compatibility.support import SOURCES, codes, compiled, edited, with_parameters, xpath
from tests.support.environment import XSLT

ORIGIN = 'MIME_TYPE="audio/x-wav"'
WITH_OFFSET = edited(SOURCES / "orchard.eaf", ORIGIN, f'{ORIGIN} TIME_ORIGIN="20000"')
LINK = r"<(MEDIA_DESCRIPTOR|video|recording) [^>]*>|(?<=<referenced-file url=\")[^\"]*"


def links(result):
    return xpath(result.text, "//tei:media/@url")


def beside(folder, source, *files):
    """A copy of a source, and empty files of these names."""
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).touch()
    return shutil.copy(SOURCES / source, folder)


def test_python_tries_the_extensions_that_the_stylesheets_know():
    types = etree.parse(XSLT / "lib/tei/media.xsl").xpath("string(*[@name = 'lib:media-types']/@select)")
    assert set(recordings.EXTENSIONS) == set(re.findall(r"'(\w+)':", types))


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    "name", ["orchard.TextGrid", "orchard.cha", "orchard.trs", "orchard.conllu", "orchard.eaf", "orchard.exb"]
)
def test_a_like_named_file_is_linked_and_the_way_back_is_the_same(tmp_path, name):
    source = tmp_path / name
    source.write_text(re.sub(LINK, "", (SOURCES / name).read_text("utf-8")), "utf-8")
    alone = tei_spoken.convert(source)
    own = tei_spoken.convert(alone, from_="tei", to=tei_spoken.inspect(source).format)
    for extension in ("mp4", "mp3", "WAV", "txt"):
        (tmp_path / f"orchard.{extension}").touch()
    tei = tei_spoken.convert(source)
    assert links(tei) == ["orchard.WAV"] and codes(tei) - codes(alone) == {"recording-found"}
    tei.write(tmp_path / "orchard.xml")
    for start in (source, tmp_path / "orchard.xml"):
        back = tei_spoken.convert(start, own.format)
        assert back.text == own.text and codes(back, "loss") == codes(own, "loss")
    assert tei_spoken.diff(alone, tei).same
    assert tei_spoken.diff(source, tei).differences == tei_spoken.diff(source, alone).differences
    if name.endswith("cha"):
        assert tei_spoken.roundtrip(source).same
        assert "recording-found" not in {each.code for each in tei_spoken.roundtrip(source, "elan").messages}


def test_a_link_is_completed_by_its_own_name_and_kind_before_that_of_the_transcript(tmp_path):
    source = tmp_path / "talk.cha"
    source.write_bytes(edited(SOURCES / "orchard.cha", "orchard, audio", "tape 1, video"))
    assert "no-extension" in codes(tei_spoken.convert(source, "elan"), "warning")
    assert "no-extension" not in codes(tei_spoken.convert(source))
    for name in ("talk.wav", "tape 1.wav", "tape 1.mov"):
        (tmp_path / name).touch()
    result = tei_spoken.convert(source, "elan")
    assert xpath(result.text, "//@RELATIVE_MEDIA_URL") == ["./tape 1.mov"] and "no-extension" not in codes(result)


def test_nothing_is_linked_where_the_source_has_a_link_or_the_target_no_place(tmp_path):
    grid, flk = beside(tmp_path, "orchard.TextGrid", "orchard.mp3"), beside(tmp_path, "orchard.flk")
    assert links(tei_spoken.convert(flk)) == ["orchard.wav"]
    assert not codes(tei_spoken.convert(grid, "srt")) & {"recording-found", "lost-media"}
    chat = tei_spoken.convert(grid, "chat")
    assert "@Media:\torchard, audio\n" in chat.text and "lost-media" not in codes(chat)


def test_each_of_several_texts_gets_the_recording_that_has_its_name(tmp_path):
    (tmp_path / "all.stm").write_text("pier 1 A 0 1 hello\nquay 1 A 0 1 goodbye\n")
    for name in ("all.wav", "quay.flac"):
        (tmp_path / name).touch()
    texts = xpath(tei_spoken.convert(tmp_path / "all.stm").text, "//tei:TEI")
    assert [text.xpath(".//@url") for text in texts] == [[], ["quay.flac"]]


def test_a_found_link_that_was_edited_is_the_users(tmp_path):
    tei = tei_spoken.convert(beside(tmp_path, "orchard.trs", "orchard.wav")).text
    result = tei_spoken.convert(tei.replace('url="orchard.wav"', 'url="other.wav"').encode(), "transcriber")
    assert 'audio_filename="other.wav"' in result.text


def test_a_link_leads_from_the_output_for_one_file_for_a_folder_and_without_python(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").mkdir()
    beside(tmp_path / "in", "orchard.TextGrid", "orchard.wav", "../sound/a ü.wav")
    assert main(["convert", "in/orchard.TextGrid", "-o", "out/found.xml"]) == 0
    assert main(["convert", "in/orchard.TextGrid", "-o", "out/named.xml", "--media", "sound/a ü.wav"]) == 0
    tei_spoken.convert_all("in", "all/found", jobs=1)
    tei_spoken.convert_all("in", "all/named", media="sound/a ü.wav", jobs=1)
    plain = with_parameters(compiled("convert.xsl"), {"source": tmp_path / "in/orchard.TextGrid"})
    plain.set_base_output_uri((tmp_path / "out/plain.xml").as_uri())
    plain.call_template_returning_file(None, output_file=str(tmp_path / "out/plain.xml"))
    found = {
        str(path.relative_to(tmp_path)): xpath(path.read_text("utf-8"), "string(//@url)")
        for path in tmp_path.rglob("*.xml")
    }
    assert found == {
        "out/found.xml": "../in/orchard.wav",
        "out/plain.xml": "../in/orchard.wav",
        "out/named.xml": "../sound/a%20ü.wav",
        "all/found/orchard.xml": "../../in/orchard.wav",
        "all/named/orchard.xml": "../../sound/a%20ü.wav",
    }


def test_a_named_recording_replaces_one_link_and_keeps_its_offset():
    second = '<MEDIA_DESCRIPTOR MEDIA_URL="film.mp4" MIME_TYPE="video/mp4"/><MEDIA_DESCRIPTOR '
    source = WITH_OFFSET.replace(b"<MEDIA_DESCRIPTOR ", second.encode(), 1)
    result = tei_spoken.convert(source, "elan", media="new/orchard.wav")
    first, film = xpath(result.text, "//MEDIA_DESCRIPTOR")
    assert (first.get("RELATIVE_MEDIA_URL"), first.get("TIME_ORIGIN")) == ("./new/orchard.wav", "20000")
    assert film.get("MEDIA_URL") == "film.mp4" and {"recording-replaced", "missing-recording"} <= codes(result)


def test_a_recording_is_named_for_tei_and_for_chat():
    tei = tei_spoken.convert((SOURCES / "marked-up.xml").read_bytes(), media="https://example.org/talk.mp4")
    assert links(tei)[0] == "https://example.org/talk.mp4" and "missing-recording" not in codes(tei)
    assert not [each for each in tei_spoken.validate(tei).problems if each.level == "error"]
    chat = tei_spoken.convert(SOURCES / "orchard.cha", "chat", media="films/day_2.mp4")
    assert "@Media:\tday_2, video\n" in chat.text


@pytest.mark.sampled(5)
@pytest.mark.parametrize("entry", [each for each in tei_spoken.list_formats() if each.writer], ids=lambda f: f.name)
def test_a_target_holds_the_offset_or_has_the_times_of_the_recording(entry):
    later = re.sub(rb'(?<=TIME_VALUE=")\d+', lambda time: b"%d" % (int(time[0]) + 20000), WITH_OFFSET)
    result = tei_spoken.convert(WITH_OFFSET, entry.name)
    assert "lost-media-offset" not in codes(result)
    if entry.name in ("elan", "toolbox", "html"):
        assert "offset-applied" not in codes(result) and re.search(r'20000|data-origin="20"', result.text)
    else:
        assert "offset-applied" in codes(result, "info")
        assert result.text == tei_spoken.convert(later.replace(b' TIME_ORIGIN="20000"', b""), entry.name).text


def test_the_offset_of_a_further_recording_is_still_reported():
    second = '<MEDIA_DESCRIPTOR MEDIA_URL="film.mp4" MIME_TYPE="video/mp4" TIME_ORIGIN="{}"/><LINKED_FILE'
    for origin, is_lost in ((20000, False), (3000, True)):
        source = WITH_OFFSET.replace(b"<LINKED_FILE", second.format(origin).encode())
        assert ("lost-media-offset" in codes(tei_spoken.convert(source, "exmaralda"))) == is_lost


def test_diff_compares_two_formats_by_the_times_of_the_recording():
    def annotations(source):
        differences = tei_spoken.diff(source, tei_spoken.convert(source, "exmaralda")).differences
        return [(each.change, each.tier) for each in differences if each.kind == "annotation"]

    assert annotations(WITH_OFFSET) == annotations((SOURCES / "orchard.eaf").read_bytes())


def test_a_folder_that_has_been_at_rest_is_listed_anew_when_it_changes(tmp_path):
    source = tmp_path / "talk.trs"
    source.write_text('<Trans audio_filename="tape ä"><Episode program="Harbour"/></Trans>', "utf-8")
    for changed, name, link in [(1, "tape ä2.wav", "tape%20ä"), (2, "tape ä.mp3", "tape%20ä.mp3")]:
        (tmp_path / name).touch()
        os.utime(tmp_path, (changed, changed))
        assert links(tei_spoken.convert(source)) == [link]


def test_merge_links_a_like_named_file_from_the_folder_of_its_output(tmp_path):
    grid = beside(tmp_path, "orchard.TextGrid")
    tei_spoken.convert(grid, "conllu").write(tmp_path / "tagged.conllu")
    (tmp_path / "orchard.mp3").touch()
    assert links(tei_spoken.merge(grid, tmp_path / "tagged.conllu")) == ["orchard.mp3"]
    out = tmp_path / "merged" / "orchard.xml"
    assert main(["merge", grid, str(tmp_path / "tagged.conllu"), "-o", str(out)]) == 0
    assert xpath(out.read_text("utf-8"), "//tei:media/@url") == ["../orchard.mp3"]
