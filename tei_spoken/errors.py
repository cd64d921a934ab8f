"""The exceptions of the package. Each kind has its exit status on the command line."""

from __future__ import annotations

from typing import Self

from .messages import Message, Place


class Error(Exception):
    """Something that ends a conversion. The last of ``messages`` says what."""

    exit_status = 3

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    @classmethod
    def of(cls, code: str, text: str, file: str = "", line: int | None = None) -> Self:
        """An error with a single message."""
        return cls(Message("error", code, text, file, places=(Place("", line),) if line else ()))

    @property
    def code(self) -> str:
        """The stable code of the cause."""
        return self.messages[-1].code

    def __str__(self) -> str:
        return str(self.messages[-1])


class LossError(Error):
    """Something would be lost, ``strict`` is set, and ``allow`` does not have the code of that loss."""

    exit_status = 1


class UsageError(Error):
    """A format, parameter, tier map or stylesheet is wrong, or the output would overwrite an input."""

    exit_status = 2


class InputError(Error):
    """An input cannot be read."""


class OutputError(Error):
    """An output cannot be written."""
