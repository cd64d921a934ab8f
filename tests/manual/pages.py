"""Follows a page of the manual as a reader would: saves its files, types its commands, and compares what they print.

CONTRIBUTING.md lists the kinds of block.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from tests.support.environment import PROJECT, java, need

DOCS, EXAMPLES = PROJECT / "docs", PROJECT / "examples"
PAGES = [PROJECT / "README.md", PROJECT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]
_BLOCK = re.compile(r'^( *)```(\w*)(?: (title|from)="([^"]+)"| (untested))?\n(.*?)^\1```$', re.M | re.S)
# The status is handed on, so that the next command can be "echo $?".
_END_OF_STEP = "status=$?; printf '\\0%s\\0' $status; (exit $status)"


class Block(NamedTuple):
    language: str
    role: str
    """ "title" for a file to save, "from" for an excerpt of one, "untested", or nothing."""
    file: str
    text: str


class Step(NamedTuple):
    command: str
    shown: str | None = None
    """What the page says that it prints."""
    is_excerpt: bool = False


def blocks(page):
    return [
        Block(language, role or untested, file, re.sub(f"(?m)^{indent}", "", text))
        for indent, language, role, file, untested, text in _BLOCK.findall(page.read_text("utf-8"))
    ]


def _with_input(command, text):
    return f"{command} <<'END OF BLOCK'\n{text}END OF BLOCK"


def steps(block):
    file = shlex.quote(block.file)
    if block.role == "title":
        return [Step(_with_input(f'mkdir -p "$(dirname {file})" && cat > {file}', block.text))]
    if block.role == "from":
        return [Step(f"cat {file}", block.text, is_excerpt=True)]
    if block.role == "untested":
        return []
    if block.language == "console":
        typed = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block.text, re.M)
        return [Step(command, shown) for command, shown in typed]
    if block.language == "sh":
        # The shell does not stop for a failure before &&.
        return [Step("set -e\n" + block.text.replace(" && ", "\n") + "set +e")]
    if block.language == "python":
        return [Step(_with_input("python -", block.text))]
    if block.language == "pycon":
        return [Step(_with_input("python -m doctest -o ELLIPSIS -o NORMALIZE_WHITESPACE /dev/stdin", block.text), "")]
    return []


def matches(shown, printed, is_excerpt=False):
    """An ellipsis on a line of its own stands for any lines, and elsewhere for any part of its line.

    A page may wrap, indent and align differently, so all white space is alike.
    """
    parts = re.split(r"(?m)^[ \t]*…[ \t]*$", shown)
    patterns = [r"\s+".join(re.escape(word).replace("…", "[^\\n]*?") for word in part.split()) for part in parts]
    find = re.search if is_excerpt else re.fullmatch
    return bool(find(r"[\s\S]*?".join(patterns), printed.strip()))


def _runnable(command):
    if "saxon-he.jar" in command:
        from saxonhe4py import SAXON_HE_JAR

        command = command.replace("java -jar saxon-he.jar", f"{java()} -XX:TieredStopAtLevel=1 -jar {SAXON_HE_JAR}")
    for program in re.findall(r"(?m)(?:^|\| )(dot|fstcompile|unzip|git) ", command):
        need(shutil.which(program), f"needs {program}")
    return command


def follow(page, folder):
    """Takes all the steps of a page in one shell. A command may fail only if the page goes on to show its status."""
    taken = [step for block in blocks(page) for step in steps(block)]
    script = "".join(f"{_runnable(step.command)}\n{_END_OF_STEP}\n" for step in taken)
    programs = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-c", script],
        cwd=folder,
        env={**os.environ, "PATH": programs, "PYTHONPATH": str(PROJECT), "PYTHONUNBUFFERED": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    *outcomes, rest = done.stdout.decode("utf-8", "replace").split("\0")
    assert len(outcomes) == 2 * len(taken), f"$ {taken[len(outcomes) // 2].command}\n{rest}"
    for step, following, printed, status in zip(
        taken, [*taken[1:], Step("")], outcomes[::2], outcomes[1::2], strict=True
    ):
        report = f"$ {step.command}\nThe page shows:\n{step.shown}\nIt printed, with status {status}:\n{printed[:4000]}"
        assert status == "0" or following.command == "echo $?", report
        assert step.shown is None or matches(step.shown, printed, step.is_excerpt), report
