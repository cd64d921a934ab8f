"""Every example of ISO 24611, read from the standard's text, goes to each variant and through a transcript."""

import re
from functools import cache

import pytest

import tei_spoken
from tests.oracles.maf import view
from tests.strategies.lattice import maf
from tests.support.environment import shared
from tests.support.schemas import assert_valid, assert_valid_tei, parse

# Figures 1, 2 and 41 are drawings.
FIGURES = [*(str(number) for number in range(3, 53) if number != 41), "A.1", "A.2"]
PRIMARY = {"5": "The victim's friends", "11": "etc.", "A.2": "I wanna put up new wallpaper."}
IN_TEI = {
    "4": "The victim 's friends told police that Krueger drove into the quarry and never surfaced .",
    "6": "The victim 's friends",
    "27": "I wanna put up new wallpaper",
}
SCHEMAS = {"maf-tei": "tei_all.rng", "maf-tei-standoff": "tei_all.rng", "maf-2025": "MAF-1.rng"}


@cache
def listings():
    text = shared("standards/iso-24611-maf.md").read_text("utf-8")
    parts = re.split(r"(?m)^\**Figure ([\dA.]+) —.*$", text)
    return {name: "".join(before.split("```")[1::2]) for before, name in zip(parts[::2], parts[1::2], strict=False)}


def document(figure):
    """The listing with its slips mended, and with what a fragment needs around it."""
    text = listings()[figure].strip()
    if figure in IN_TEI:
        return f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{text}</body></text></TEI>'
    if text.startswith("<maf"):
        return text
    text = text[text.index("<") :].replace('xml:id="t5"', 'xml:id="t65"')
    text = re.sub(r"</fsm>\s*(?=<transition)", "", text)
    if text.startswith("<transition"):
        text = f'<fsm init="s0" final="s1">{text}</fsm>'
    if figure == "31":
        text = listings()["30"].strip() + text
    if re.match("<(dcs|fvLib|fLib)", text):
        text = f"<tagset>{text}</tagset>"
    pointers = dict.fromkeys(re.findall(r"[\w.]+", " ".join(re.findall(r'tokens="([^"]*)"', text))))
    missing = "".join(f'<token xml:id="{each}">word</token>' for each in pointers if f'"{each}">' not in text)
    missing = "" if "<token" in text else missing or "<token>word</token>"
    text = text + missing if text.startswith("<tagset") else missing + text
    return maf(text).replace("<maf ", '<maf document="sample.txt" ' if figure in PRIMARY else "<maf ")


def back_from(path, target):
    there = tei_spoken.convert(path, target, output_name="there.xml")
    there.write(written := path.with_name("there.xml"))
    back = tei_spoken.convert(written, "maf")
    return there.text, back.text, {each.code for each in (*there.messages, *back.messages) if each.level == "loss"}


@pytest.mark.parametrize("figure", FIGURES)
def test_a_figure_keeps_all_that_it_says(figure, tmp_path):
    (path := tmp_path / "figure.xml").write_text(source := document(figure), "utf-8")
    (tmp_path / "sample.txt").write_text(PRIMARY.get(figure, ""))
    read = tei_spoken.convert(path, "maf").text
    texts = [token.text or "" for token in parse(read).iter("{*}token")]
    if figure in IN_TEI:
        assert " ".join(texts) == IN_TEI[figure]
    elif figure in PRIMARY:
        offsets = [(int(token.get("from")), int(token.get("to"))) for token in parse(source).iter("{*}token")]
        assert texts == [PRIMARY[figure][start:end] for start, end in offsets]
        assert view(read)[1] == view(source)[1]
    else:
        assert view(read) == view(re.sub("<comment>.*?</comment>", "", source))
    for target in ("maf-standoff", "maf-tei", "maf-tei-standoff", "maf-2025", "tei"):
        there, back, losses = back_from(path, target)
        if target in SCHEMAS:
            assert_valid(there, SCHEMAS[target])
        if target == "tei":
            assert_valid_tei(there)
        if target == "maf-2025" and "<fsm" in source:
            assert losses == {"maf-lattice"}
            assert len(parse(back).findall(".//{*}wordForm")) == source.count("<wordForm")
            continue
        assert (view(back), losses) == (view(read), set()), target
        for name in ("dcs", "fLib", "fvLib"):
            assert len(parse(back).findall(f".//{{*}}{name}")) == len(parse(read).findall(f".//{{*}}{name}"))


def test_figure_27_is_written_in_its_own_shape():
    root = parse(tei_spoken.convert(document("27").encode(), "maf-tei").text)
    body, by_id = root.find(".//{*}body"), {"#" + each.xpath("string(@xml:id)"): each for each in root.iter("*")}
    assert [each.tag.split("}")[1] for each in body][:2] == ["p", "spanGrp"]
    assert [
        (
            " ".join(by_id[each].text for each in span.get("target").split()),
            by_id[span.get("corresp")].findtext("{*}form[@type='lemma']/{*}orth"),
            by_id[span.get("ana").split()[0]].find("{*}f[@name='pos']/{*}symbol").get("value"),
        )
        for span in body[1]
    ][1:4] == [("wanna", "want", "VBP"), ("wanna", "to", "TO"), ("put up", "put up", "VB")]
