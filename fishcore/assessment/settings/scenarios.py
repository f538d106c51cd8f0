"""The harvest scenarios and their projection."""

from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from fishcore.assessment.settings.base import Group, Share
from fishcore.core.notices import FishcoreError

MAX_SCENARIOS = 6
LONGEST_NAME = 40

_Size = Annotated[float, Field(ge=0.001, le=1e5)]
_Months = tuple[Annotated[int, Field(ge=1, le=12)], ...]


class Scenario(Group):
    """A management option. Lengths are in the unit of the data; what is left out stays as today."""

    name: Annotated[str, Field(max_length=LONGEST_NAME)] = ""
    """What the option is called. With no name, it goes by its measures."""
    effort: Annotated[float, Field(ge=0, le=1000)] = 1.0
    """Effort in the open months, as a multiple of today's."""
    lc50: _Size | None = None
    """The length at first capture to which today's gear is moved."""
    mesh_mm: _Size | None = None
    """A mesh size in mm, in place of `lc50`. It needs the selection factor."""
    min_size: _Size | None = None
    """Shorter fish are released."""
    max_size: _Size | None = None
    """Longer fish are released."""
    closed_months: Annotated[_Months, AfterValidator(lambda x: tuple(sorted(set(x))))] = ()
    """Months without fishing, from 1 to 12."""
    release_survival: Share = 0.5
    """The share of released fish that lives."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.lc50 is not None and self.mesh_mm is not None:
            raise FishcoreError("scenario_two_gears")
        if self.min_size and self.max_size and self.min_size >= self.max_size:
            raise FishcoreError("scenario_sizes_cross", low=self.min_size, high=self.max_size)
        return self


def _few_enough(scenarios: tuple[Scenario, ...]) -> tuple[Scenario, ...]:
    if len(scenarios) > MAX_SCENARIOS:
        raise FishcoreError("too_many_scenarios")
    return scenarios


class ScenarioSettings(Group):
    scenarios: Annotated[tuple[Scenario, ...], AfterValidator(_few_enough)] = ()
    """Up to six management options to compare with today."""
    steepness: Annotated[float, Field(ge=0.25, le=1)] = 0.7
    """Share of unfished recruitment that a fifth of the unfished spawners produce."""
    recruitment_sd: Annotated[float, Field(ge=0, le=1.5)] = 0.5
    """The standard deviation of the logarithm of each year's recruitment."""
    projection_years: Annotated[int, Field(ge=10, le=50)] = 20
    """How many years the options are followed."""
    projection_birth_month: Annotated[int, Field(ge=0, le=12)] | None = None
    """The month in which fish are born, or 0 for all year. None takes it from the growth curve."""
