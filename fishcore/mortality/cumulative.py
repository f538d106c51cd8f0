"""Total mortality from the fish above a length: Jones-van Zalinge and Beverton-Holt."""

import numpy as np

from fishcore.core.estimate import Estimate, Interval
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.core.regression import fit_line


def jones_van_zalinge(lengths: LengthFrequency, growth: GrowthCurve, span: Interval) -> Estimate:
    """Fit ln C(L, Linf) = a + (Z/K) ln(Linf - L) to the classes whose mid-length lies in `span`.

    C is the catch from a class's lower limit L upward. The points share their fish, so the line's
    interval would be too narrow and none is given. Assumptions are the catch curve's.
    """
    above = np.cumsum(lengths.totals[::-1])[::-1]
    used = (lengths.mids >= span[0]) & (lengths.mids <= span[1])
    used &= (above > 0) & (lengths.lower < growth.linf)
    line = fit_line(np.log(growth.linf - lengths.lower[used]), np.log(above[used]))
    return Estimate(line.slope * growth.k, method="jones_van_zalinge")


def beverton_holt(lengths: LengthFrequency, growth: GrowthCurve, start: float) -> Estimate:
    """Z = K (Linf - mean) / (mean - L'), from the mean length of the fish above L'.

    L' is the lower limit of the first class whose mid-length reaches `start`; all fish above it
    must be fully caught. The interval carries the sampling error of the mean alone.
    """
    used = lengths.mids >= start
    counts, mids = lengths.totals[used], lengths.mids[used]
    if np.count_nonzero(counts) < 2:
        raise FishcoreError("too_few_points", points=int(np.count_nonzero(counts)))
    first, mean = lengths.lower[used][0], np.average(mids, weights=counts)
    if mean >= growth.linf:
        raise FishcoreError("linf_below_catch", linf=growth.linf, unit=lengths.unit)
    variance = np.average((mids - mean) ** 2, weights=counts)
    error = 1.96 * np.sqrt(variance / lengths.measured_counts[used].sum())
    z = growth.k * (growth.linf - mean) / (mean - first)
    margin = growth.k * (growth.linf - first) / (mean - first) ** 2 * error
    interval = (float(max(z - margin, 0)), float(z + margin))
    return Estimate(float(z), method="beverton_holt", interval=interval)
