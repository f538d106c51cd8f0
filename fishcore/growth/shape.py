"""Which of the four classic shapes the samples have (Shepherd et al. 1987).

One fixed mode: the gear takes one size, and growth cannot be seen. One cohort: a single mode moves
through the year. Several clear modes: age groups stand apart. Overlapping modes: they run together.
The source describes the shapes in words; the thresholds here are fishcore's. This reads the samples
alone, for curves that do not come from the likelihood fit, which reads its own cohorts.
"""

import numpy as np
from scipy.special import chdtrc

from fishcore.core.arrays import Floats
from fishcore.core.lengths import LengthFrequency
from fishcore.growth.likelihood import Shape


def data_shape(lengths: LengthFrequency) -> Shape:
    """Classify by how many modes the samples hold, how far they move, and their right tail."""
    counts = _held(lengths)
    several = np.mean([count >= 2 for count in _mode_counts(lengths, counts)])
    if several >= 0.5:
        return "clear_modes"
    shares = [0.05, 0.25, 0.5, 0.75, 0.95]
    below = np.cumsum(np.pad(counts, ((1, 0), (0, 0))), axis=0) / counts.sum(axis=0)
    low, first, median, third, high = np.transpose(
        [np.interp(shares, column, lengths.edges) for column in below.T]
    )
    if np.ptp(np.quantile(median, [0.1, 0.9])) > 0.8 * np.median(third - first):
        return "one_cohort"
    long_tail = np.median(high - median) > 1.3 * np.median(median - low)
    return "overlapping_modes" if several >= 0.25 or long_tail else "fixed_mode"


def modes_move(lengths: LengthFrequency) -> bool:
    """Whether the samples differ by more than chance (chi-square, 1%), and not about one size."""
    counts = _held(lengths)
    # Classes are joined into about twelve groups of equal numbers, so that none is sparse.
    totals = counts.sum(axis=1)
    groups = ((np.cumsum(totals) - totals / 2) / totals.sum() * 12).astype(int)
    table = np.add.reduceat(counts, np.unique(groups, return_index=True)[1])
    table = table[table.any(axis=1)]
    if min(table.shape) < 2:
        return False
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    freedom = (table.shape[0] - 1) * (table.shape[1] - 1)
    differ = chdtrc(freedom, np.sum((table - expected) ** 2 / expected)) < 0.01
    return bool(differ) and data_shape(lengths) != "fixed_mode"


def _held(lengths: LengthFrequency) -> Floats:
    return lengths.measured_counts[:, lengths.sample_sizes > 0]


def _mode_counts(lengths: LengthFrequency, counts: Floats) -> list[int]:
    spread = max(0.02 * lengths.quantile(0.99), 0.6 * lengths.class_width)
    weights = np.exp(-0.5 * ((lengths.mids[:, None] - lengths.mids) / spread) ** 2)
    weights /= weights.sum(axis=1).max()
    # The root of a count has a standard deviation of 1/2, whatever the count.
    noise = 0.5 * np.sqrt((weights**2).sum(axis=1).max())
    roots = np.sqrt(weights @ counts)
    return [_count_peaks(root, max(3 * noise, 0.08 * root.max())) for root in roots.T]


def _count_peaks(heights: Floats, depth: float) -> int:
    """Count the peaks that rise and fall by more than `depth`."""
    peaks, rising, extreme = 0, False, 0.0
    for height in [*heights.tolist(), 0.0]:
        extreme = max(extreme, height) if rising else min(extreme, height)
        if abs(height - extreme) > depth:
            peaks += rising
            rising, extreme = not rising, height
    return peaks
