"""A folder as pages with an index, opened from disk."""

import re
from pathlib import Path

import pytest
from lxml import html

import tei_spoken

MARKUP = '</script><img src=x onerror="document.title=1"><!-- & ]]>'


@pytest.fixture
def page(browser, tmp_path):
    page = browser.new_page(viewport={"width": 1100, "height": 700})
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith(tmp_path.as_uri()) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def publish(island, **options):
    return tei_spoken.convert_all(defaults=island / "corpus.toml", corpus="site/index.html", **options)


def column(table, label):
    cells = html.parse("site/index.html").xpath(f"//table[@id='{table}']//*[@data-label='{label}']")
    return [cell.text_content() for cell in cells]


def test_the_index_has_the_figures_and_keeps_them_under_update(island):
    publish(island)
    assert column("recordings", "Recording") == ["Pancakes", "At the fish stall", "Waiting for the ferry"]
    assert column("recordings", "Speakers") == ["CHI, JON", "JON, ANK", "JON, OLE, ANK"]
    assert column("recordings", "Duration") == ["0:25", "0:10", "0:19"]
    assert column("recordings", "Words") == ["42", "16", "41"]
    assert html.parse("site/index.html").xpath("//*[@id='totals']//b/text()") == ["3", "4", "99", "55"]
    assert column("speakers", "Name") == ["Mila Rickert", "Jonas Rickert", "Anke Boysen", "Ole Tadsen"]
    assert column("speakers", "Words") == ["19", "46", "15", "19"]
    assert column("speakers", "Speaking time") == ["0:10", "0:21", "0:08", "0:08"]
    first = Path("site/index.html").read_bytes()
    Path("site/index.html").unlink()
    Path("site/pier.html").write_text(tei_spoken.convert(island / "transcripts/pier.exb", "html").text, "utf-8")
    assert [report.outcome for report in publish(island)] == ["current", "current", "converted", "gathered"]
    assert Path("site/index.html").read_bytes() == first


def test_recordings_of_one_title_are_numbered_and_empty_columns_left_out(island):
    for folder in "ab":
        Path("in", folder).mkdir(parents=True)
        Path("in", folder, "talk.cha").write_text("@UTF8\n@Begin\n@Participants:\tCHI Child\n*CHI:\tmore .\n@End\n")
    tei_spoken.convert_all("in", corpus="site/index.html")
    assert (column("recordings", "Recording"), column("recordings", "Duration")) == (["talk (1)", "talk (2)"], [])


def test_links_lead_to_each_page_and_back(island, page):
    (island / "transcripts/day #2").mkdir()
    (island / "transcripts/pier.exb").rename(island / "transcripts/day #2/pier.exb")
    publish(island)
    page.goto(index := Path("site/index.html").absolute().as_uri())
    for title, said in {
        "Pancakes": "drei Eier",
        "At the fish stall": "plaice.PL",
        "Waiting for the ferry": "Sahne",
    }.items():
        page.locator("#recordings").get_by_role("link", name=title).click()
        assert page.inner_text("h1") == title
        # The list has no visible text until the browser has drawn it once.
        page.wait_for_function("said => document.querySelector('#list').innerText.includes(said)", arg=said)
        page.get_by_text("About this recording").click()
        assert re.search("Licence\\s+CC0 1.0.*Occupation\\s+Teacher", page.inner_text("#about"), re.S)
        page.get_by_role("link", name="All recordings").click()
        assert page.url == index
    page.locator("#recordings").get_by_role("link", name="OLE").click()
    page.locator("tr:target").get_by_role("link").click()
    assert page.inner_text("h1") == "Waiting for the ferry"
    page.set_viewport_size({"width": 340, "height": 600})
    page.click("#about summary")
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.goto(index)
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_cells_and_speech_stay_text(island, page):
    cell = '"' + MARKUP.replace('"', '""') + '"'
    escaped = MARKUP.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    for name, changes in {
        "recordings.csv": {"Waiting for the ferry": cell, "East pier": cell, "microphone": cell},
        "speakers.csv": {"Ole Tadsen": cell, "years on the island": cell},
        "project.xml": {"Island Voices<": f"{escaped}<", "https://creativecommons.org": "javascript:alert(1)//"},
        "transcripts/pier.exb": {"Das wird knapp.": escaped},
    }.items():
        text = (island / name).read_text("utf-8")
        for old, new in changes.items():
            text = text.replace(old, new)
        (island / name).write_text(text, "utf-8")
    publish(island)
    for name, places in {
        "index": ("h1", "#recordings tbody th", "#recordings td", "#speakers thead", "#speakers td"),
        "pier": ("h1", "#about > dl dt", "#about > dl dd", ".persons dd", "#list"),
    }.items():
        page.goto(Path(f"site/{name}.html").absolute().as_uri())
        assert (page.title(), page.locator("img, [href^=javascript]").count()) == (MARKUP, 0)
        assert [place for place in places if MARKUP not in "".join(page.locator(place).all_text_contents())] == []


@pytest.mark.parametrize("corpus", ["out/index.html", "out/corpus.xml"])
def test_no_real_name_is_published(corpus, island):
    (island / "transcripts/kitchen.cha").unlink()
    (island / "transcripts/market.eaf").rename(island / "transcripts/Boysen.eaf")
    header = island / "project.xml"
    header.write_text(header.read_text("utf-8").replace("Everyday German", "The German of Anke Boysen"), "utf-8")
    (names := island / "names.csv").write_text("name,replacement\nAnke,Berta\nBoysen,Lund\nOLE,PIT\nOle,Piet\n")
    tei_spoken.convert_all(defaults=island / "corpus.toml", corpus=corpus)
    # The first run's outputs are newer than the table, and must not pass for current.
    tei_spoken.convert_all(
        defaults=island / "corpus.toml", corpus=corpus, filter="pseudonymise", params={"names": names}
    )
    assert "The German of Berta Lund" in Path(corpus).read_text("utf-8")
    for path in Path("out").iterdir():
        text = re.sub(r'href="Boysen\.\w+"', "", path.read_text("utf-8"))
        assert re.findall(r"Anke|Boysen|\bOle\b|\bOLE\b", text) == [], path


def test_a_report_with_real_names_is_not_left_among_the_pages_unsaid(cli, island):
    (names := island / "names.csv").write_text("name,replacement\nOLE,PIT\n")
    command = "convert", island / "transcripts/pier.exb", "--corpus", "site/index.html", "--filter", "pseudonymise"
    runs = [cli(*command, "-p", f"names={names}", "--report", report) for report in ("site/run.json", "run.json")]
    assert ["warning names-in-report" in run.err for run in runs] == [True, False]


def test_a_page_carries_nothing_that_it_reports_as_lost():
    tei = tei_spoken.convert(Path(__file__).parents[2] / "examples/quay.exb").text
    tei = re.sub(r"(<person [^>]*)/>", r"\1><faith>secret</faith><occupation>pilot</occupation></person>", tei)
    result = tei_spoken.convert(tei.encode(), "html", params={"index-page": "index.html"})
    assert "secret" not in result.text and result.text.count("pilot") == 2
    assert [each.text for each in result.messages if each.code == "lost-speaker-details"] == [
        "The element faith is left out."
    ]


def test_a_page_shows_the_header_only_where_metadata_was_asked_for(tmp_path):
    source = b"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><profileDesc><particDesc>
      <person xml:id="a" n="A"><persName>Quincey</persName></person></particDesc></profileDesc></teiHeader>
      <text><body><u who="#a">pears</u></body></text></TEI>"""
    plain = tei_spoken.convert(source, "html")
    assert "Quincey" not in plain.text
    assert "lost-speaker-details" in [message.code for message in plain.messages]
    (table := tmp_path / "speakers.csv").write_text("speaker,age\nA,40\n")
    assert "Quincey" in tei_spoken.convert(source, "html", metadata=table).text
