"""The page of a transcript, in a browser."""

from xml.sax.saxutils import escape

import pytest

import tei_spoken
from tests.lib.scores import eaf, tier
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar

EXAMPLE = PROJECT / "examples/harbour.eaf"
EAF = EXAMPLE.read_text(encoding="utf-8")
# The page allows no eval, so Playwright gets functions.
WATCH = "() => { const p = document.getElementById('player'); p.play = async () => {}; }"
TIME = "() => document.getElementById('player').currentTime"


def ready(page):
    page.wait_for_function("() => document.getElementById('player').readyState > 0")
    page.evaluate(WATCH)
    return page


@pytest.mark.parametrize("view", ["list", "score"])
def test_click_seeks_and_marks_the_utterance(show, view):
    page = ready(show(EXAMPLE))
    page.check(f"[value={view}]")
    page.locator(f"#{view}").get_by_text("Ja, sie ist").click()
    assert page.evaluate(TIME) == pytest.approx(3.9)
    assert "Ja, sie ist" in page.wait_for_selector(f"#{view} .now").inner_text()


def test_click_plays_from_the_recordings_own_time(show):
    page = show(EAF.replace("MIME_TYPE=", 'TIME_ORIGIN="2000" MIME_TYPE=').encode())
    page.wait_for_function("() => document.getElementById('player').readyState > 0")
    page.get_by_text("Was, jetzt schon?").click()
    assert page.evaluate("() => document.getElementById('player').paused") is False
    assert page.evaluate(TIME) >= 3.6


def test_keyboard(show):
    page = ready(show(EXAMPLE))
    page.locator(".time").first.focus()
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    assert page.evaluate(TIME) == pytest.approx(1.6)
    page.keyboard.type("/horn")
    for key in ("Enter", "Enter"):
        page.keyboard.press(key)
    assert page.evaluate(TIME) == pytest.approx(2.95)


def test_search_and_tiers_work_without_the_recording(show):
    page = show(EXAMPLE, recording=False)
    page.wait_for_selector("#choose")
    page.fill("#search", "FAHRE")
    assert page.locator("#list li:visible .hit").all_inner_texts() == ["Da kommt die Fähre."]
    assert page.locator("#list li:visible").count() == 1
    page.fill("#search", "")
    page.click("summary")
    translation = page.locator("#list").get_by_text("Here comes the ferry.")
    translation.wait_for(state="visible")
    page.get_by_label("Lea: English").uncheck()
    translation.wait_for(state="hidden")
    page.check("[value=score]")
    assert ("ferry" in page.inner_text("#score"), "already" in page.inner_text("#score")) == (False, True)


def test_markup_stays_text_and_a_link_runs_no_script(show):
    hostile = "</script><img src=x onerror=\"document.title='run'\"><b>"
    source = (
        EAF.replace("ship's horn", escape(hostile))
        .replace("noises", "&lt;img>")
        .replace('"harbour.wav"', '"JavaScript:alert(1)"')
    )
    page = show(source.encode())
    # The list has no visible text until the browser has drawn it once.
    page.wait_for_function("text => document.querySelector('#list').innerText.includes(text)", arg=hostile)
    page.check("[value=score]")
    assert "<img" in page.inner_text("#score")
    assert (page.locator("img, source").count(), page.title()) == (0, "Transcript")
    assert "unsafe-link" in [message.code for message in tei_spoken.convert(source.encode(), "html").messages]


def test_score_wraps_keeps_every_word_and_aligns_overlaps(show):
    words = [f"word{number}" for number in range(150)]
    page = show(
        eaf(
            tier("Ada", ("a1", "s0", "s3", " ".join(words)), ("a2", "s3", "s6", "and then")),
            tier("Ben", ("a3", "s3", "s4", "hold on")),
        )
    )
    page.check("[value=score]")
    assert page.locator(".system").count() > 5
    assert " ".join(page.locator(".bar").all_text_contents()).split() == [*words, "and", "then", "hold", "on"]
    first, second = (page.locator(".bar", has_text=text).bounding_box() for text in ("and then", "hold on"))
    assert (first["x"], first["y"] < second["y"]) == (second["x"], True)
    assert page.evaluate(
        "() => [...document.querySelectorAll('.bar bdi')].every(b => b.getBoundingClientRect().right <= 900)"
    )


def test_right_to_left(show):
    page = show(eaf(tier("Ada", ("a1", "s0", "s1", "שלום לך"), ("a2", "s1", "s2", "מה נשמע"))))
    page.check("[value=score]")
    first, second = (bar.bounding_box()["x"] for bar in page.locator(".bar").all())
    assert first > second


def test_token_annotations_on_hover(show):
    page = show(
        eaf(
            tier("Ada", ("a1", "s0", "s1", "tides, then")),
            tier("word", ("a2", "a1", "tides"), type="Symbolic_Subdivision", parent_ref="Ada"),
            tier("lemma", ("a3", "a2", "tide"), type="Symbolic_Association", parent_ref="word"),
        )
    )
    page.hover(".speech .v")
    assert page.get_attribute(".speech .token", "title") == "word: tides\nlemma: tide"
    assert page.inner_text(".speech .v") == "tides, then"


def test_three_hours_on_screen_and_in_print(show):
    turns = [(f"a{n}", f"s{n}", f"s{n + 1}", f"this is turn number {n}") for n in range(3600)]
    page = show(
        eaf(tier("Ada", *turns[::2]), tier("Ben", *turns[1::2]), slots={f"s{n}": n * 3000 for n in range(3601)})
    )
    assert page.locator(".time").last.text_content() == "2:59:57.0"
    page.check("[value=score]")
    assert page.locator(".bar:not(.continued)").count() == 3600
    page.emulate_media(media="print")
    page.evaluate("() => dispatchEvent(new Event('beforeprint'))")
    assert not page.is_visible("nav")
    right = "bar => parseFloat(bar.style.insetInlineStart) + parseFloat(bar.style.width)"
    widest = f"() => Math.max(...[...document.querySelectorAll('.bar')].map({right}))"
    assert page.evaluate(widest) <= 680


def test_the_jar_gives_the_same_page(tmp_path):
    tei_spoken.convert(EXAMPLE).write(tmp_path / "talk.xml")
    page = run_jar("html/transcript.xsl", f"-s:{tmp_path / 'talk.xml'}", "source-name=talk.xml")
    assert (
        page.replace(">\n<html", "><html").strip()
        == tei_spoken.convert(tmp_path / "talk.xml", "html").text.replace(">\n<html", "><html").strip()
    )


def test_a_recording_whose_links_are_all_unsafe_is_left_out():
    source = EAF.replace('"harbour.wav"', '"smb://nas.invalid/a.wav"').replace(
        ' RELATIVE_MEDIA_URL="./harbour.wav"', ""
    )
    result = tei_spoken.convert(source.encode(), "html")
    assert "<source" not in result.text
    assert "unsafe-link" in [message.code for message in result.messages]
