"""Settings of the lake and the population model."""

from fishcore.assessment.settings.base import Group


class LakeSettings(Group):
    ration_cap: bool = True
    """Whether a fish has a greatest ration."""
