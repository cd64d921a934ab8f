"""What the formats have in common. Each oracle has view(data), which gives a list of tiers.

The oracles read files with lxml or by hand, and share nothing with the product.
"""

from decimal import Decimal
from typing import NamedTuple


class Annotation(NamedTuple):
    start: Decimal | None
    """Seconds, or None where the file gives no time for this boundary."""
    end: Decimal | None
    text: str


class Tier(NamedTuple):
    name: str
    speaker: str | None
    parent: str | None
    annotations: list[Annotation]
