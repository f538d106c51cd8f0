"""Whether a score method's answer can be trusted.

On simulated stocks these methods often give one sharp peak and a narrow bootstrap interval at a K
that is wrong by half, and two of them often agree on it. Passing its own checks is therefore not
enough: a fit is reliable only if the likelihood fit, which is far more accurate, confirms it.
"""

import math

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.estimate import central_interval
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import Notice, warning
from fishcore.growth.fit import WIDEST_K, WIDEST_LINF, GrowthFit
from fishcore.growth.profiles import score_profile
from fishcore.growth.scores import Scorer
from fishcore.growth.search import Bounds

FEWEST_RESAMPLES = 20
# How far a confirmed fit may lie from the likelihood's, as a ratio.
_NEAR_LINF, _NEAR_K = 1.08, 1.12


def search_doubts(scorer: Scorer, bounds: Bounds, curve: GrowthCurve) -> list[Notice]:
    """Look for a best curve at the edge of the range, rival peaks, or a score flat in K."""
    found = []
    for name, value, (low, high) in (("Linf", curve.linf, bounds.linf), ("K", curve.k, bounds.k)):
        if low < high and not 0.025 < math.log(value / low) / math.log(high / low) < 0.975:
            found.append(warning("score_at_edge", name=name))
    if bounds.k[0] < bounds.k[1]:
        linfs = np.union1d(np.geomspace(*bounds.linf, 25), curve.linf)
        ks = np.union1d(np.geomspace(*bounds.k, 80), curve.k)
        profile = score_profile(scorer, linfs, ks, curve.c, curve.ts)
        if profile.diagnosis == "rivals":
            found.append(warning("score_rivals", k=curve.k, rival=profile.rival))
        elif profile.diagnosis == "flat":
            found.append(warning("score_flat"))
    return found


def interval_doubts(draws: Floats | None) -> list[Notice]:
    if draws is None or len(draws) < FEWEST_RESAMPLES:
        return [warning("score_unchecked", resamples=FEWEST_RESAMPLES)]
    found = []
    for column, code, widest in (
        (0, "score_linf_wide", WIDEST_LINF),
        (1, "score_k_wide", WIDEST_K),
    ):
        low, high = central_interval(draws[:, column])
        if high > widest * low:
            found.append(warning(code, low=low, high=high))
    return found


def confirmation_doubts(curve: GrowthCurve, likelihood: GrowthFit | None) -> list[Notice]:
    if likelihood is None or not likelihood.reliable:
        return [warning("score_unconfirmed")]
    other = likelihood.curve
    apart = np.abs(np.log([curve.linf / other.linf, curve.k / other.k]))
    if (apart > np.log([_NEAR_LINF, _NEAR_K])).any():
        return [warning("score_contradicted", linf=other.linf, k=other.k)]
    return []
