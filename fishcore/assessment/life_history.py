"""Maturity, weight and temperature: as given, or assumed and marked so."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from fishcore.assessment.stage import stage
from fishcore.core.estimate import Estimate
from fishcore.core.notices import FishcoreError

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment

# Holt's (1962) mean over species, as given by Hernández Flores (1994).
_MATURITY_OVER_LINF = 0.64
_LM95_OVER_LM50 = 1.15


@dataclass(frozen=True)
class LifeHistory:
    """Lengths are in the data's unit; `weight_a` is for grams and cm."""

    lm50: Estimate
    lm95: Estimate
    weight_a: Estimate
    weight_b: Estimate
    temperature: Estimate


@stage
def life_history(a: Assessment) -> LifeHistory:
    def given_or(key: str, value: float, method: str) -> Estimate:
        return a.settings.given(key) or Estimate(value, "assumed", method)

    lm50 = a.settings.given("lm50") or Estimate(
        _MATURITY_OVER_LINF * a.growth.curve.linf, "assumed", "usual_maturity"
    )
    lm95 = given_or("lm95", _LM95_OVER_LM50 * lm50.value, "usual_maturity_spread")
    if lm95.value <= lm50.value:
        raise FishcoreError("maturity_order", lm50=lm50.value, lm95=lm95.value)
    return LifeHistory(
        lm50,
        lm95,
        given_or("weight_a", 0.01, "usual_fish_shape"),
        given_or("weight_b", 3.0, "usual_fish_shape"),
        given_or("temperature", 25.0, "warm_water"),
    )
