"""An independent reading of CHAT files."""

import re
import unicodedata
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


TERMINATOR = r'[.?!]|\+(?:\.\.[.?]|//?[.?]|"/?\.|!\?|\.)'
PAUSE = r"\((?:\.{1,3}|(?:\d+:)?\d+\.\d*)\)"
PAIRED = "°∆∇◉☺∬⁇▁▔∮§⁎Ϋ♋↫"
STANDARD_TIERS = "act|add|alt|cod|com|eng|err|exp|fac|flo|gls|gpx|gra|int|mor|ort|par|pho|sit|spa|wor"
LIBRARY_CODES = "alb|arm|baq|bur|chi|cze|dut|fre|geo|ger|gre|ice|mac|mao|may|per|rum|slo|tib|wel"


def main_tiers(data):
    return [line for line in document(data) if line.startswith("*")]


def words(line):
    """The words of a main tier, without its codes, pauses, events and terminator."""
    text = re.sub(rf"\[[^\]]*\]|{PAUSE}|&[=*{{}}][^\s>”]+", " ", BULLET.sub("", line.partition("\t")[2]))
    items = [item.strip("<>“”,") for item in text.split()]
    return [item for item in items if item and not re.fullmatch(rf'{TERMINATOR}|\+["^,+<≈≋]', item)]


def broken_rules(data):
    """Pairs of a rule of CLAN's CHECK and the line that breaks it."""
    lines = document(data)
    frame = [line.partition(":")[0] for line in (*lines[:4], lines[-1])]
    if frame != ["@UTF8", "@Begin", "@Languages", "@Participants", "@End"]:
        return [("frame", frame)]
    codes = [entry.split()[0] for entry in lines[3].partition("\t")[2].split(",")]
    found = [*_header_faults(lines, codes), *_time_faults(main_tiers(data))]
    names = None
    for line in lines[2:-1]:
        name, _, value = line.partition(":\t")
        if not value.strip():
            found.append(("empty", line))
        if any(start >= end for start, end in bullets(value)) or "\x15" in BULLET.sub("", value):
            found.append(("bullet", line))
        if name.startswith("*"):
            names = set()
            found += [(rule, line) for rule in _main_tier_faults(line)] + [("speaker", line)] * (name[1:] not in codes)
        elif name.startswith("%"):
            is_legal = re.fullmatch(f"{STANDARD_TIERS}|x[a-z][a-z0-9]{{0,5}}", name[1:])
            if not is_legal or names is None or name in names:
                found.append(("tier", line))
            names = {*(names or ()), name}
    return found


def _header_faults(lines, codes):
    yield from (("code", code) for code in codes if not re.fullmatch(r"[A-Z0-9_-]{1,7}", code) or codes.count(code) > 1)
    ids = [line.split("|") for line in lines if line.startswith("@ID:")]
    if [fields[2] for fields in ids if len(fields) == 11 and fields[1] and fields[7]] != codes:
        yield "id", ids
    for code in lines[2].partition("\t")[2].split(", "):
        if not re.fullmatch("[a-z]{3}", code) or re.fullmatch(LIBRARY_CODES, code):
            yield "language", code
    media = next((line for line in lines if line.startswith("@Media:")), None)
    is_timed = any(bullets(line) for line in lines if line.startswith("*"))
    if is_timed and (not media or "unlinked" in media):
        yield "media", media
    if not is_timed and media and not re.search("unlinked|notrans|missing", media):
        yield "media", media


def _time_faults(lines):
    started, ended = 0, {}
    for line in lines:
        speaker = line.partition(":")[0]
        for start, end in bullets(line):
            if start < started:
                yield "order", line
            if ended.get(speaker, 0) - start > 500:
                yield "self-overlap", line
            started, ended[speaker] = start, end


def _main_tier_faults(line):
    text = re.sub(r" \[[^\]]*\]", "", BULLET.sub("", line).replace("\t", " ")).partition(":")[2]
    spoken = words(line)
    rules = {
        "terminator": not re.fullmatch(rf"(?:{PAUSE}|[^.?!])+ (?:{TERMINATOR})", text),
        "lone-hyphen": any(not word.strip("-") for word in spoken),
        "character": any(re.search(r"…|(?<![^\W_])_|_(?![^\W_])", _without_marks(word)) for word in spoken),
        "digit": any(word != "0" and re.search(r"\d", word) for word in spoken),
        "comma": re.search(r",\S", text),
        "pair": any(text.count(sign) % 2 for sign in PAIRED) or text.count("“") != text.count("”"),
        "no-words": bullets(line) and not spoken,
    }
    return [rule for rule, is_broken in rules.items() if is_broken]


def _without_marks(word):
    return "".join(letter for letter in word if not unicodedata.category(letter).startswith("M"))
