"""The loop of a worker process: a pickled function and its arguments come in, and the outcome goes out."""

from __future__ import annotations

import os
import pickle
import signal
import sys

from ..errors import Error


def serve() -> None:
    """Work until the parent closes the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then stops us.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Whatever a library prints must not get into the answers.
    while True:
        try:
            function, *arguments = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        try:
            outcome = True, function(*arguments)
        except Error as error:
            outcome = False, error
        except Exception as error:
            outcome = False, RuntimeError(f"{type(error).__name__}: {error}")
        try:
            pickle.dump(outcome, answers)
            answers.flush()
        except BrokenPipeError:  # The parent has gone.
            os._exit(0)
