"""What a folder's files are taken for."""

import json

import pytest

import tei_spoken

PITCH = 'File type = "ooTextFile"\nObject class = "PitchTier"\n\nxmin = 0\nxmax = 1\npoints: size = 0\n'
LATE_KEYS = {"duration": 2, "text": "ja " * 30000, "segments": [{"start": 0, "end": 2, "text": "ja"}]}


def test_a_folder_gives_its_transcripts_and_skips_what_lies_among_them(cli, tmp_path):
    (folder := tmp_path / "talks").mkdir()
    (folder / "talk.json").write_text(json.dumps(LATE_KEYS))
    (folder / "talk.PitchTier").write_text(PITCH)
    (folder / "settings.json").write_text('{"theme": "dark"} // not even JSON')
    (folder / "video.json").write_text('{"id": "a", "comments": [{"text": "nice", "timestamp": 17}]}')
    run = cli("convert", folder, "-o", tmp_path / "out")
    assert (run.status, [path.name for path in (tmp_path / "out").iterdir()]) == (0, ["talk.xml"])
    assert "3 skipped" in run.err


def test_json_needs_no_extension():
    assert tei_spoken.inspect(json.dumps(LATE_KEYS).encode()).format == "whisper"


def test_another_object_of_praat_is_refused_by_name():
    with pytest.raises(tei_spoken.InputError, match="holds a PitchTier"):
        tei_spoken.convert(PITCH.encode())
