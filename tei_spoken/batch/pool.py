"""Runs a function on many files in worker processes, so that a worker's death costs only its file.

The standard library's process pool gives up altogether when a worker dies, and starts workers by forking, which
Saxon does not survive, or by importing the caller's program again.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from queue import LifoQueue
from typing import Any, TypeVar

from ..errors import Error, InputError

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")


def cores() -> int:
    """How many processors this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    function: Callable[[Task], Outcome],
    tasks: Iterable[tuple[str, Task]],
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Iterator[Outcome | Error]:
    """What the function returns or raises for each named task, in their order.

    Only a window of tasks is under way at a time, so memory does not grow with their number.
    """
    jobs = jobs or cores()
    pending: deque[tuple[str, Future[Outcome]]] = deque()
    with ExitStack() as stack:
        runner = executor or stack.enter_context(_Workers(jobs))
        stack.callback(lambda: [future.cancel() for _, future in pending])
        for name, task in tasks:
            pending.append((name, _submit(runner, function, task)))
            if len(pending) >= 16 * jobs:
                yield _outcome(*pending.popleft())
        while pending:
            yield _outcome(*pending.popleft())


def _submit(executor: Executor, function: Callable[[Task], Outcome], task: Task) -> Future[Outcome]:
    try:
        return executor.submit(function, task)
    except RuntimeError as error:  # The caller's executor is broken or shut down.
        failed: Future[Outcome] = Future()
        failed.set_exception(error)
        return failed


def _outcome(name: str, future: Future[Any]) -> Any:
    try:
        return future.result()
    except Error as error:
        return error
    except Exception as error:
        cause = " ".join(str(error).split()) or type(error).__name__
        return InputError.of("worker-failed", f"The work on this file broke off: {cause}", name)


class _Worker:
    """One process, started when first needed and again after its death. It keeps its compiled stylesheets."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def call(self, *job: object) -> Any:
        if self._process is None or self._process.poll() is not None:
            self.stop()
            program = f"import sys; sys.path[:] = {sys.path!r}; from {__package__}.worker import serve; serve()"
            self._process = subprocess.Popen(
                [sys.executable, "-c", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE
            )
        process = self._process
        assert process.stdin and process.stdout
        try:
            process.stdin.write(pickle.dumps(job))
            process.stdin.flush()
            succeeded, value = pickle.load(process.stdout)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self.stop()
            raise RuntimeError(f"its worker process ended with status {process.returncode}.") from None
        if not succeeded:
            raise value
        return value

    def stop(self) -> None:
        """Workers write no files, so they can be killed at any moment."""
        if self._process:
            self._process.kill()
            with suppress(OSError):
                self._process.__exit__(None, None, None)
            self._process.wait()


class _Workers(ThreadPoolExecutor):
    """Each thread hands its task to a free worker, and waits for the answer."""

    def __init__(self, count: int) -> None:
        super().__init__(count)
        self._all = [_Worker() for _ in range(count)]
        self._free: LifoQueue[_Worker] = LifoQueue()
        for worker in self._all:
            self._free.put(worker)

    def submit(self, function: Callable[..., Outcome], /, *arguments: Any, **_: Any) -> Future[Outcome]:
        return super().submit(self._call, function, *arguments)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        super().shutdown(wait=False, cancel_futures=True)
        for worker in self._all:
            worker.stop()

    def _call(self, *job: object) -> Any:
        worker = self._free.get()
        try:
            return worker.call(*job)
        finally:
            self._free.put(worker)
