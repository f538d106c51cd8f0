"""Holding Linf or K at a known value in a fit that has already been made."""

from dataclasses import replace

import numpy as np

from fishcore.core.arrays import frozen
from fishcore.core.notices import info
from fishcore.growth.fit import GrowthFit


def hold(fit: GrowthFit, linf: float | None = None, k: float | None = None) -> GrowthFit:
    """Move along the fit's ridge to the given value.

    The ridge is the regression of one logarithm on the other among the joint draws, which gives
    the conditional estimate where they are near normal. Without draws, phi' is kept.
    """
    if linf is None and k is None:
        return fit
    if linf is not None and k is not None:
        return replace(fit, curve=replace(fit.curve, linf=linf, k=k), draws=None)
    held, value = (0, linf) if linf is not None else (1, k)
    best = [fit.curve.linf, fit.curve.k]
    rows = np.array([best] if fit.draws is None else [best, *fit.draws[:, :2]])
    x, y = np.log(rows[:, held]), np.log(rows[:, 1 - held])
    slope = np.polyfit(x, y, 1)[0] if np.ptp(x) > 0 else (-2.0, -0.5)[held]
    rows[:, 1 - held] *= (value / rows[:, held]) ** slope
    rows[:, held] = value
    return replace(
        fit,
        curve=replace(fit.curve, linf=float(rows[0, 0]), k=float(rows[0, 1])),
        draws=None if fit.draws is None else frozen(np.c_[rows[1:], fit.draws[:, 2:]]),
        notices=(*fit.notices, info("growth_held", method=fit.method)),
    )
