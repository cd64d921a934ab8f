"""Whether an addition to a transcript shows in a writer's output, or is named in one of its messages."""

import re
from dataclasses import dataclass

from lxml import etree

import tei_spoken

from . import additions
from .additions import WORD


@dataclass(frozen=True)
class Outcome:
    output: object
    messages: frozenset


def outcome(tei, target):
    """``target`` is a format, or a profile of TEI after a slash. A refusal is an outcome too, but a crash is not."""
    to, _, profile = target.partition("/")
    try:
        result = tei_spoken.convert(etree.tostring(tei), to, from_="tei", profile=profile or None)
    except tei_spoken.InputError as error:
        if error.code == "stylesheet-failed":
            raise
        return Outcome(None, _said(error.messages))
    return Outcome((result.text, dict(result.companions)), _said(result.messages))


def _said(messages):
    return frozenset(
        (message.text, message.count, tuple(place.text for place in message.places))
        for message in messages
        if message.level != "info"
    )


def _is_mentioned(before, after, *words):
    pattern = rf"(?<![\w-])({'|'.join(map(re.escape, words))})(?![\w-])"
    return any(re.search(pattern, " ".join((text, *places))) for text, _, places in after.messages - before.messages)


def _is_copied(before, after, attribute):
    counts = [each.output[0].count(f' {attribute}="') if each.output else 0 for each in (before, after)]
    return attribute not in ("start", "end", "from", "to", "type", "n") and counts[1] == counts[0] + 1


def _is_lost_whole(element, result):
    """Whether a message says that the element, or one that holds it, is left out or loses its markup."""
    for each in (element, *element.iterancestors()):
        name = etree.QName(each).localname
        for text, _, places in result.messages:
            is_about_it = text.startswith(f"The element {name} ") or (
                text.startswith("The target has no place") and name in (place.split(" ")[0] for place in places)
            )
            keeps_content = each is not element and (name in ("div", "person") or "is written as" in text)
            if name == "spanGrp" and re.match("The target has no place for a tier|Subtitles show only", text):
                is_about_it = f'tier "{each.get("type")}"' in places
            if is_about_it and not keeps_content:
                return True
    return False


def silent(addition, origin, target):
    """The element of the addition, and each of its attributes, if it goes to the target without a trace."""
    tei = additions.transcript(origin)
    element = addition.prepare(tei)
    before = outcome(tei, target)
    if addition.name:
        element = addition.add(element)
        after = outcome(tei, target)
        inner = (etree.QName(each).localname for each in element.iter())
        is_named = _is_mentioned(before, after, WORD, *inner) or _is_lost_whole(element, after)
        if after.output == before.output and not is_named:
            yield str(addition)
        before = after
    wanted = {
        name: value for name, value in addition.attributes().items() if not additions.has_attribute(element, name)
    }
    if not wanted or _is_lost_whole(element, before):
        return
    # Most are named or copied, and one conversion shows that for them all.
    together = outcome(additions.changed(tei, element, wanted), target)
    for name, value in wanted.items():
        if name == "xml:id" or _is_mentioned(before, together, f"@{name}") or _is_copied(before, together, name):
            continue
        alone = outcome(additions.changed(tei, element, {name: value}), target)
        names = (
            f"@{name}",
            f"element {etree.QName(element).localname}",
            value,
            "language" if name == "xml:lang" else name,
        )
        if alone.output == before.output and not _is_mentioned(before, alone, *names):
            yield f"{addition}/@{name}"
