"""Convert spoken-language transcripts between tool formats and ISO 24624 TEI.

The names in ``__all__`` are the public interface. The modules are not.
"""

from .conversion import Result, convert
from .errors import Error, InputError, LossError, OutputError, UsageError
from .messages import Message, Place

__all__ = [
    "Error",
    "InputError",
    "LossError",
    "Message",
    "OutputError",
    "Place",
    "Result",
    "UsageError",
    "convert",
]
