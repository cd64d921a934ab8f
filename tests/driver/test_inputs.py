"""Files as people really save them, and files that must be refused."""

import codecs
import random
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

import tei_spoken
from tests.support.environment import PROJECT

EXAMPLE = PROJECT / "examples/harbour.eaf"
EAF = EXAMPLE.read_text(encoding="utf-8")
BOTH_WAYS = [kind for kind in tei_spoken.list_formats() if kind.readable and kind.writable and kind.hub == "tei"]

SAVED = {
    "byte order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows code page": lambda text: text.encode("cp1252"),
    "Latin-1, declared": lambda text: text.replace('encoding="UTF-8"', 'encoding="ISO-8859-1"').encode("latin-1"),
    "UTF-8, declared as Latin-1": lambda text: text.replace('encoding="UTF-8"', 'encoding="ISO-8859-1"').encode(),
    "code page, declared as UTF-16": lambda text: text.replace('encoding="UTF-8"', 'encoding="UTF-16"').encode(
        "cp1252"
    ),
    "blank lines first": lambda text: f"\n\n{text}".encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
}


def with_doctype(doctype, speech):
    return (
        EAF.replace("<ANNOTATION_DOCUMENT", f"{doctype}\n<ANNOTATION_DOCUMENT").replace("ship's horn", speech).encode()
    )


@pytest.mark.sampled(5)
@pytest.mark.parametrize("kind", BOTH_WAYS, ids=lambda kind: kind.name)
def test_every_way_of_saving_gives_the_same_result(kind, tmp_path):
    text = tei_spoken.convert(EXAMPLE, kind.name).text
    if kind.name == "rttm":  # It has no words.
        text = text.replace("Tom", "Fähre")
    path = tmp_path / "Tür #1 100%" / f"talk{kind.extensions[0].upper()}"
    path.parent.mkdir()
    path.write_bytes(text.encode())
    clean = tei_spoken.convert(path).text
    assert "ähre" in clean
    for way, save in SAVED.items():
        path.write_bytes(save(text))
        assert tei_spoken.convert(path).text == clean, way
    path.write_bytes(unicodedata.normalize("NFD", text).encode())
    assert "a\u0308hre" in tei_spoken.convert(path).text


@pytest.mark.sampled(5)
@pytest.mark.parametrize(
    "kind", [kind for kind in BOTH_WAYS if kind.root or kind.signature], ids=lambda kind: kind.name
)
def test_content_counts_for_more_than_the_extension(kind, tmp_path):
    path = tmp_path / ("talk.exb" if kind.name == "elan" else "talk.eaf")
    path.write_text(tei_spoken.convert(EXAMPLE, kind.name).text, encoding="utf-8")
    assert tei_spoken.inspect(path).format == kind.name


@pytest.mark.parametrize("way", ["Windows code page", "UTF-8, declared as Latin-1"])
def test_guessed_encoding_is_reported_with_its_remedy(way):
    (message,) = tei_spoken.convert(SAVED[way](EAF)).messages
    assert (message.code, "--encoding" in message.text) == ("guessed-encoding", True)


def test_named_encoding_is_believed():
    result = tei_spoken.convert(EAF.replace("Fähre", "паром").replace("ü", "u").encode("koi8-r"), encoding="koi8-r")
    assert ("паром" in result.text, result.messages) == (True, ())


@pytest.mark.parametrize(
    ("typed", "shown"), [("\x0b", "\u240b"), ("\0", "\u2400"), ("&#x1F;", "\u241f"), ("&#55296;", "\ufffd")]
)
def test_characters_that_xml_cannot_hold(typed, shown):
    result = tei_spoken.convert(EAF.replace("ship's horn", f"a{typed}b&#228;").encode())
    assert f">a{shown}bä<" in result.text
    (message,) = result.messages
    assert message.code == "control-character"
    assert "ship's horn" in EAF.splitlines()[message.line - 1]


def test_many_ampersands_and_modest_entities_are_read():
    result = tei_spoken.convert(
        with_doctype('<!DOCTYPE a SYSTEM "absent.dtd" [<!ENTITY h "]>">]>', "&amp;" * 200000 + "&h;")
    )
    assert "&amp;" * 200000 + "]&gt;<" in result.text


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
REFUSED = {
    "empty": (b"", "empty-input"),
    "only a mark": (codecs.BOM_UTF8 + b"\n", "empty-input"),
    "cut off": (EAF.encode()[:1500], "not-well-formed"),
    "binary": (random.Random(1).randbytes(5000), "binary-input"),
    "another kind": (b"<html><body/></html>", "unknown-input"),
    "no tiers": (b"<ANNOTATION_DOCUMENT/>", "no-tiers"),
    "external entity": (with_doctype('<!DOCTYPE a [<!ENTITY leak SYSTEM "secret.txt">]>', "&leak;"), "external-entity"),
    "parameter entity": (with_doctype("<!DOCTYPE a [<!ENTITY % p \"<!ENTITY x 'y'>\">%p;]>", "&x;"), "external-entity"),
    "entity of a DTD": (with_doctype('<!DOCTYPE a SYSTEM "secret.dtd">', "&leak;"), "not-well-formed"),
    "deep": (EAF.replace("ship's horn", "<a>" * 300 + "</a>" * 300).encode(), "over-limit"),
    "nested entities": (with_doctype(f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]>', "&e11;"), "over-limit"),
    "long entity": (with_doctype(f'<!DOCTYPE a [<!ENTITY e "{"x" * 100000}">]>', "&e;" * 100000), "over-limit"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_refusal_is_one_sentence_about_the_file(cli, tmp_path, case):
    data, code = REFUSED[case]
    (tmp_path / "secret.txt").write_text("not for you")
    (tmp_path / "secret.dtd").write_text('<!ENTITY leak "not for you">')
    (path := tmp_path / "talk.eaf").write_bytes(data)
    run = cli("convert", path)
    assert (run.status, run.out, len(run.err.splitlines())) == (3, "", 1), run.err
    assert run.err.startswith(f"{path}:")
    assert f" error {code}: " in run.err
    assert "not for you" not in run.err


def test_huge_file_is_refused_unread(cli, tmp_path):
    with (tmp_path / "huge.eaf").open("wb") as file:
        file.truncate((1 << 30) + 1)
    assert "over-limit" in cli("convert", tmp_path / "huge.eaf").err


@pytest.mark.skipif(sys.platform != "linux", reason="reads Linux's account of memory")
def test_expanding_entities_are_refused_within_500_megabytes():
    program = (
        "import sys, tei_spoken.cli as cli; status = cli.main(['convert', '-']);"
        "print(status, open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    done = subprocess.run([sys.executable, "-c", program], input=REFUSED["long entity"][0], capture_output=True)
    status, kilobytes = map(int, done.stdout.split())
    assert (status, kilobytes < 500_000) == (3, True)


def test_threads_get_their_own_results():
    def convert(number):
        result = tei_spoken.convert(
            EAF.replace("ship's horn", f"horn {number}").encode(), "praat", params={"title": number}
        )
        return f'"horn {number}"' in result.text, [message.code for message in result.messages]

    with ThreadPoolExecutor(6) as executor:
        assert list(executor.map(convert, range(24))) == [convert(0)] * 24
    assert convert(0)[0]


def test_the_text_of_a_transcript_is_not_quoted_back_as_a_path():
    with pytest.raises(tei_spoken.InputError, match="as bytes") as refused:
        tei_spoken.convert(EAF)
    assert "ANNOTATION_DOCUMENT" not in str(refused.value)
