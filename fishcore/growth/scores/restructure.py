"""ELEFAN's restructuring, which turns each sample into peaks and troughs (Pauly and David 1981).

Each frequency is divided by its moving average, then by the mean of those ratios, less 1. A peak
is halved for each empty class in its window. Empty classes score 0, and the other troughs are
scaled so that they balance the peaks. The details follow TropFishR, without its misalignment of
the square-root option.
"""

import numpy as np
from numpy.typing import ArrayLike

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel
from fishcore.core.lengths import LengthFrequency


def usual_window(lengths: LengthFrequency) -> int:
    """Give the odd number nearest a third of the classes that hold fish, and at least FiSAT's 5.

    A window narrower than a cohort turns chance bumps into peaks, which favours a low K.
    """
    classes = (lengths.quantile(0.995) - lengths.quantile(0.005)) / lengths.class_width
    return min(max(5, 2 * int(classes / 6) + 1), 51)


def restructure(counts: ArrayLike, moving_average: int = 5, square_root: bool = False) -> Floats:
    """Restructure a table of classes (rows) by samples. An empty sample scores 0 throughout."""
    samples = np.array(np.transpose(counts), dtype=float, order="C")
    scores = np.zeros_like(samples)
    for sample, out in zip(samples, scores, strict=True):
        if len(held := np.flatnonzero(sample)):
            stretch = slice(held[0], held[-1] + 1)
            _restructure(sample[stretch], moving_average // 2, square_root, out[stretch])
    return scores.T


@kernel
def _restructure(f: Floats, reach: int, square_root: bool, s: Floats) -> None:
    n, window = len(f), 2 * reach + 1
    empty = np.full(n, window)
    mean = 0.0
    for i in range(n):
        total = 0.0
        for j in range(max(0, i - reach), min(n, i + reach + 1)):
            total += f[j]
            empty[i] -= f[j] > 0
        s[i] = f[i] * window / total if total > 0 else 0.0
        mean += s[i] / n
    peaks = troughs = 0.0
    for i in range(n):
        s[i] = s[i] / mean - 1
        if abs(s[i]) < 1e-12 or (s[i] < 0 and i == n - 1):
            s[i] = 0
        elif s[i] > 0:
            s[i] *= 0.5 ** empty[i]
            peaks += s[i]
        else:
            s[i] *= 0.5 if i == n - 2 else 1.0
            troughs -= s[i]
    for i in range(n):
        if s[i] < 0:
            s[i] *= 0.0 if s[i] < -1 + 1e-8 else peaks / troughs
        elif s[i] > 0 and square_root:
            s[i] /= np.sqrt(1 + 2 / f[i])


@kernel
def sum_of_peaks(scores: Floats) -> float:
    """Add the highest value of every run of positive values in one sample."""
    total = top = 0.0
    for value in scores:
        if value > 0:
            top = max(top, value)
        else:
            total += top
            top = 0.0
    return total + top
