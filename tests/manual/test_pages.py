"""The manual's links lead somewhere, and its commands print what it shows."""

import json
import re
import shutil
import zipfile

import pytest

import tei_spoken
from tests.customising.files import WORD
from tests.support.environment import PROJECT, XSLT

from .pages import DOCS, EXAMPLES, PAGES, blocks, follow, steps

WHISPER = {"language": "de", "segments": [{"start": 0.4, "end": 1.8, "text": " Da kommt die Fähre."}]}


def name_of(page):
    return page.relative_to(PROJECT).as_posix()


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", re.sub(r"\]\(.*?\)", "", each).lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_resolve(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    links = re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", prose)
    targets = [(page.parent / file if file else page, anchor) for file, anchor in links]
    assert [each for each in targets if not each[0].exists() or (each[1] and each[1] not in anchors(each[0]))] == []


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    """A file for each name by which the reference means a file of the reader's own."""
    folder = tmp_path_factory.mktemp("samples")
    harbour = EXAMPLES / "harbour.eaf"
    shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
    for name in ("old.eaf", "new.eaf", "talk.eaf"):
        shutil.copy(harbour, folder / name)
    targets = {"theirs.xml": "tei", "talk.exb": "exmaralda", "talk.TextGrid": "praat", "talk.cha": "chat"}
    for name, target in {**targets, "talk.vtt": "vtt", "talk.srt": "srt", "in.maf": "maf", "talk.slf": "slf"}.items():
        tei_spoken.convert(harbour, target).write(folder / name)
    (folder / "talk.json").write_text(json.dumps(WHISPER))
    for name in ("interview.txt", "monologue.txt"):
        (folder / name).write_text(tei_spoken.convert(harbour, "text").text, encoding="utf-8")
    with zipfile.ZipFile(folder / "interview.docx", "w") as archive:
        archive.writestr("word/document.xml", WORD)
    (folder / "talk.phn").write_text("0 4410 d\n4410 8820 a\n")
    (folder / "talk.lab").write_text("0.0 0.1 d\n0.1 0.2 a\n")
    return folder


# test_tagging.py follows that guide, and goes on to look at its result.
FOLLOWED_HERE = [page for page in PAGES if any(map(steps, blocks(page))) and page.name != "tag-and-merge.md"]
REFERENCE = [page for page in FOLLOWED_HERE if page.is_relative_to(DOCS / "reference")]


def follow_in_a_clone(page, folder):
    shutil.copytree(EXAMPLES, folder / "examples")
    shutil.copytree(PROJECT / "odd", folder / "odd")
    (folder / "xslt").symlink_to(XSLT)
    follow(page, folder)


@pytest.mark.sampled(3)
@pytest.mark.parametrize("page", [page for page in FOLLOWED_HERE if page not in REFERENCE], ids=name_of)
def test_a_guide_can_be_followed_with_only_what_a_clone_has(page, tmp_path):
    follow_in_a_clone(page, tmp_path)


@pytest.mark.sampled(9)
@pytest.mark.parametrize("page", REFERENCE, ids=name_of)
def test_a_page_of_the_reference_can_be_followed(page, samples, tmp_path):
    shutil.copytree(samples, tmp_path, dirs_exist_ok=True)
    follow_in_a_clone(page, tmp_path)


FOLLOWED = """```text title="in/a.txt"
one two
three
```
```console
$ cd in
$ cat a.txt
one …
three
$ grep four a.txt
$ echo $?
1
```
```text from="a.txt"
two
```
```pycon
>>> 1 + 1
2
```
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [("…\nthree", "…"), ("one …", "two …"), ("$ echo $?\n1\n", ""), ('"\ntwo', '"\nfour'), ("\n2\n", "\n3\n")],
)
def test_a_page_that_shows_something_else_fails(old, new, tmp_path):
    (page := tmp_path / "page.md").write_text(FOLLOWED, encoding="utf-8")
    follow(page, tmp_path)
    page.write_text(FOLLOWED.replace(old, new), encoding="utf-8")
    with pytest.raises(AssertionError, match="The page shows"):
        follow(page, tmp_path)
