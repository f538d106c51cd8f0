"""The profile of the likelihood over K."""

import math
from dataclasses import replace

import numpy as np

from fishcore.growth.likelihood.parameters import LINF, K
from fishcore.growth.likelihood.search import Optimum, Problem

# Distances from the best log K: close together near the peak.
_OFFSETS = np.array([0.05, 0.11, 0.2, 0.32, 0.48, 0.68, 0.92, 1.2, 1.55])


def profile_over_k(problem: Problem, optima: list[Optimum]) -> list[Optimum]:
    """Refit the best form with K held at values on both sides of its optimum, in order of K.

    Each value starts from its neighbour, or from a rival optimum nearby if that does better.
    """
    best = optima[0]
    prior = problem.prior(best.form)
    rivals = [each for each in optima[1:] if each.form == best.form]
    points = [best]
    for side in (-1, 1):
        grid = np.r_[best.x[K] + side * _OFFSETS, [each.x[K] for each in rivals]]
        grid = np.unique(np.clip(grid, prior.low[K], prior.high[K]))[::side]
        last = best
        for log_k in grid[side * (grid - best.x[K]) > 1e-6]:
            last = problem.climb(_along_ridge(last, log_k), 8, log_k)
            for rival in rivals:
                if rival.x[K] == log_k and rival.cost < last.cost:
                    last = rival
            points.append(last)
    return sorted(points, key=lambda point: point.x[K])


def _along_ridge(optimum: Optimum, log_k: float) -> Optimum:
    """Lower Linf as K rises, so that middling fish keep about the same growth rate."""
    x = optimum.x.copy()
    x[LINF] = math.log(0.5 + max(math.exp(x[LINF]) - 0.5, 0.05) * math.exp(0.6 * (x[K] - log_k)))
    return replace(optimum, x=x)
