"""Convert spoken-language transcripts between tool formats and ISO 24624 TEI.

The names in ``__all__`` are the public interface. The modules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .conversion import convert
from .errors import Error, InputError, LossError, OutputError, UsageError
from .formats import list_formats, stylesheets
from .messages import Message, Place
from .results import FileReport, Result

if TYPE_CHECKING:
    from .batch.conversion import convert_all
    from .comparison import Comparison, Difference, diff, roundtrip
    from .inspection import Summary, inspect
    from .merging import merge
    from .validation import Problem, Validation, validate

# What a conversion does not need is imported on first use, to keep the command's start short.
_LAZY = {
    "batch.conversion": ("convert_all",),
    "comparison": ("Comparison", "Difference", "diff", "roundtrip"),
    "inspection": ("Summary", "inspect"),
    "merging": ("merge",),
    "validation": ("Problem", "Validation", "validate"),
}

__all__ = [
    "Comparison",
    "Difference",
    "Error",
    "FileReport",
    "InputError",
    "LossError",
    "Message",
    "OutputError",
    "Place",
    "Problem",
    "Result",
    "Summary",
    "UsageError",
    "Validation",
    "convert",
    "convert_all",
    "diff",
    "inspect",
    "list_formats",
    "merge",
    "roundtrip",
    "stylesheets",
    "validate",
]


def __getattr__(name: str) -> object:
    for module, names in _LAZY.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
