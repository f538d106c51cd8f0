"""Settings of the catch and effort models."""

from fishcore.assessment.settings.base import Group, Share


class ProductionSettings(Group):
    starting_depletion: Share | None = None
    """Biomass in the first year as a share of the unfished biomass."""
