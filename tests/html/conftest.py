import os
import shutil
import wave

import pytest

import tei_spoken
from tests.support.environment import need


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    need(path, "needs Chromium on PATH or in $CHROMIUM")
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        yield (started := playwright.chromium.launch(executable_path=path, args=quiet))
        started.close()


@pytest.fixture
def show(browser, tmp_path):
    """Opens the page of a document, beside ten seconds of silence in harbour.wav unless there is to be no recording."""
    page = browser.new_page(viewport={"width": 900, "height": 600})
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith(tmp_path.as_uri()) or faults.append(request.url))

    def open_page(source, recording=True):
        if recording:
            with wave.open(str(tmp_path / "harbour.wav"), "wb") as sound:
                sound.setparams((1, 2, 8000, 0, "NONE", ""))
                sound.writeframes(bytes(160000))
        tei_spoken.convert(source, "html").write(tmp_path / "page.html")
        page.goto((tmp_path / "page.html").as_uri())
        return page

    yield open_page
    page.close()
    assert faults == []
