"""The growth curve that the rest of the assessment uses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from fishcore.assessment.stage import stage
from fishcore.core.arrays import Floats
from fishcore.core.estimate import Estimate
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError, Notice
from fishcore.growth.fit import GrowthFit

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment


@dataclass(frozen=True, eq=False)
class Growth:
    """The curve in use: fitted, supplied by the user, or partly each.

    `draws` holds joint draws of (linf, k) in its first two columns, or is None where the curve was
    supplied without any. `reliable` is true for a fit that passed its checks or a supplied curve.
    """

    curve: GrowthCurve
    linf: Estimate
    k: Estimate
    reliable: bool
    draws: Floats | None = None
    fit: GrowthFit | None = None
    notices: tuple[Notice, ...] = ()


@stage
def growth(a: Assessment) -> Growth:
    linf, k = a.settings.given("linf"), a.settings.given("k")
    if linf is None or k is None:
        raise FishcoreError("needs_dates")
    return Growth(GrowthCurve(linf.value, k.value, a.settings.t0 or 0.0), linf, k, reliable=True)
