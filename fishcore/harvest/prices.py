"""Prices by size."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from fishcore.core.arrays import Floats

Prices = Sequence[tuple[float, float]]


def price_at(prices: Prices, lengths: ArrayLike) -> Floats:
    """Give the price per kg at each length, from pairs of (from length, price per kg).

    A price holds up to the next pair's length. Fish shorter than the first fetch nothing. With no
    prices every kilogram is worth 1, so that value equals yield.
    """
    at = np.asarray(lengths, dtype=float)
    if len(prices) == 0:
        return np.ones_like(at)
    starts, values = np.array(sorted(prices), dtype=float).T
    return np.asarray(np.r_[0.0, values][np.searchsorted(starts, at, side="right")])
