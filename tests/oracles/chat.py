"""An independent reading of CHAT files."""

import re
from decimal import Decimal

from .model import Annotation, Tier

BULLET = re.compile(r' ?\x15(?:%\w+:"[^"]*"_)?(\d+)_(\d+)-?\x15')


def document(data):
    """The lines, with continuation lines unfolded."""
    text = re.sub(r"\r\n?", "\n", data.decode("utf-8-sig"))
    return [line for line in re.sub(r"\n+[\t ]", " ", text).split("\n") if line]


def bullets(line):
    return [(int(start), int(end)) for start, end in BULLET.findall(line)]


def view(data):
    """A tier per speaker, and per dependent tier of a speaker. A dependent line has the times of its utterance."""
    tiers, speaker, bounds = {}, None, (None, None)
    for line in document(data):
        name, _, value = line.partition(":")
        text = BULLET.sub("", re.sub(r"^ *\t?", "", value))
        if name.startswith("*"):
            speaker, times = name[1:], [Decimal(time) / 1000 for pair in bullets(value) for time in pair]
            bounds = (min(times, default=None), max(times, default=None))
            tier = Tier(speaker, speaker, None, [])
        elif name.startswith("%") and speaker:
            tier = Tier(f"{name}@{speaker}", speaker, speaker, [])
        else:
            continue
        tiers.setdefault(tier.name, tier).annotations.append(Annotation(*bounds, text))
    return list(tiers.values())


def faults(data):
    """The lines that break those of CHAT's rules that a writer has to see to."""
    lines = document(data)
    frame = [line.partition(":")[0] for line in (*lines[:4], lines[-1])]
    if frame != ["@UTF8", "@Begin", "@Languages", "@Participants", "@End"]:
        return [frame]
    codes = [entry.split()[0] for entry in lines[3].partition("\t")[2].split(",")]
    ids = [line.split("|") for line in lines if line.startswith("@ID:")]
    found = [code for code in codes if not re.fullmatch(r"[A-Z0-9_-]{1,7}", code) or codes.count(code) > 1]
    if [fields[2] for fields in ids if len(fields) == 11 and fields[1] and fields[7]] != codes:
        found.append(ids)
    media = [line for line in lines if line.startswith("@Media:")]
    if any(map(bullets, lines)) and (not media or "unlinked" in media[0]):
        found.append("bullets without @Media")
    reached, names = 0, None
    for line in lines[2:-1]:
        name, _, value = line.partition(":\t")
        sound = value and all(start < end for start, end in bullets(value)) and "\x15" not in BULLET.sub("", value)
        if name.startswith("*"):
            start = next((start for start, _ in bullets(value)), reached)
            sound = sound and name[1:] in codes and start >= reached
            sound = sound and re.fullmatch(
                r"(\(\.+\)|\(\d+\.\d+\)|[^.?!\x15])+ ([.?!]|\+\.\.\.)( \x15\d+_\d+\x15)?", value
            )
            reached, names = start, set()
        elif name.startswith("%"):
            sound = sound and re.fullmatch(r"%x[a-z0-9]{1,6}", name) and names is not None and name not in names
            names = {*(names or ()), name}
        if not sound:
            found.append(line)
    return found
