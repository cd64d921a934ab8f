"""Writing files: whole or not at all, and never over an input."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from .errors import OutputError, UsageError


def write(files: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """Write each file beside its target, and rename them when all are complete."""
    refuse_inputs(files, inputs)
    partials: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            if path.exists() and not path.is_file():
                path.write_bytes(data)  # A pipe or a device cannot be replaced.
                continue
            partial = partials[path] = path.resolve().with_name(f".tei-spoken-{os.urandom(6).hex()}.part")
            partial.parent.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(data)
            if path.exists():
                partial.chmod(path.stat().st_mode)
        for path, partial in partials.items():
            partial.replace(path.resolve())
    except OSError as error:
        raise OutputError.of("unwritable-output", f"The file cannot be written: {error.strerror}.", str(path)) from None
    finally:
        for partial in partials.values():
            with suppress(OSError):
                partial.unlink()


def refuse_inputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raise an error if an output is an input, by whatever name or link."""
    protected = {_identity(path) for path in inputs} - {None}
    for path in outputs:
        if _identity(path) in protected:
            text = "The output would overwrite an input. Name another file."
            raise UsageError.of("output-is-input", text, str(path))


def mirrored(inputs: Sequence[Path], extension: str) -> list[Path]:
    """A relative path for each input's output, which keeps the folders that tell the inputs apart.

    Where two would be the same, as for a.eaf and a.exb, each keeps its own extension before the new one.
    """
    paths = [Path(os.path.normpath(path.absolute())) for path in inputs]
    common = os.path.commonpath([path.parent for path in paths])
    names = [path.relative_to(common) for path in paths]
    stems = Counter(str(name.parent / name.stem).casefold() for name in set(names))
    stems.update(str(name).casefold() for name in set(names) if name.suffix)
    return [
        name.parent / ((name.name if stems[str(name.parent / name.stem).casefold()] > 1 else name.stem) + extension)
        for name in names
    ]


def _identity(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):
        if path.is_file():
            status = path.stat()
            return status.st_dev, status.st_ino
    return None
