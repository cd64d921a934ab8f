"""What a conversion gives."""

from __future__ import annotations

import builtins
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import output, trees
from .errors import Error, LossError
from .messages import Message
from .trees import FilePath


@dataclass(frozen=True)
class Result:
    """What ``convert`` and ``merge`` return: a converted document. It can be the source of another call."""

    text: str = field(repr=False)
    """The document."""
    format: str
    """The name of its format."""
    messages: tuple[Message, ...]
    """The losses, warnings and notes of the conversion."""
    companions: Mapping[str, builtins.bytes] = field(default_factory=dict, repr=False, hash=False)
    """Further files that belong to the document, by their paths from its folder."""
    _inputs: tuple[Path, ...] = field(default=(), repr=False, compare=False)
    _encoding: str = field(default="utf-8", repr=False)

    @property
    def bytes(self) -> builtins.bytes:
        """The document as it is written: in UTF-8, unless the ``xsl:output`` of a user's stylesheet says otherwise."""
        return self.text.encode(self._encoding)

    @property
    def tree(self) -> Any:
        """A new ``lxml.etree`` element tree of the document, which has to be XML."""
        return trees.parsed(self.bytes)

    def write(self, path: FilePath) -> None:
        """Write the document, and its companions beside it: whole or not at all, and never over the source."""
        files = {Path(path).parent / name: data for name, data in self.companions.items()}
        output.write({**files, Path(path): self.bytes}, self._inputs)


@dataclass(frozen=True)
class FileReport:
    """What became of one file in ``convert_all``."""

    input: str
    """The path of the file."""
    output: str | None
    """The path of its output, or ``None`` if it has none."""
    outcome: str
    """``converted``, ``current`` (left alone by ``update``), ``skipped`` (not a file that we read), ``refused`` (a loss
    under ``strict``) or ``failed``. For the corpus file it is ``gathered`` or ``failed``.
    """
    status: int = 0
    """The exit status that the command would give for this file alone."""
    messages: tuple[Message, ...] = ()
    """What was reported about it."""

    @classmethod
    def of_error(cls, name: str, error: Error, earlier: tuple[Message, ...] = ()) -> FileReport:
        """The report of a file that gave no output."""
        outcome = "refused" if isinstance(error, LossError) else "failed"
        return cls(name, None, outcome, error.exit_status, (*earlier, *error.messages))
