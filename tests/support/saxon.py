"""Running a stylesheet as a user without Python does."""

import subprocess

import pytest

from .environment import WHOLE_CORPUS, XSLT, java


def run_jar(stylesheet, *arguments, cwd=None):
    """The standard output of the Saxon-HE jar for a stylesheet, given as a path or relative to xslt/."""
    if not WHOLE_CORPUS:
        pytest.skip("Java is slow to start; TEI_SPOKEN_TEST_ALL=1 runs the jar")
    from saxonhe4py import SAXON_HE_JAR

    command = [
        java(),
        "-XX:TieredStopAtLevel=1",
        "-jar",
        str(SAXON_HE_JAR),
        f"-xsl:{XSLT / stylesheet}",
        *map(str, arguments),
    ]
    done = subprocess.run(command, capture_output=True, cwd=cwd)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()
