"""The harvest scenarios and their projection."""

from fishcore.assessment.settings.base import Group, Share


class ScenarioSettings(Group):
    steepness: Share = 0.7
    """Share of unfished recruitment that a fifth of the unfished spawners produce."""
