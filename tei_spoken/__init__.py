"""Convert spoken-language transcripts between tool formats and ISO 24624 TEI.

The names in ``__all__`` are the public interface. The modules are not.
"""

from .comparison import Comparison, Difference, diff, roundtrip
from .conversion import Result, convert
from .engine import stylesheets
from .errors import Error, InputError, LossError, OutputError, UsageError
from .formats import list_formats
from .inspection import Summary, inspect
from .messages import Message, Place

__all__ = [
    "Comparison",
    "Difference",
    "Error",
    "InputError",
    "LossError",
    "Message",
    "OutputError",
    "Place",
    "Result",
    "Summary",
    "UsageError",
    "convert",
    "diff",
    "inspect",
    "list_formats",
    "roundtrip",
    "stylesheets",
]
