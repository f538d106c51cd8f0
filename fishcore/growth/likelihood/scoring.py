"""Fisher scoring of the penalised likelihood.

A count y with mean mu has variance phi mu (1 + alpha mu), and the cost is half the matching
quasi-deviance plus the normal penalties. The vector `x` holds the parameters and then the log
strength of each cohort. `patches` holds each sample's own effects: one for each cohort, and a
smooth curve over length. These are eliminated sample by sample, so the work grows only in
proportion to the number of samples.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel
from fishcore.growth.likelihood.model import birth_table, catch_rows, fish_by_size, length_table
from fishcore.growth.likelihood.parameters import BLUR, COHORTS, COUNT, CV_LINF, Prior

Integers = NDArray[np.int64]

# Degrees of freedom of the priors with heavy tails.
TAILS = 2.0
# The longest step in each parameter, which also scales the damping.
_REACH = np.array([0.15, 0.3, 0.15, 0.4, 0.4, 0.6, 0.6, 1, 0.12, 1, 0.5, 1, 1, 0.1, 0.7, 0.15, 0.7])


class Samples(NamedTuple):
    """The data as the kernels take it, a row for each sample."""

    edges: Floats
    counts: Floats
    seasons: Floats  # fraction of the year
    cohorts: Integers  # where in `x` each cohort's strength is, or -1
    curves: Floats  # the smooth curves of a patch, a row each
    anywhere: Floats  # the share of stray fish in each class


class Weights(NamedTuple):
    """The noise as the kernels take it. With no `patch_precision`, there are no patches."""

    phi: float
    alpha: float
    strays: float
    patch_precision: Floats


@kernel
def sample_rows(
    x: Floats,
    patch: Floats,
    data: Samples,
    j: int,
    tables: tuple[Floats, Floats],
    births: Floats,
    strays: float,
) -> tuple[Floats, Floats, Floats]:
    """Give sample j's expected counts, their derivatives, and each cohort's share of it.

    The derivatives are by the parameters, then the cohorts, then the curves of the patch.
    """
    edges, n = data.edges, len(data.edges) - 1
    strengths = np.empty(COHORTS)
    for c in range(COHORTS):
        strengths[c] = patch[c] + (x[data.cohorts[j, c]] if data.cohorts[j, c] >= 0 else 0.0)
    fish = fish_by_size(x, births, data.seasons[j], strengths)
    catch = catch_rows(x, edges, tables[0], tables[1], fish)
    rows, shares = np.empty((COUNT + len(patch), n)), np.zeros(COHORTS)
    tilt, p, expected = np.zeros(n), np.zeros(n), np.empty(n)
    for c in range(len(data.curves)):
        for i in range(n):
            tilt[i] += patch[COHORTS + c] * data.curves[c, i]
    for c in range(COHORTS):
        for i in range(n):
            p[i] += catch[COUNT + c, i]
    total, size = 1e-300, 0.0
    for i in range(n):
        tilt[i] = math.exp(tilt[i])
        total += p[i] * tilt[i]
        size += data.counts[j, i]
    for i in range(n):
        tilt[i] /= total
        p[i] *= tilt[i]
        expected[i] = size * ((1 - strays) * p[i] + strays * data.anywhere[i])
    for r in range(len(rows)):
        if r < len(catch):
            for i in range(n):
                rows[r, i] = catch[r, i] * tilt[i]
        else:
            for i in range(n):
                rows[r, i] = data.curves[r - len(catch), i] * p[i]
        change = 0.0
        for i in range(n):
            change += rows[r, i]
        if COUNT <= r < len(catch):
            shares[r - COUNT] = change
        for i in range(n):
            rows[r, i] = size * (1 - strays) * (rows[r, i] - change * p[i])
    return expected, rows, shares


@kernel
def _eliminate(system: Floats, pivots: int) -> float:
    """Clear the first columns of a symmetric system, in its upper half; give their log det."""
    size, log_det = len(system), 0.0
    for a in range(pivots):
        system[a, a] = max(system[a, a], 1e-9)
        log_det += math.log(system[a, a])
        for b in range(a + 1, size - 1):
            factor = system[a, b] / system[a, a]
            if factor != 0:
                # Unsigned indices spare the check for negative ones, which blocks vector code.
                for c in range(np.uint64(b), np.uint64(size)):
                    system[b, c] -= factor * system[a, c]
    return log_det


@kernel
def _substitute(system: Floats, pivots: int, solution: Floats) -> None:
    """Fill in the first unknowns from the later ones. The right-hand side is the last column."""
    size = len(solution)
    for a in range(pivots - 1, -1, -1):
        rest = system[a, size]
        for b in range(a + 1, size):
            rest -= system[a, b] * solution[b]
        solution[a] = rest / system[a, a]


@kernel
def linearise(
    x: Floats, patches: Floats, data: Samples, prior: Prior, weights: Weights
) -> tuple[float, float, Floats, list[tuple[Floats, Integers, int]]]:
    """Give the cost, the patches' log det, the system for a step in `x`, and each sample's block.

    The system is the information matrix (upper half) with minus the gradient as a last column.
    """
    n, size = len(data.edges) - 1, len(x)
    phi, alpha, strays, precision = weights
    system = np.zeros((size + 1, size + 1))
    tables, births = length_table(x, data.edges), birth_table(x)
    cost, log_det, blocks = 0.0, 0.0, []
    for a in range(size):
        system[a, a] = prior.precision[a]
        if prior.low[a] < prior.high[a]:
            square = prior.precision[a] * (prior.mean[a] - x[a]) ** 2
            if a in (CV_LINF, BLUR):
                system[a, a] *= (TAILS + 1) / (TAILS + square)
                square = (TAILS + 1) * math.log1p(square / TAILS)
            system[a, size] = system[a, a] * (prior.mean[a] - x[a])
            cost += square / 2
    source, scale = np.empty(COUNT + COHORTS + patches.shape[1], np.int64), np.empty(n)
    for j in range(len(patches)):
        expected, rows, shares = sample_rows(x, patches[j], data, j, tables, births, strays)
        # Only the unknowns that touch this sample: its patch first, then those in x.
        target, used = np.empty(len(source), np.int64), 0
        for c in range(len(precision)):
            cost += precision[c] * patches[j, c] ** 2 / 2
            if c >= COHORTS or shares[c] > 1e-4:
                source[used], target[used] = COUNT + c, c
                used += 1
        own = used
        for r in range(COUNT + COHORTS):
            a = r if r < COUNT else data.cohorts[j, r - COUNT]
            if a >= 0 and prior.low[a] < prior.high[a] and (r < COUNT or shares[r - COUNT] > 1e-5):
                source[used], target[used] = r, a
                used += 1
        design = np.empty((used + 1, n))
        for i in range(n):
            y, mu = data.counts[j, i], expected[i]
            scale[i] = 1 / math.sqrt(phi * mu * (1 + alpha * mu))
            design[used, i] = (y - mu) * scale[i]
            cost -= (y + 1 / alpha) * math.log1p(alpha * (y - mu) / (1 + alpha * mu)) / phi
            if y > 0:
                cost += y * math.log(y / mu) / phi
        for a in range(used):
            r = source[a]
            for i in range(n):
                design[a, i] = rows[r, i] * scale[i]
        block = np.dot(design, design.T)
        for a in range(own):
            block[a, a] += precision[target[a]]
            block[a, used] -= precision[target[a]] * patches[j, target[a]]
            log_det -= math.log(precision[target[a]])
        log_det += _eliminate(block, own)
        for a in range(own, used):
            system[target[a], size] += block[a, used]
            for b in range(a, used):
                system[min(target[a], target[b]), max(target[a], target[b])] += block[a, b]
        blocks.append((block, target, own))
    return cost, log_det, system, blocks


@kernel
def _step(x: Floats, system: Floats, prior: Prior, damping: float) -> tuple[Floats, float]:
    """Give the damped step, holding parameters that press on a limit, and the gain it promises."""
    size = len(x)
    damped, step = system.copy(), np.zeros(size)
    for a in range(size):
        push = system[a, size]
        if (x[a] <= prior.low[a] and push <= 0) or (x[a] >= prior.high[a] and push >= 0):
            damped[a, a] = 1e30
        damped[a, a] += damping / (_REACH[a] ** 2 if a < COUNT else 1.0)
    _eliminate(damped, size)
    _substitute(damped, size, step)
    gain = 0.0
    for a in range(size):
        gain += step[a] * system[a, size] / 2
    return step, gain


@kernel
def minimise(
    x: Floats, patches: Floats, data: Samples, prior: Prior, weights: Weights, steps: int
) -> tuple[Floats, Floats, float, float, Floats]:
    """Descend from a start within the limits; give x, patches, cost, log det and the system."""
    cost, log_det, system, blocks = linearise(x, patches, data, prior, weights)
    damping, length = 0.5, 1.0
    for _ in range(steps):
        step, promised = _step(x, system, prior, damping)
        for _ in range(8):
            longest = 0.0
            for a in range(len(x)):
                longest = max(longest, abs(step[a]) / (_REACH[a] if a < COUNT else 1.5))
            if longest <= 1:
                break
            damping = 4 * damping + 0.5
            step, promised = _step(x, system, prior, damping)
        new_x, new_patches = x.copy(), np.zeros(patches.shape)
        for a in range(len(x)):
            new_x[a] = min(max(x[a] + length * step[a], prior.low[a]), prior.high[a])
        for j in range(len(patches)):
            block, target, own = blocks[j]
            solution = np.zeros(len(block) - 1)
            for a in range(own, len(solution)):
                solution[a] = (new_x[target[a]] - x[target[a]]) / length
            _substitute(block, own, solution)
            for a in range(own):
                move = min(max(length * solution[a], -1.0), 1.0)
                new_patches[j, target[a]] = patches[j, target[a]] + move
        trial = linearise(new_x, new_patches, data, prior, weights)
        gain = cost - trial[0]
        if gain > 0:
            x, patches = new_x, new_patches
            cost, log_det, system, blocks = trial
            damping, length = damping / 5, min(1.0, 2 * length)
        else:
            damping, length = 3 * damping + 0.5, length / 2.5
        if (abs(gain) < 0.01 and promised < 0.05) or length < 0.01:
            break
    return x, patches, cost, log_det, system
