"""The truth about a simulated stock."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import expit

from fishcore.core.arrays import Floats
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError
from fishcore.core.units import Unit


def check_ranges(values: object, **ranges: tuple[float, float]) -> None:
    """Refuse the first of these attributes that lies outside its range, ends included."""
    for name, (low, high) in ranges.items():
        value = getattr(values, name)
        if not low <= value <= high:
            raise FishcoreError("simulation_range", name=name, value=value, low=low, high=high)


@dataclass(frozen=True)
class Stock:
    """A stock's biology and its fishery. Rates are per year, and times are fractions of a year."""

    linf: float
    """Mean of the individuals' asymptotic lengths."""
    k: float
    """Mean of the individuals' growth coefficients."""
    m: float
    """Natural mortality, the same at every size."""
    f: float
    """Fishing mortality at the length that the gear catches best."""
    l50: float
    """Length at which the gear retains half the fish."""
    l95: float
    """Length at which it retains 95%."""
    lm50: float
    """Length at which half the fish are mature."""
    lm95: float
    """Length at which 95% are mature."""
    dome_l50: float | None = None
    """Length at which half the large fish escape the gear; None where they never do."""
    linf_cv: float = 0.07
    """Coefficient of variation of Linf between individuals."""
    k_cv: float = 0.08
    """Coefficient of variation of K between individuals."""
    spawning_peak: float = 0.25
    """When most fish are born, at length zero."""
    spawning_sd: float = 0.06
    """Standard deviation of the dates of birth about a peak."""
    second_cohort: float = 0.0
    """Share of each year's recruits born in a second peak."""
    second_cohort_lag: float = 0.5
    """Time from the first peak to the second."""
    recruitment_sd: float = 0.3
    """Standard deviation of the logarithm of each cohort's strength."""
    c: float = 0.0
    """Strength of seasonal growth: 0 none, 1 growth stops once a year."""
    ts: float = 0.5
    """When growth is fastest."""
    unit: Unit = "cm"

    def __post_init__(self) -> None:
        check_ranges(self, linf=(0.1, 1e4), k=(0.01, 20), m=(0.02, 50), f=(0, 200))
        check_ranges(self, l50=(0, self.linf), lm50=(0, self.linf))
        check_ranges(self, linf_cv=(0, 0.5), k_cv=(0, 0.5), recruitment_sd=(0, 3), c=(0, 1))
        check_ranges(self, spawning_peak=(0, 1), spawning_sd=(0, 0.5), ts=(0, 1))
        check_ranges(self, second_cohort=(0, 1), second_cohort_lag=(0, 1))
        if not (self.l95 > self.l50 and self.lm95 > self.lm50):
            raise FishcoreError("simulation_ogive")
        if self.dome_l50 is not None:
            check_ranges(self, dome_l50=(self.l50, 10 * self.linf))

    @property
    def z(self) -> float:
        return self.m + self.f

    @property
    def growth(self) -> GrowthCurve:
        """The curve of an average fish born at the main peak."""
        return GrowthCurve(self.linf, self.k, 0.0, self.spawning_peak, self.c, self.ts)

    def selectivity(self, length: ArrayLike) -> Floats:
        """Give the chance that the gear retains a fish, with a dome scaled to peak at 1."""
        rising = _ogive(length, self.l50, self.l95)
        if self.dome_l50 is None:
            return rising
        # The dome falls from 50% to 5% over a fifth of Linf.
        dome = (self.dome_l50, self.dome_l50 - 0.2 * self.linf)
        grid = np.linspace(0, self.dome_l50 + self.linf, 500)
        peak = np.max(_ogive(grid, self.l50, self.l95) * _ogive(grid, *dome))
        return np.asarray(np.minimum(rising * _ogive(length, *dome) / peak, 1))

    def maturity(self, length: ArrayLike) -> Floats:
        """Give the share of fish that are mature at a length."""
        return _ogive(length, self.lm50, self.lm95)


def _ogive(length: ArrayLike, l50: float, l95: float) -> Floats:
    return np.asarray(expit(math.log(19) / (l95 - l50) * (np.asarray(length, dtype=float) - l50)))
