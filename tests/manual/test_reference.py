"""The generated reference is current, and has all that is public."""

import re
from collections import Counter

import pytest

import tei_spoken
from tei_spoken import cli, lattices
from tests.support.environment import PROJECT, XSLT
from tools import files, formats, messages, sources

from .pages import DOCS


def page(name):
    return (DOCS / "reference" / name).read_text("utf-8")


@pytest.mark.parametrize("name", files.NAMES)
def test_a_generated_file_is_current(name):
    assert (PROJECT / name).read_text("utf-8") == files.current(name), "run python tools/generate.py"


def test_the_table_of_what_formats_hold_is_what_the_writers_do():
    assert formats.holdings() in page("formats.md"), "run python tools/generate.py --probe"


def test_each_code_is_explained_once_and_no_other_is():
    explained = Counter(row["code"] for row in messages.ROW.finditer(page("messages.md")))
    assert explained == Counter(list(messages.levels())), "edit the rows of docs/reference/messages.md"


def test_an_explanation_has_a_meaning_and_advice():
    rows = list(messages.ROW.finditer(page("messages.md")))
    assert rows and [row["code"] for row in rows if not re.fullmatch(r'( [^|]{15,}\."? \|){2}', row["rest"])] == []


def test_the_released_codes_are_found_with_their_levels():
    """That list is kept by hand, so it shows a way of sending messages that the generator has missed."""
    lines = (PROJECT / "tests/compatibility/lists/messages.tsv").read_text("utf-8").splitlines()
    sent = [line.split("\t")[:2] for line in lines if "\tsource" in line or "\tconvert" in line]
    assert sent and [(code, level) for code, level in sent if level not in messages.levels().get(code, ())] == []


def test_each_public_declaration_is_described_on_the_page():
    """A parameter of a new folder, or a mode with a new kind of name, needs a region to stand in."""
    text = page("stylesheets.md")

    def is_listed(each):
        return f"### {each.name}\n" in text or re.search(rf"(?m)^\| `{each.name}` .*`{each.file}`", text)

    found = sources.declarations()
    assert found and [(each.name, each.file) for each in found if not (each.description and is_listed(each))] == []


def test_the_stylesheets_that_run_alone_are_described_and_exist():
    named = set(re.findall(r"`([\w./-]+/[\w-]+\.xsl)`", page("stylesheets.md").partition("## Stylesheets that run")[2]))
    lines = (PROJECT / "tests/compatibility/lists/entry-stylesheets.tsv").read_text("utf-8")
    released = {name for name in re.findall(r"(?m)^\S+\.xsl", lines) if not name.endswith("facts.xsl")}
    steps = set(re.findall(r'stylesheet="([\w./-]+)"', (XSLT / "pipeline/outline.xsl").read_text("utf-8")))
    assert (released | steps) - named == set()
    assert [name for name in named if not (XSLT / name).exists()] == []


@pytest.mark.parametrize("command", cli.COMMANDS)
def test_a_command_has_an_example_and_all_its_options(command):
    text = page("command-line.md")
    assert f"tei-spoken {command}" in "".join(re.findall(r"(?s)```(?:console|sh)\n.*?```", text))
    options = set(re.findall(r"--[a-z-]+[a-z]", cli.parser_of(command).format_usage()))
    assert [option for option in options if not re.search(rf"(?m)^\| [^|]*`{option}[ `]", text)] == []


def test_each_public_python_name_is_described_with_its_members():
    text = page("python.md")
    names = [*tei_spoken.__all__, *(f"lattices.{name}" for name in lattices.__all__)]
    assert [name for name in names if not re.search(rf"(?m)^### {name}$|^\| `{name}`|`tei_spoken.{name}`", text)] == []
    assert [line for line in text.splitlines() if line.endswith("|  |")] == [], "give the field a docstring"
