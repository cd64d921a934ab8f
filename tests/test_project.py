"""The manual, the examples and the layout of the stylesheets."""

import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree

import tei_spoken
from tests.oracles import elan
from tests.support.environment import PROJECT, XSLT, java
from tests.support.saxon import run_jar

EXAMPLES = PROJECT / "examples"
PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]
GENERATOR = runpy.run_path(str(PROJECT / "docs/generate.py"))


@pytest.mark.parametrize("name", GENERATOR["PAGES"])
def test_a_generated_page_is_current(name):
    assert (PROJECT / "docs" / name).read_text("utf-8") == GENERATOR["PAGES"][name](), "run python docs/generate.py"


def test_all_that_is_public_is_documented():
    assert [(name, file) for _, name, text, file in GENERATOR["declarations"]() if not text] == []


def test_links_resolve():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))]
    assert links and [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_no_format_imports_another():
    modules = sorted((XSLT / "formats").glob("*/*.xsl"))
    for module in modules:
        for link in etree.parse(str(module)).xpath("/*/*[local-name() = 'import' or local-name() = 'include']/@href"):
            folder = (module.parent / link).resolve().parent
            assert folder == module.parent or XSLT / "formats" not in folder.parents, (module, link)
    assert modules


def run_page(page, folder):
    """Runs the commands and programs of a page in turn, beside the examples."""
    from saxonhe4py import SAXON_HE_JAR

    shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
    for name in ("old.eaf", "new.eaf"):
        shutil.copy(EXAMPLES / "harbour.eaf", folder / name)
    tei_spoken.convert(EXAMPLES / "harbour.eaf").write(folder / "theirs.xml")
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    blocks = re.findall(r"```(sh|python)\n(.*?)```", (PROJECT / "docs" / page).read_text("utf-8"), re.S)
    for language, code in blocks:
        if "saxon-he.jar" in code:
            code = code.replace("java -jar saxon-he.jar", f"{java()} -XX:TieredStopAtLevel=1 -jar {SAXON_HE_JAR}")
        command = ["bash", "-ec", code] if language == "sh" else [sys.executable, "-c", code]
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, code + done.stderr
    assert blocks


@pytest.mark.parametrize(
    "page", ["command-line.md", "python.md", "customising.md", "maf.md", "other-tei.md", "formats/html.md"]
)
def test_what_a_page_shows_runs(page, tmp_path):
    run_page(page, tmp_path)


def test_the_tutorial_ends_with_a_lemma_tier(tmp_path):
    run_page("taggers.md", tmp_path)
    tiers = {tier.name: tier for tier in elan.view((tmp_path / "tagged.eaf").read_bytes())}
    lemmas = next(tier for tier in tiers.values() if "kommen" in [each.text for each in tier.annotations])
    assert "lemma" in lemmas.name
    assert tiers[lemmas.parent].parent == "Lea"


@pytest.mark.parametrize(
    ("example", "start", "expected"),
    [
        ("project.xsl", "elan", 'n="ft@Lea"'),
        ("audacity.xsl", "tei", "0.42\t1.85\tLea: Da kommt die Fähre.\n"),
    ],
)
def test_an_example_runs_from_python_and_from_the_jar(example, start, expected, tmp_path):
    source = EXAMPLES / "harbour.eaf"
    text = tei_spoken.convert(source, xsl=EXAMPLES / example).text
    assert expected in text
    if start == "tei":
        tei_spoken.convert(source).write(source := tmp_path / "harbour.xml")
    assert expected in run_jar(EXAMPLES / example, f"-catalog:{XSLT / 'catalog.xml'}", f"-s:{source}")


def test_the_added_symbol_is_parsed_from_python_and_from_the_jar(tmp_path):
    source = (EXAMPLES / "harbour.eaf").read_bytes().replace(b"Da kommt", "Da §§ kommt".encode())
    tei_spoken.convert(source).write(plain := tmp_path / "plain.xml")
    expected = '<vocal rend="§§"><desc>tongue click</desc></vocal>'
    assert expected in tei_spoken.convert(source, convention="hiat", xsl=EXAMPLES / "symbol.xsl").text
    catalog = f"-catalog:{XSLT / 'catalog.xml'}"
    assert expected in run_jar(EXAMPLES / "symbol.xsl", catalog, f"-s:{plain}", "convention=hiat")
