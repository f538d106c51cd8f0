"""The classic straight-line estimates of growth from mean lengths at age.

They weigh all ages alike and put error on both axes, so they serve as checks on least squares.
Ages are in years and must rise.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fishcore.core.notices import FishcoreError
from fishcore.core.regression import fit_line


@dataclass(frozen=True)
class PlotEstimate:
    linf: float
    k: float
    r2: float
    t0: float | None = None


def gulland_holt(ages: ArrayLike, lengths: ArrayLike) -> PlotEstimate:
    """Growth rate on mean length: dL/dt = K Linf - K L. Long steps make K a little low."""
    t, y = np.asarray(ages, dtype=float), np.asarray(lengths, dtype=float)
    line = fit_line((y[1:] + y[:-1]) / 2, np.diff(y) / np.diff(t))
    if line.slope >= 0 or line.intercept <= 0:
        raise FishcoreError("age_no_curve")
    return PlotEstimate(-line.intercept / line.slope, -line.slope, line.r2)


def ford_walford(ages: ArrayLike, lengths: ArrayLike) -> PlotEstimate:
    """Next length on this one: L(t + dt) = Linf (1 - b) + b L(t), with b = exp(-K dt)."""
    y = np.asarray(lengths, dtype=float)
    line = fit_line(y[:-1], y[1:])
    return _from_step(ages, line.intercept, line.slope, line.r2)


def chapman(ages: ArrayLike, lengths: ArrayLike) -> PlotEstimate:
    """Increment on length: L(t + dt) - L(t) = (1 - b) (Linf - L(t)), with b = exp(-K dt)."""
    y = np.asarray(lengths, dtype=float)
    line = fit_line(y[:-1], np.diff(y))
    return _from_step(ages, line.intercept, 1 + line.slope, line.r2)


def bertalanffy_plot(ages: ArrayLike, lengths: ArrayLike, linf: float) -> PlotEstimate:
    """K and t0 for a given Linf: -ln(1 - L/Linf) = K (t - t0), over the lengths below Linf."""
    t, y = np.asarray(ages, dtype=float), np.asarray(lengths, dtype=float)
    line = fit_line(t[y < linf], -np.log1p(-y[y < linf] / linf))
    if line.slope <= 0:
        raise FishcoreError("age_no_curve")
    return PlotEstimate(linf, line.slope, line.r2, -line.intercept / line.slope)


def _from_step(ages: ArrayLike, intercept: float, b: float, r2: float) -> PlotEstimate:
    steps = np.diff(np.asarray(ages, dtype=float))
    if not np.allclose(steps, steps[0], rtol=0.01):
        raise FishcoreError("age_uneven_steps")
    if not 0 < b < 1 or intercept <= 0:
        raise FishcoreError("age_no_curve")
    return PlotEstimate(intercept / (1 - b), -math.log(b) / float(steps[0]), r2)
