"""The estimate and its joint draws, over every optimum and form that the data allow."""

from dataclasses import replace

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.growth.likelihood.parameters import COUNT, FISHING, LINF, NATURAL, K
from fishcore.growth.likelihood.problem import Optimum, Problem

DRAWS = 1000
# No model is exactly right, so its own standard errors are widened by this ratio, and its log
# evidence divided by the square of it.
WIDENING = 1.1
# Error that more fish would not remove, as standard deviations of log Linf and log K.
_MODEL_ERROR = np.array([0.015, 0.025])
_MODEL_ERROR_CORRELATION = -0.8
# Where modes stand still, K rests on the guess that they are a year apart: more error in log K.
_STILL_ERROR = 0.45
# A second cohort can mimic almost any misfit, so to be reported it needs this much more log
# evidence. The draws allow for it without that bar.
_SECOND_COHORT_BAR = 3.5
# Optima within this distance in log Linf and log K are variants of one curve.
_SAME_READING = 0.25


def optimum_weights(optima: list[Optimum]) -> Floats:
    support = np.array([each.support for each in optima])
    weights = np.exp((support - support.max()) / WIDENING**2)
    return np.asarray(weights / weights.sum())


def central_fit(problem: Problem, optima: list[Optimum]) -> Optimum:
    """Give the fit to report: the reading of the modes that holds the weighted median K.

    Among close rivals that is a safer choice than the highest. Its Linf and K are averaged over the
    forms of the model that share the reading, since the data can seldom rule out a dome.
    """
    doubted = np.array([each.form.second_cohort for each in optima]) * _SECOND_COHORT_BAR
    weights = optimum_weights(optima) * np.exp(-doubted / WIDENING**2)
    weights /= weights.sum()
    order = np.argsort([each.x[K] for each in optima], kind="stable")
    median = optima[order[np.searchsorted(np.cumsum(weights[order]), 0.5)]]
    alike = [each.near(median, _SAME_READING) for each in optima]
    best = optima[int(np.argmax(weights * alike))]
    x = best.x.copy()
    curves = np.array([each.x[[LINF, K]] for each in optima])
    x[[LINF, K]] = np.average(curves, axis=0, weights=weights * alike)
    refitted = problem.climb(replace(best, x=x), 10, (LINF, K))
    return replace(best, x=refitted.x, patches=refitted.patches)


def joint_draws(problem: Problem, optima: list[Optimum], moving: bool, seed: int) -> Floats:
    """Draw from a mixture of normals, one around each optimum, weighted by its evidence."""
    rng = np.random.default_rng(seed)
    ends = np.round(np.cumsum(optimum_weights(optima)) * DRAWS).astype(int)
    sizes = np.diff(ends, prepend=0)
    pairs = zip(optima, sizes, strict=True)
    parts = [_around(problem, each, size, moving, rng) for each, size in pairs if size]
    return rng.permutation(np.vstack(parts))


def _around(
    problem: Problem, optimum: Optimum, size: int, moving: bool, rng: np.random.Generator
) -> Floats:
    prior = problem.prior(optimum.form)
    low, high = prior.low[:COUNT], prior.high[:COUNT]
    covariance = np.linalg.inv(optimum.information)[:COUNT, :COUNT] * WIDENING**2
    correlation = np.array([[1, _MODEL_ERROR_CORRELATION], [_MODEL_ERROR_CORRELATION, 1]])
    covariance[LINF : K + 1, LINF : K + 1] += np.outer(_MODEL_ERROR, _MODEL_ERROR) * correlation
    if not moving:
        covariance[K, K] += _STILL_ERROR**2
    variances, axes = np.linalg.eigh(covariance)
    root = axes * np.sqrt(np.maximum(variances, 0)) @ axes.T
    draws = optimum.x[:COUNT] + np.einsum("da,ab->db", rng.normal(size=(4 * size, COUNT)), root)
    # Prefer draws of Linf and K within their limits; clipping alone would pile them up there.
    outside = (((draws < low) | (draws > high)) & (low < high))[:, [LINF, K]].any(axis=1)
    kept = draws[np.argsort(outside, kind="stable")[:size]]
    rates, clipped = [NATURAL, FISHING], np.clip(kept, low, high)
    clipped[:, rates] = _with_normal_z(kept[:, rates], optimum.x[rates])
    return np.asarray(clipped)


def _with_normal_z(draws: Floats, centre: Floats) -> Floats:
    """Shift log M and log F together to make log Z normal: the data fix the sum, not its parts."""
    total = np.logaddexp(*centre)
    linear = total + (draws - centre) @ np.exp(centre - total)
    return np.asarray(draws + (linear - np.logaddexp(*draws.T))[:, None])
