"""How the user's files are read."""

from fishcore.assessment.settings.base import Group
from fishcore.core.units import LengthKind, Unit


class DataSettings(Group):
    unit: Unit | None = None
    """The unit of the lengths in the file."""
    length_kind: LengthKind | None = None
    """Which length was measured."""
