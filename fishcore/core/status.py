"""The four things that can be said of a stock."""

from typing import Literal

Status = Literal["healthy", "caution", "overfished", "unknown"]
