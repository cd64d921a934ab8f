"""What some tests need and a user may lack. They skip without it, except in CI, where they fail."""

import os
import shutil
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]
XSLT = PROJECT / "xslt"
SHARED = Path(os.environ.get("TEI_SPOKEN_SHARED", PROJECT.parent / "shared"))
# The largest real files take minutes, so only the long profile has them in every test.
EVERY_FILE = os.environ.get("HYPOTHESIS_PROFILE") == "long"
# CI gives all of them to the tools' own checkers, and to the words step. It also runs every sampled test whole.
WHOLE_CORPUS = EVERY_FILE or bool(os.environ.get("TEI_SPOKEN_TEST_ALL"))


def need(available, reason):
    if not available:
        if os.environ.get("TEI_SPOKEN_TEST_ALL"):
            pytest.fail(reason)
        pytest.skip(reason)


def shared(path):
    """A file or folder of other people's corpora and schemas."""
    need((SHARED / path).exists(), f"needs {path} in ../shared or $TEI_SPOKEN_SHARED")
    return SHARED / path


def corpus(pattern):
    """Parameters for a test of real files, such as corpus("elan/*.eaf"). Open each with shared()."""
    found = sorted((SHARED / "corpus").glob(pattern))
    return [pytest.param(str(path.relative_to(SHARED)), id=path.name) for path in found] or [f"corpus/{pattern}"]


def java():
    need(shutil.which("java"), "needs Java")
    return shutil.which("java")
