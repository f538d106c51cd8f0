"""Settings of the gillnet and trawl analyses."""

from fishcore.assessment.settings.base import Group, Positive


class GearSettings(Group):
    selection_factor: Positive | None = None
    """Length at 50% retention over mesh size, both in the same unit."""
