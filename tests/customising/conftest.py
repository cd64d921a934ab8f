from collections import namedtuple

import pytest

from tei_spoken.cli import main

Run = namedtuple("Run", "status out err")


@pytest.fixture
def cli(capfdbinary):
    """Runs a command in this process. Standard output is bytes."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capfdbinary.readouterr()
        return Run(status, out, err.decode())

    return run


@pytest.fixture
def sheet(tmp_path):
    """Writes a user's stylesheet, which may import one of ours. The rules begin on line 3."""

    def write(rules, imports=None, name="mine.xsl"):
        link = f'<xsl:import href="tei-spoken:/{imports}"/>' if imports else ""
        (tmp_path / name).write_text(
            '<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"'
            ' xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"'
            ' xmlns:ts="urn:tei-spoken" xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:maf="http://www.iso.org/ns/MAF">'
            f"\n{link}\n{rules}</xsl:stylesheet>",
            encoding="utf-8",
        )
        return tmp_path / name

    return write
