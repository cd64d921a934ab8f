"""The standard streams. Results are UTF-8 whatever the locale."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from contextlib import suppress

from ..errors import OutputError
from ..messages import Message


def show(text: str) -> None:
    """Write to standard output. A reader that has left, such as ``head``, is no error."""
    try:
        sys.stdout.buffer.write(text.encode(errors="surrogateescape"))
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would flush again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise OutputError.of("unwritable-output", f"The output cannot be written: {error.strerror}.") from None


def tell(messages: Iterable[Message]) -> None:
    """Write messages to standard error."""
    with suppress(OSError):
        for message in messages:
            print(message, file=sys.stderr)
