"""Rules that choose a bandwidth. Neither goes below what the classes can show."""

import math

import numpy as np

from fishcore.modes.density import bell, least_bandwidth
from fishcore.modes.histogram import Histogram

_CELLS = 1024


def _scale(sample: Histogram) -> float:
    quartiles = sample.quantile(0.75) - sample.quantile(0.25)
    return min(sample.sd, quartiles / 1.349) or sample.sd


def rule_of_thumb(sample: Histogram) -> float:
    """h = 0.9 min(sd, IQR / 1.349) n^-0.2 (Silverman 1986). It blurs a sample of many modes."""
    return max(0.9 * _scale(sample) * math.pow(sample.n, -0.2), least_bandwidth(sample))


def sheather_jones(sample: Histogram) -> float:
    """Solve h = (2 sqrt(pi) n R(g(h)))^-0.2 (Sheather and Jones 1991).

    R(g) is the density's roughness, the integral of its squared second derivative, estimated from
    the distances between all pairs of fish at a pilot bandwidth g proportional to h^(5/7).
    """
    from scipy.optimize import brentq

    n, scale = sample.n, _scale(sample)
    if n < 5:
        return rule_of_thumb(sample)
    fine = np.diff(sample.below(np.linspace(sample.edges[0], sample.edges[-1], _CELLS + 1)))
    pairs = np.correlate(fine, fine, "full") / (n * (n - 1))
    distances = np.arange(1 - _CELLS, _CELLS) * sample.span / _CELLS

    def roughness(order: int, pilot: float) -> float:
        z = distances / pilot
        hermite = np.polynomial.HermiteE.basis(2 * order)(z)
        return abs(float(pairs @ (hermite * bell(z)))) / pilot ** (2 * order + 1)

    second = roughness(2, 1.24 * scale * n ** (-1 / 7))
    third = roughness(3, 1.23 * scale * n ** (-1 / 9))
    factor = 1.357 * (second / third) ** (1 / 7)

    def excess(h: float) -> float:
        return float(h - (2 * math.sqrt(math.pi) * n * roughness(2, factor * h ** (5 / 7))) ** -0.2)

    low, high = least_bandwidth(sample), 2 * sample.sd
    if excess(low) >= 0:
        return low
    return float(brentq(excess, low, high, rtol=1e-5)) if excess(high) > 0 else high
