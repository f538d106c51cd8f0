"""Joint draws of the growth parameters for a score method, by refitting resampled data."""

import numpy as np

from fishcore.core.arrays import Floats, frozen
from fishcore.core.compute import parallel_map
from fishcore.core.lengths import LengthFrequency
from fishcore.growth.scores import SCORERS, ScoreOptions
from fishcore.growth.search import Bounds, search


def bootstrap_draws(
    lengths: LengthFrequency,
    method: str,
    bounds: Bounds,
    options: ScoreOptions | None = None,
    resamples: int = 200,
    seed: int = 1,
) -> Floats:
    """Give a row of (linf, k, t_anchor, c, ts) for each resample.

    Samples are drawn with replacement, and then the fish within each, as many as were measured.
    Drawing the fish alone would miss that fish caught together are alike. No bootstrap can show
    a method's bias: the draws scatter about its answer, right or wrong.
    """
    held = np.flatnonzero(lengths.sample_sizes)
    times, sums = lengths.times, lengths.counts.sum(axis=0)
    sizes = np.clip(np.round(lengths.sample_sizes), 1, 1e12).astype(np.int64)

    def refit(number: int) -> tuple[float, ...]:
        rng = np.random.default_rng([seed, 1, number])
        chosen = np.sort(rng.choice(held, len(held)))
        fish = rng.multinomial(sizes[chosen], (lengths.counts[:, chosen] / sums[chosen]).T)
        counts = fish.T * (sums[chosen] / sizes[chosen])
        resample = SCORERS[method](lengths.edges, times[chosen], counts, options)
        curve = search(resample, bounds, rng, thorough=False)[0]
        return curve.linf, curve.k, curve.t_anchor, curve.c, curve.ts

    return frozen(parallel_map(refit, range(resamples)))
