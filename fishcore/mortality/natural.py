"""Natural mortality, per year, from what is known of other species.

Every formula wants centimetres and years, whatever the data's unit.
"""

import math

from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.units import CM_PER_UNIT, Unit

# Standard deviations of ln M about a prediction (Hamel and Cope 2022). The other estimators are
# given the error of the one that starts from the same kind of information.
ERROR_FROM_AGE = 0.31
ERROR_FROM_GROWTH = 0.85


def pauly(growth: GrowthCurve, unit: Unit, temperature: float) -> float:
    """Pauly (1980): log M = -0.0066 - 0.279 log Linf + 0.6543 log K + 0.4634 log T (°C)."""
    linf = growth.linf * CM_PER_UNIT[unit]
    return float(10**-0.0066 * linf**-0.279 * growth.k**0.6543 * temperature**0.4634)


def rikhter_efanov(age_at_maturity: float) -> float:
    """Rikhter and Efanov (1976): M = 1.521 tm^-0.72 - 0.155."""
    return 1.521 * math.pow(age_at_maturity, -0.72) - 0.155


def then_growth(growth: GrowthCurve, unit: Unit) -> float:
    """Then et al. (2015): M = 4.118 K^0.73 Linf^-0.33."""
    return float(4.118 * growth.k**0.73 * (growth.linf * CM_PER_UNIT[unit]) ** -0.33)


def then_age(max_age: float) -> float:
    """Then et al. (2015): M = 4.899 tmax^-0.916."""
    return 4.899 * math.pow(max_age, -0.916)


def hamel_cope_k(growth: GrowthCurve) -> float:
    """Hamel and Cope (2022): M = 1.55 K."""
    return 1.55 * growth.k


def hamel_cope_age(max_age: float) -> float:
    """Hamel and Cope (2022): M = 5.40 / tmax."""
    return 5.40 / max_age
