"""The profile of the likelihood over K."""

import math
from dataclasses import replace

import numpy as np

from fishcore.core.arrays import frozen
from fishcore.growth.likelihood.parameters import LINF, K
from fishcore.growth.likelihood.problem import Optimum, Problem
from fishcore.growth.likelihood.result import KProfile

# Distances from the fitted log K: close together near the peak.
_OFFSETS = np.array([0.05, 0.11, 0.2, 0.32, 0.48, 0.7, 1.0, 1.4])
_MAX_RIVALS = 4


def profile_over_k(problem: Problem, best: Optimum, optima: list[Optimum]) -> KProfile:
    """Refit the chosen form with K held at values on both sides of the fitted one.

    Each value starts from its neighbour. The K of each rival optimum is added, and also tried from
    the rival itself.
    """
    prior = problem.prior(best.form)
    rivals: list[Optimum] = []
    for each in optima:
        if all(abs(each.x[K] - other.x[K]) > 0.2 for other in (best, *rivals)):
            rivals.append(each)
    starts = {
        each.x[K]: problem.start(best.form, problem.reform(each, best.form).x, best.noise)
        for each in rivals[:_MAX_RIVALS]
    }
    centre = problem.climb(problem.start(best.form, best.x, best.noise), 10, (K,))
    points = [centre]
    for side in (-1, 1):
        grid = np.r_[best.x[K] + side * _OFFSETS, list(starts)]
        grid = np.unique(np.clip(grid, prior.low[K], prior.high[K]))[::side]
        last = centre
        for log_k in grid[side * (grid - best.x[K]) > 1e-6]:
            last = problem.climb(_along_ridge(last, log_k), 7, (K,))
            if log_k in starts:
                last = min(last, problem.climb(starts[log_k], 12, (K,)), key=lambda each: each.cost)
            points.append(last)
    points.sort(key=lambda point: point.x[K])
    costs, x = np.array([each.cost for each in points]), np.array([each.x for each in points])
    linf = np.exp(x[:, LINF]) * problem.prepared.scale
    return KProfile(frozen(np.exp(x[:, K])), frozen(costs.min() - costs), frozen(linf))


def _along_ridge(optimum: Optimum, log_k: float) -> Optimum:
    """Lower Linf as K rises, so that middling fish keep about the same growth rate."""
    x = optimum.x.copy()
    x[LINF] = math.log(0.5 + max(math.exp(x[LINF]) - 0.5, 0.05) * math.exp(0.6 * (x[K] - log_k)))
    x[K] = log_k
    return replace(optimum, x=x)
