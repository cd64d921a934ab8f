"""What a conversion has to say, and how it is shown."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

PLACES_SHOWN = 3


@dataclass(frozen=True)
class Place:
    """Where something occurs: in words, and as a line of the input if that is known."""

    text: str
    line: int | None = None


@dataclass(frozen=True)
class Message:
    """One kind of finding, with how often it occurs and its first places.

    ``level`` is ``error``, ``loss``, ``warning`` or ``info``. ``code`` is stable; ``text`` is not.
    """

    level: str
    code: str
    text: str
    file: str = ""
    count: int = 1
    places: tuple[Place, ...] = ()

    @property
    def line(self) -> int | None:
        """The line of the first place that has one."""
        return next((place.line for place in self.places if place.line), None)

    def __str__(self) -> str:
        where = ":".join(str(part) for part in (self.file, self.line) if part)
        details = "; ".join(filter(None, (place.text for place in self.places)))
        if self.count > 1:
            more = "; …" if self.count > len(self.places) else ""
            details = f"{self.count} times" + (f": {details}{more}" if details else "")
        return f"{where}{': ' if where else ''}{self.level} {self.code}: {self.text}" + (
            f" ({details})" if details else ""
        )


def fold(messages: Iterable[Message]) -> tuple[Message, ...]:
    """Make one message of those that say the same thing, adding up their counts."""
    folded: dict[tuple[str, ...], Message] = {}
    for message in messages:
        key = (message.file, message.level, message.code, message.text)
        if first := folded.get(key):
            message = replace(
                first,
                count=first.count + message.count,
                places=(first.places + message.places)[:PLACES_SHOWN],
            )
        folded[key] = message
    return tuple(folded.values())
