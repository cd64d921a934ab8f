"""Transcriber itself, in its batch mode. It is slow to start, so one call takes many files."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from lxml import etree

from tests.support.environment import need


def converted(texts, to):
    """What Transcriber makes of each file as "stm" or "trs", or None; and its complaints."""
    need(shutil.which("transcriber"), "needs Debian's transcriber")
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "in").mkdir()
        paths = [folder / "in" / f"f{number}.trs" for number in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, "utf-8")
        command = ["transcriber", "-set", "encoding", "UTF-8", "-convertto", to, *paths]
        environment = {"HOME": name, "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"}
        said = subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=True).stderr
        results = [folder / f"{path.stem}.{to}" for path in paths]
        lines = said.decode(errors="replace").splitlines()
        complaints = [line for line in lines if not line.lower().startswith("converting") and "processed" not in line]
        return [each.read_bytes() if each.exists() else None for each in results], complaints


def said(data):
    """By a speaker's name, or None, the words in their order."""
    root, words = etree.fromstring(data), {}
    names = {each.get("id"): each.get("name") for each in root.iter("Speaker")}
    for turn in root.iter("Turn"):
        speakers, number = turn.get("speaker", "").split() or [None], 1
        for node in turn.xpath("node()"):
            if isinstance(node, str):
                words.setdefault(names.get(speakers[number - 1]), []).extend(node.split())
            elif node.tag in ("Sync", "Who"):
                number = int(node.get("nb", 1))
    return {name: found for name, found in words.items() if found}
