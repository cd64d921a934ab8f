"""What Saxon needs of the process, and what it does to it."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from .errors import UsageError

# SaxonC reserves this much address space when it starts, and uses little of it.
_RESERVED = 32 << 30

_OPEN_FILES = Path("/proc/self/fd")
HAS_MEMORY_FILES = hasattr(os, "memfd_create") and _OPEN_FILES.is_dir()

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


@contextmanager
def passing_file(path: Path) -> Iterator[None]:
    """A file that is gone afterwards. On Linux it lies in memory, so that not even Ctrl-C leaves a part of it."""
    with ExitStack() as stack:
        if HAS_MEMORY_FILES:
            memory = stack.enter_context(os.fdopen(os.memfd_create("result"), "wb"))
            stack.callback(memory.truncate, 0)
            path.symlink_to(_OPEN_FILES / str(memory.fileno()))
        stack.callback(path.unlink, missing_ok=True)
        yield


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
