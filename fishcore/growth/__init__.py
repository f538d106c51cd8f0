"""Growth curves from length frequencies."""

from fishcore.growth.fit import GrowthFit
from fishcore.growth.methods import fit_growth

__all__ = ["GrowthFit", "fit_growth"]
