"""Six noise-free scenarios for comparing growth methods (Galindo Cortes 2005, annex I).

Lengths at age are normal about the growth curve, with a CV of 0.1. Each cohort enters aged one
month, and 90% of it survives each month. There are 24 monthly samples in classes of 5 mm.
"""

from dataclasses import dataclass
from datetime import date

import numpy as np
from scipy.special import expit

from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError

_DATES = tuple(date(2001 + i // 12, i % 12 + 1, 15) for i in range(24))
_MIDS = np.arange(30.0, 301.0, 5.0)
# The sample that each cohort enters, and its numbers there.
_COHORTS = ((0, 100), (3, 70), (6, 70))

# The first cohort is one month old on 15 January.
SCENARIO_GROWTH = GrowthCurve(250.0, 2.4, t_anchor=1 + 14 / 365 - 1 / 12)


@dataclass(frozen=True)
class Scenario:
    """How many cohorts there are, and whether the gear catches small and large animals."""

    cohorts: int = 3
    juveniles: bool = True
    adults: bool = True


SCENARIOS = {
    "one_cohort": Scenario(1),
    "two_cohorts": Scenario(2),
    "three_cohorts": Scenario(),
    "no_juveniles": Scenario(juveniles=False),
    "no_adults": Scenario(adults=False),
    "middle_sizes": Scenario(juveniles=False, adults=False),
}


def scenario_lengths(name: str) -> LengthFrequency:
    """Give the unrounded frequencies of one of `SCENARIOS`, in mm."""
    if name not in SCENARIOS:
        raise FishcoreError("unknown_scenario", name=name, choices=tuple(SCENARIOS))
    scenario = SCENARIOS[name]
    counts = np.zeros((len(_MIDS), len(_DATES)))
    for entry, recruits in _COHORTS[: scenario.cohorts]:
        months = np.arange(len(_DATES) - entry)
        mean = SCENARIO_GROWTH.length_at((months + 1) / 12)
        sd = 0.1 * mean
        density = np.exp(-0.5 * ((_MIDS[:, None] - mean) / sd) ** 2) / (sd * np.sqrt(2 * np.pi))
        counts[:, entry:] += recruits * 0.9**months * density * 5
    if not scenario.juveniles:
        counts *= expit(0.2 * (_MIDS - 120))[:, None]
    if not scenario.adults:
        counts *= expit(-0.1 * (_MIDS - 220))[:, None]
    first = 0 if scenario.juveniles else 2
    return LengthFrequency.from_mid_lengths(_MIDS, counts[:, first:], _DATES[first:], "mm")
