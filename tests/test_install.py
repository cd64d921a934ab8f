"""Installed outside the checkout, the package converts the example."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from tests.support.environment import PROJECT, need


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, PROJECT, cwd=folder)
    return next(folder.glob("*.whl"))


def git_url(folder):
    need(shutil.which("git") and (PROJECT / ".git").exists(), "needs git and a git checkout")
    return f"git+{PROJECT.as_uri()}"


@pytest.mark.parametrize("origin", [wheel, git_url])
def test_installed_package_converts_the_example(origin, tmp_path):
    site = tmp_path / "site"
    install = ("install", "--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--target", site)
    run(sys.executable, "-m", "pip", *install, origin(tmp_path), cwd=tmp_path)
    shutil.copy(PROJECT / "examples/harbour.eaf", tmp_path)
    # Without the site module there is no editable install to fall back on, only the dependencies' folders.
    folders = [str(site), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    program = (
        f"import runpy, sys; sys.path[:0] = {folders!r}; runpy.run_path('site/bin/tei-spoken', run_name='__main__')"
    )
    command = (sys.executable, "-S", "-c", program)

    assert run(*command, "stylesheets", cwd=tmp_path).strip() == str(site.resolve() / "tei_spoken/xslt")
    assert (site / "tei_spoken/odd").is_dir()
    assert ">Da kommt die Fähre.</u>" in run(*command, "convert", "harbour.eaf", cwd=tmp_path)
