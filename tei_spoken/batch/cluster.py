"""A Dask cluster as an executor."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from importlib import import_module

from ..errors import UsageError


@contextmanager
def connect(address: str) -> Iterator[tuple[Executor, int | None]]:
    """The cluster's executor, and how many tasks it runs at once."""
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise UsageError.of("needs-dask", "--scheduler needs Dask: install tei-spoken with the extra [dask].") from None
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError.of("no-scheduler", f'No Dask scheduler answers at "{address}": {error}') from None
    with client:
        # Not pure: the same task gives another result once its file has changed.
        yield client.get_executor(pure=False), sum(client.nthreads().values()) or None
