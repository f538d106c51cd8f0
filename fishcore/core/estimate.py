"""A value that knows where it came from."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

Origin = Literal["estimated", "entered", "published", "assumed"]
Interval = tuple[float, float]


@dataclass(frozen=True)
class Estimate:
    """A value, its origin, the code of the method behind it, and its 95% interval if known."""

    value: float
    origin: Origin = "estimated"
    method: str = ""
    interval: Interval | None = None

    def __float__(self) -> float:
        return float(self.value)


def central_interval(draws: ArrayLike) -> Interval:
    """Give the range that holds the middle 95% of the draws."""
    low, high = np.nanpercentile(np.asarray(draws, dtype=float), [2.5, 97.5])
    return float(low), float(high)
