"""Runs Python in a process of its own, and says what that cost."""

import os
import subprocess
import sys
import tarfile
import tempfile
import time
from typing import NamedTuple

from tests.support.environment import PROJECT

PRODUCT = ("-m", "tei_spoken")
# An installed package has its bytecode, so a checkout may keep its own too.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float

    def cells(self):
        return f"{self.wall:.2f}", f"{self.cpu:.2f}", f"{self.megabytes:.0f}"


def check_out(commit, folder):
    archive = folder.with_suffix(".tar")
    subprocess.run(["git", "archive", "-o", archive, commit], cwd=PROJECT, check=True)
    with tarfile.open(archive) as files:
        files.extractall(folder)
    return folder


def run(*arguments, project=None):
    """``project`` is the checkout to run, if it is not the current folder."""
    with tempfile.TemporaryFile() as said:
        started = time.perf_counter()
        command = [sys.executable, *arguments]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=said, env=ENVIRONMENT, cwd=project)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            said.seek(0)
            sys.exit(f"{' '.join(map(str, arguments))} failed:\n{said.read().decode()}")
    return Cost(
        wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    )
