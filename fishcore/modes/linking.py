"""Linking the modes of successive samples into cohorts.

A coarse search finds the growth that best carries each mode onto a mode of the following months.
Then, sample by sample, each cohort takes the mode nearest to where it should be, if one is near
enough. The search only guides the links: growth is estimated afterwards, from the links alone.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fishcore.core.arrays import Floats

# A cohort may be missing from two samples in a row and still be taken up again.
_LONGEST_STEP = 3
_LONGEST_YEARS = 1.1


def link_modes(times: ArrayLike, means: ArrayLike, sds: ArrayLike) -> NDArray[np.intp]:
    """Give each mode's cohort, numbered from 1, or 0 where it joins none. Times are in years."""
    from scipy.optimize import linear_sum_assignment

    time, mean, sd = (np.asarray(each, dtype=float) for each in (times, means, sds))
    dates, sample = np.unique(time, return_inverse=True)
    cohort = np.zeros(len(time), dtype=np.intp)
    if len(dates) < 2:
        return cohort
    linf, k = _guiding_growth(time, sample, mean, sd)
    chains: list[list[int]] = []
    for now, date in enumerate(dates):
        here = np.flatnonzero(sample == now)
        here = here[np.argsort(-mean[here])]
        alive = [
            chain
            for chain in chains
            if now - sample[chain[-1]] <= _LONGEST_STEP and date - time[chain[-1]] < _LONGEST_YEARS
        ]
        last = np.array([chain[-1] for chain in alive], dtype=int)
        gain = _gain(mean[last], date - time[last], linf, k)[:, None]
        # Seasons can halve growth or add half as much again.
        tolerance = np.hypot(1.2 * np.minimum(sd[last, None], sd[here]), 0.6 * gain)
        miss = np.abs(mean[here] - mean[last, None] - gain) / tolerance
        # Fish do not shrink, and small steps down must not add up to a cohort that does.
        longest = np.array([mean[chain].max() for chain in alive])[:, None]
        miss[mean[here] < longest - 0.5 * sd[here]] = np.inf
        cost = np.where(miss < 1, miss + 0.3 * (now - sample[last, None] - 1), 2)
        taken = {j: i for i, j in zip(*linear_sum_assignment(cost), strict=True) if miss[i, j] < 1}
        for j, mode in enumerate(here.tolist()):
            if j in taken:
                alive[taken[j]].append(mode)
            else:
                chains.append([mode])
    for number, chain in enumerate((chain for chain in chains if len(chain) > 1), 1):
        cohort[chain] = number
    return cohort


def _gain(length: Floats, years: Floats, linf: float | Floats, k: float | Floats) -> Floats:
    return np.asarray(np.maximum(linf - length, 0) * -np.expm1(-k * years))


def _guiding_growth(
    time: Floats, sample: NDArray[np.intp], mean: Floats, sd: Floats
) -> tuple[float, float]:
    lag, steps = time - time[:, None], sample - sample[:, None]
    first, then = np.nonzero((steps > 0) & (steps <= 8) & ((lag < 0.55) | (steps == 1)))
    linfs, ks = mean.max() * np.geomspace(0.9, 2.2, 12), np.geomspace(0.03, 6, 48)
    width = 0.7 * np.minimum(sd[first], sd[then])

    def matches(linf: float) -> Floats:
        reached = mean[first] + _gain(mean[first], lag[first, then], linf, ks[:, None])
        return np.asarray(np.exp(-0.5 * ((mean[then] - reached) / width) ** 2).sum(axis=1))

    row, column = divmod(int(np.argmax([matches(linf) for linf in linfs])), len(ks))
    return float(linfs[row]), float(ks[column])
