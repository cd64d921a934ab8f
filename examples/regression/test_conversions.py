"""Each file in input/, converted by project.xsl, has the content of its file in expected/.

Run with ACCEPT=1 to write the expected files, and read the changes before you commit them.
"""

import os
from pathlib import Path

import pytest

import tei_spoken

HERE = Path(__file__).parent


@pytest.mark.parametrize("source", sorted((HERE / "input").iterdir()), ids=lambda path: path.name)
def test_conversion(source):
    result = tei_spoken.convert(source, xsl=HERE / "project.xsl", strict=True)
    expected = HERE / "expected" / f"{source.stem}.xml"
    if os.environ.get("ACCEPT"):
        result.write(expected)
    differences = tei_spoken.diff(expected, result).differences
    assert not differences, "\n".join(map(str, differences))
