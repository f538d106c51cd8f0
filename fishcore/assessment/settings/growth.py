"""Settings of the growth curve and its fit."""

from fishcore.assessment.settings.base import Group, Positive


class GrowthSettings(Group):
    linf: Positive | None = None
    """Asymptotic length, in the unit of the data."""
    k: Positive | None = None
    """Growth coefficient, per year."""
    t0: float | None = None
    """Age at length zero, in years."""
