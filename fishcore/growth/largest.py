"""Linf from the largest fish."""

import numpy as np
from numpy.typing import ArrayLike


def linf_from_largest(largest: ArrayLike, shares: ArrayLike | None = None) -> float:
    """Linf = Lmax / 0.95, taking the oldest fish to have reached 95% of it.

    For a mix of species, give each one's Lmax and its share of the catch. The rule runs high in
    large samples, where some fish outgrow Linf, and low where fishing has removed the old.
    """
    weights = None if shares is None else np.asarray(shares, dtype=float)
    return float(np.average(np.asarray(largest, dtype=float), weights=weights) / 0.95)
