"""How much the samples vary beyond random sampling.

Within a sample, the counts are taken to have covariance

    phi diag(mu) + phi alpha diag(mu²) + schools + broad curves + bumps,

where the last three come from the sample's own random effects. The five variances are found by
fixed-point steps on the marginal likelihood of the linearised model.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln, xlogy

from fishcore.core.arrays import Floats
from fishcore.growth.likelihood.model import birth_table, length_table
from fishcore.growth.likelihood.parameters import COHORTS, COUNT
from fishcore.growth.likelihood.samples import BROAD_CURVES
from fishcore.growth.likelihood.scoring import Samples, Weights, sample_rows

# Squared residuals say little about variance where less than this many fish are expected.
_MIN_EXPECTED = 0.7
# About how many degrees of freedom the parameters take.
_FITTED = 12
# Each variance v has the log prior -(ln v + usual / v + v / large) / 2. Patches far larger than
# `large` could explain any samples with any curve.
_USUAL = np.array([1.2, 0.005, 0.02, 0.002, 0.002])
_LARGE = np.array([1e6, 1e6, 0.06, 0.03, 0.06])
_STRAY_SHARES = np.geomspace(2e-4, 0.05, 13)
_LARGE_STRAYS = 0.02


@dataclass(frozen=True)
class Noise:
    """Variances: of counts (`phi`, `alpha`) and, on a log scale, of the patches' effects.

    `strays` is the share of fish that belong to no cohort: misread, or born out of season.
    """

    phi: float = 1.2
    alpha: float = 0.01
    schools: float = 0.08
    broad: float = 0.01
    bumps: float = 0.01
    strays: float = 0.002

    @property
    def variances(self) -> Floats:
        return np.array([self.phi, self.phi * self.alpha, self.schools, self.broad, self.bumps])

    def weights(self, data: Samples) -> Weights:
        sizes = (COHORTS, BROAD_CURVES, len(data.curves) - BROAD_CURVES)
        return Weights(self.phi, self.alpha, self.strays, 1 / np.repeat(self.variances[2:], sizes))


def sample_terms(
    x: Floats, patches: Floats, data: Samples, noise: Noise
) -> tuple[Floats, Floats, Floats]:
    """Give, for every sample, the expected counts, their derivatives and the cohorts' shares."""
    tables, births = length_table(x, data.edges), birth_table(x)
    terms = [
        sample_rows(x, patch, data, j, tables, births, noise.strays)
        for j, patch in enumerate(patches)
    ]
    expected, rows, shares = map(np.array, zip(*terms, strict=True))
    return expected, rows, shares


def estimate_noise(x: Floats, patches: Floats, data: Samples, start: Noise) -> Noise:
    expected, rows, _ = sample_terms(x, patches, data, start)
    used = expected > _MIN_EXPECTED
    cells, spent = used.sum(), len(patches) + _FITTED
    if cells < 1.5 * spent:
        return start
    scale = used / np.sqrt(expected)
    effects = rows[:, COUNT:] * scale[:, None]
    residuals = (data.counts - expected) * scale + np.einsum("jc,jci->ji", patches, effects)
    identity = np.eye(expected.shape[1])
    groups = np.split(effects, [COHORTS, COHORTS + BROAD_CURVES], axis=1)
    parts = np.array(
        [identity * used[:, None], identity * (expected * used)[:, None]]
        + [group.transpose(0, 2, 1) @ group for group in groups]
    )
    unused, variances = identity * ~used[:, None], start.variances
    for _ in range(4):
        inverse = np.linalg.inv(np.einsum("v,vjab->jab", variances, parts) + unused)
        solved = np.einsum("jab,jb->ja", inverse, residuals)
        seen = np.einsum("vjab,jab->v", parts, solved[:, :, None] * solved[:, None])
        due = np.einsum("vjab,jab->v", parts, inverse) * (1 - spent / cells)
        squares, freedom = variances**2 * seen + _USUAL, variances * due + 1
        variances = 2 * squares / (freedom + np.sqrt(freedom**2 + 4 * squares / _LARGE))
        variances[0] = max(variances[0], 1.0)
    phi, extra, schools, broad, bumps = map(float, variances)
    return Noise(
        phi, max(extra / phi, 1e-6), schools, broad, bumps, _stray_share(data, expected, start)
    )


def _stray_share(data: Samples, expected: Floats, noise: Noise) -> float:
    """Give the most probable share of strays, with the cohorts held as they are."""
    even = data.counts.sum(axis=1, keepdims=True) * data.anywhere
    cohorts = np.maximum(expected - noise.strays * even, 0) / (1 - noise.strays)
    shares = _STRAY_SHARES[:, None, None]
    fit = (data.counts * np.log((1 - shares) * cohorts + shares * even)).sum(axis=(1, 2))
    return float(_STRAY_SHARES[np.argmax(fit / noise.phi - _STRAY_SHARES / _LARGE_STRAYS)])


def noise_credit(x: Floats, patches: Floats, data: Samples, noise: Noise) -> float:
    """Give the term that makes log evidence comparable between fits with different noise.

    It is the noise's log prior, plus what turns the quasi-likelihood into a negative binomial one
    of the same variance.
    """
    y, mu = data.counts, sample_terms(x, patches, data, noise)[0]
    phi, alpha, variances = noise.phi, noise.alpha, noise.variances
    cost = xlogy(y, y / mu) - (y + 1 / alpha) * np.log1p(alpha * (y - mu) / (1 + alpha * mu))
    excess = phi * (1 + alpha * mu) - 1 + 1e-6
    shape = mu / excess
    exact = gammaln(y + shape) - gammaln(shape) - gammaln(y + 1)
    exact += y * np.log(excess) - (y + shape) * np.log1p(excess)
    prior = -(np.log(variances) + _USUAL / variances + variances / _LARGE) / 2
    return float(exact.sum() + cost.sum() / phi + prior.sum() - noise.strays / _LARGE_STRAYS)
