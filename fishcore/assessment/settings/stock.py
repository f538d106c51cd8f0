"""Settings of cohort analysis and the other measures of stock status."""

from fishcore.assessment.settings.base import Group, Positive


class StockSettings(Group):
    total_catch: Positive | None = None
    """The yearly catch in tonnes, to which the lengths are raised."""
