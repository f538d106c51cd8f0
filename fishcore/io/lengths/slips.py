"""Lengths that look like typing slips."""

import numpy as np

from fishcore.core.arrays import Floats

# A lost or extra digit leaves a gap far wider than those between the largest, or smallest, fish.
_GAP_ABOVE, _GAP_BELOW = 1.7, 2.5
_MOST_SLIPS = 0.03


def usual_range(lengths: Floats, counts: Floats) -> tuple[float, float]:
    """Give the shortest and longest length that is not cut off from the rest by a wide gap."""
    values, at = np.unique(lengths[counts > 0], return_inverse=True)
    below = np.cumsum(np.bincount(at, counts[counts > 0]))
    few = max(_MOST_SLIPS * below[-1], 1 if below[-1] >= 10 else 0)
    # The step between neighbouring classes is no gap, however short the fish.
    step = np.diff(values).min() if len(values) > 1 else 0
    ratio = (values[1:] - step) / np.maximum(values[:-1], 1e-9)
    high = np.flatnonzero((ratio > _GAP_ABOVE) & (below[-1] - below[:-1] <= few))
    low = np.flatnonzero((ratio > _GAP_BELOW) & (below[:-1] <= few))
    return float(values[low[-1] + 1 if len(low) else 0]), float(
        values[high[0] if len(high) else -1]
    )
