"""Weight, maturity and age."""

from fishcore.assessment.settings.base import Group, Positive


class BiologySettings(Group):
    lm50: Positive | None = None
    """Length at which half the fish are mature, in the unit of the data."""
    lm95: Positive | None = None
    """Length at which 95% of the fish are mature, in the unit of the data."""
    weight_a: Positive | None = None
    """The a of W = a L^b, for grams and cm whatever the unit of the data."""
    weight_b: Positive | None = None
    """The b of W = a L^b."""
    max_age: Positive | None = None
    """The oldest age known for the species, in years."""
