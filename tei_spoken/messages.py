"""What a conversion has to say, and how it is shown."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

PLACES_SHOWN = 3

# Any other loss is one of speech, annotations, times or speakers, or may be.
_DESCRIPTIVE = {
    *("lost-title", "lost-author", "lost-licence", "lost-properties", "lost-comments", "lost-project", "lost-date"),
    *("lost-media", "lost-convention", "lost-languages", "lost-setting", "lost-metadata", "lost-speaker-details"),
    *("lost-silent-speakers", "lost-hierarchy", "lost-tier-types", "lost-tier-languages", "lost-tier-names"),
    *("lost-annotators", "lost-empty-tier", "lost-divisions", "lost-styles", "lost-style", "tier-renamed"),
}
_SETTINGS = "lost-settings"
_NO_PLACE = "The target has no place for "


@dataclass(frozen=True)
class Place:
    """Where the thing that a ``Message`` reports occurs."""

    text: str
    """The place in words, such as a tier and a time."""
    line: int | None = None
    """The line of the input, if it is known."""


@dataclass(frozen=True)
class Message:
    """One thing that a conversion reports. ``str()`` gives the line that the command would print."""

    level: str
    """``error``, ``loss``, ``warning`` or ``info``."""
    code: str
    """The code, which stays the same from one version to the next."""
    text: str
    """The explanation, whose wording may change."""
    file: str = ""
    """The file that it is about."""
    count: int = 1
    """How often it occurs."""
    places: tuple[Place, ...] = ()
    """The first places where it occurs."""

    @property
    def line(self) -> int | None:
        """The line of the first place that has one."""
        return next((place.line for place in self.places if place.line), None)

    def __str__(self) -> str:
        where = ":".join(str(part) for part in (self.file, self.line) if part)
        details = "; ".join(filter(None, (place.text for place in self.places[:PLACES_SHOWN])))
        if self.count > 1:
            more = "; …" if self.count > len(self.places[:PLACES_SHOWN]) else ""
            details = f"{self.count} times" + (f": {details}{more}" if details else "")
        return f"{where}{': ' if where else ''}{self.level} {self.code}: {self.text}" + (
            f" ({details})" if details else ""
        )


def fold(messages: Iterable[Message], every_place: bool = False) -> tuple[Message, ...]:
    """Make one message of those that say the same thing, adding up their counts, and put the weightiest first."""
    folded: dict[tuple[str, ...], Message] = {}
    for message in messages:
        key = (message.file, message.level, message.code, message.text)
        if first := folded.get(key):
            message = replace(
                first,
                count=first.count + message.count,
                places=(first.places + message.places)[: None if every_place else PLACES_SHOWN],
            )
        folded[key] = message
    return tuple(sorted(folded.values(), key=_rank))


def _rank(message: Message) -> int:
    """An error stays last, as it says why the conversion ended."""
    kinds = ["loss", "warning", "descriptive", "info", "settings", "error"]
    if message.code == _SETTINGS:
        return kinds.index("settings")
    if message.level == "loss" and message.code in _DESCRIPTIVE:
        return kinds.index("descriptive")
    return kinds.index(message.level)


def for_terminal(messages: Iterable[Message]) -> list[Message]:
    """The messages with all that is lost of editors' settings as one, without its places."""
    shown: list[Message] = []
    for message in messages:
        if message.code == _SETTINGS and shown and shown[-1].code == _SETTINGS and shown[-1].file == message.file:
            earlier = shown.pop()
            text = f"{earlier.text} {message.text}"
            if earlier.text.startswith(_NO_PLACE):
                text = text.replace(f". {_NO_PLACE}", ", ")
            message = replace(earlier, text=text, count=1, places=())
        shown.append(message)
    return shown
