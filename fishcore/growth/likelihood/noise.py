"""How much the samples vary beyond random sampling.

Within a sample, the counts are taken to have covariance

    phi diag(mu) + phi alpha diag(mu²) + schools + broad curves + bumps,

where the last three come from the sample's own random effects. The five variances are found by
fixed-point steps on the marginal likelihood of the linearised model.
"""

from dataclasses import dataclass

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.growth.likelihood.model import birth_table, length_table
from fishcore.growth.likelihood.parameters import COHORTS, COUNT
from fishcore.growth.likelihood.samples import BROAD_CURVES
from fishcore.growth.likelihood.scoring import Samples, Weights, sample_rows

# Squared residuals say little about variance where less than this many fish are expected.
_MIN_EXPECTED = 0.7
_LOWEST = np.array([1, 1e-4, 1e-3, 1e-4, 1e-4])
_HIGHEST = np.array([1e9, 1e9, 1.5, 1, 1])
# About how many degrees of freedom the parameters take.
_FITTED = 12


@dataclass(frozen=True)
class Noise:
    """Variances: of counts (`phi`, `alpha`) and, on a log scale, of the patches' effects."""

    phi: float = 1.2
    alpha: float = 0.01
    schools: float = 0.06
    broad: float = 0.02
    bumps: float = 0.02

    def weights(self, data: Samples) -> Weights:
        sizes = (COHORTS, BROAD_CURVES, len(data.curves) - BROAD_CURVES)
        variances = np.repeat([self.schools, self.broad, self.bumps], sizes)
        return Weights(self.phi, self.alpha, 1 / variances)


def sample_terms(x: Floats, patches: Floats, data: Samples) -> tuple[Floats, Floats, Floats]:
    """Give, for every sample, the expected counts, their derivatives and the cohorts' shares."""
    tables, births = length_table(x, data.edges), birth_table(x)
    terms = [sample_rows(x, patch, data, j, tables, births) for j, patch in enumerate(patches)]
    expected, rows, shares = map(np.array, zip(*terms, strict=True))
    return expected, rows, shares


def estimate_noise(x: Floats, patches: Floats, data: Samples, start: Noise) -> Noise:
    expected, rows, _ = sample_terms(x, patches, data)
    used = expected > _MIN_EXPECTED
    cells, spent = used.sum(), len(patches) + _FITTED
    if cells < 2 * spent:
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
    variances = np.array(
        [start.phi, start.phi * start.alpha, start.schools, start.broad, start.bumps]
    )
    for _ in range(6):
        inverse = np.linalg.inv(
            np.einsum("v,vjab->jab", variances, parts) + identity * ~used[:, None]
        )
        solved = np.einsum("jab,jb->ja", inverse, residuals)
        seen = np.einsum("vjab,jab->v", parts, solved[:, :, None] * solved[:, None])
        due = np.einsum("vjab,jab->v", parts, inverse) * (1 - spent / cells)
        variances = np.clip(variances * (seen + 1e-9) / (due + 1e-9), _LOWEST, _HIGHEST)
    phi, extra, schools, broad, bumps = map(float, variances)
    return Noise(phi, max(extra / phi, 1e-6), schools, broad, bumps)
