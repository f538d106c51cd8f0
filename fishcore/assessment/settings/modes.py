"""Settings of the kernel density and of the search for cohorts."""

from fishcore.assessment.settings.base import Group, Positive


class ModeSettings(Group):
    bandwidth: Positive | None = None
    """The standard deviation of the kernel, in the unit of the data."""
