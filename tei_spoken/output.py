"""Writing files: whole or not at all, and never over an input."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from .errors import OutputError, UsageError


def write(path: Path, text: str, inputs: Iterable[Path] = ()) -> None:
    """Write UTF-8 text to a file beside the target, and rename it when it is complete."""
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise UsageError.of("output-is-input", "The output would overwrite the input. Name another file.", str(path))
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(text.encode())  # A pipe or a device cannot be replaced.
        else:
            _replace(path.resolve(), text.encode())
    except OSError as error:
        raise OutputError.of("unwritable-output", f"The file cannot be written: {error.strerror}.", str(path)) from None


def _replace(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".tei-spoken-{os.urandom(6).hex()}.part")
    try:
        partial.write_bytes(data)
        if path.exists():
            partial.chmod(path.stat().st_mode)
        partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink(missing_ok=True)
