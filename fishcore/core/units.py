"""Units of length and time."""

from typing import Literal

Unit = Literal["mm", "cm"]
LengthKind = Literal["total", "fork", "standard", "carapace", "mantle"]
RateUnit = Literal["year", "month"]

CM_PER_UNIT: dict[Unit, float] = {"mm": 0.1, "cm": 1.0}
PERIODS_PER_YEAR: dict[RateUnit, int] = {"year": 1, "month": 12}
