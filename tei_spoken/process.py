"""What Saxon needs of the process, and what it does to it."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from .errors import UsageError

# SaxonC reserves this much address space when it starts, and uses little of it.
_RESERVED = 32 << 30

_is_command = False


def become_command() -> None:
    """For the command line, which has the process to itself."""
    global _is_command
    _is_command = True
    if sys.stderr is None:  # It was closed. Messages would go to standard output, or to the next file that is opened.
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 2)
        sys.stderr = os.fdopen(2, "w")


@contextmanager
def interruptible() -> Iterator[None]:
    """Python cannot handle Ctrl-C while Saxon works. Nothing has been written by then, so the command just ends."""
    is_main = threading.current_thread() is threading.main_thread()
    if not (_is_command and is_main and signal.getsignal(signal.SIGINT) is signal.default_int_handler):
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def check_address_space() -> None:
    """Saxon would end the process, with a message that does not name the cause."""
    if sys.platform == "win32":
        return
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit == resource.RLIM_INFINITY:
        return
    import mmap

    try:
        mmap.mmap(-1, _RESERVED + (1 << 28), mmap.MAP_PRIVATE, prot=0).close()
    except (OSError, OverflowError):
        text = (
            f"Saxon reserves 33 GiB of address space, though it uses little of it, and this process is limited to "
            f"{limit / (1 << 30):.1f} GiB; raise the limit (ulimit -v), or limit memory in another way."
        )
        raise UsageError.of("address-space", text) from None
