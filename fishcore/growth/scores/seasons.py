"""Growth time: a clock that runs fast in the growing season and slowly in winter.

With g(t) = t + C / (2 pi) sin(2 pi (t - ts)), Somers's curve for a cohort born at b is
L = Linf (1 - exp(-K (g(t) - g(b)))). For C up to 1, g never runs backwards and gains exactly one
a year. So on this clock a seasonal curve is a plain one, and each score is written only once.
"""

import math

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel


@kernel
def growth_time(time: float, c: float, ts: float) -> float:
    if c == 0:
        return time
    return time + c / (2 * math.pi) * math.sin(2 * math.pi * (time - ts))


def year_fraction(moment: float, c: float, ts: float) -> float:
    """Give the fraction of the calendar year at which the growth clock shows `moment`."""
    if c == 0:
        return float(moment % 1)
    times = np.linspace(-0.25, 1.25, 6001)
    clock = times + c / (2 * np.pi) * np.sin(2 * np.pi * (times - ts))
    return float(np.interp(moment % 1, clock, times) % 1)


@kernel
def fill_ages(ages: Floats, edges: Floats, linf: float, k: float) -> int:
    """Write the age at each class limit, infinite from Linf on, and count the finite ones."""
    finite = 0
    for i in range(len(edges)):
        if edges[i] < linf:
            ages[i] = -math.log(1 - edges[i] / linf) / k
            finite += 1
        else:
            ages[i] = math.inf
    return finite
