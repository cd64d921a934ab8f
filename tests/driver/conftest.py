import shutil
from collections import namedtuple

import pytest

from tei_spoken.cli import main
from tests.support.environment import PROJECT, XSLT

Run = namedtuple("Run", "status out err")


@pytest.fixture
def cli(capfd):
    """Runs a command in this process, and catches what Saxon itself prints too."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Run(status, *capfd.readouterr())

    return run


@pytest.fixture
def talk(tmp_path):
    """A copy of the example, in a folder whose name is awkward in a URI."""
    folder = tmp_path / "Tür #1 100%"
    folder.mkdir()
    return shutil.copy(PROJECT / "examples/harbour.eaf", folder / "talk ü#%20.eaf")


@pytest.fixture
def custom(talk):
    """Writes a user's stylesheet that imports one of ours. The rules begin on line 3."""

    def write(imported, rules):
        path = talk.parent / "mine.xsl"
        path.write_text(
            '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
            f'\n<xsl:import href="{(XSLT / imported).as_uri()}"/>\n{rules}</xsl:stylesheet>',
            encoding="utf-8",
        )
        return path

    return write
