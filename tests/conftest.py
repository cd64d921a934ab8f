"""Hypothesis profiles, and the sample of cases that stands for a slow test outside CI.

The profile `quick` is the default, and HYPOTHESIS_PROFILE=long searches at random for much longer.
"""

import os
from collections import Counter

import pytest
from hypothesis import HealthCheck, Phase, settings

from tei_spoken import saxon
from tests.support.environment import PROJECT, WHOLE_CORPUS, XSLT

settings.register_profile(
    "quick", max_examples=25, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("unshrunk", settings.get_profile("quick"), phases=[Phase.explicit, Phase.generate])
settings.register_profile("long", max_examples=1000, deadline=None, suppress_health_check=list(HealthCheck))
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))

# Many tests start the command, which would compile its modules each time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.fixture(scope="module", autouse=True)
def _forget_stylesheets():
    """No other file uses the stylesheets that these tests wrote, and they would slow Saxon's collector."""
    yield
    for stylesheet, _ in list(saxon._compiled):
        if stylesheet.exists() and not {XSLT, PROJECT / "odd"} & set(stylesheet.parents):
            saxon.forget(stylesheet)


def pytest_collection_modifyitems(items):
    """Of a test that is marked sampled(n), only every nth case runs."""
    seen = Counter()
    for item in () if WHOLE_CORPUS else items:
        if marker := item.get_closest_marker("sampled"):
            if seen[item.function] % marker.args[0]:
                item.add_marker(pytest.mark.skip("not in the sample; TEI_SPOKEN_TEST_ALL=1 runs every case"))
            seen[item.function] += 1
