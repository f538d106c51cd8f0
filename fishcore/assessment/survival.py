"""A cohort's life from the first size that the gear takes, with and without fishing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from fishcore.assessment.stage import stage
from fishcore.core.arrays import Floats
from fishcore.mortality.survival import Fates, fates

if TYPE_CHECKING:
    from fishcore.assessment.model import Assessment


@dataclass(frozen=True, eq=False)
class Survival:
    """`start` is the length from which the cohort is followed: a quarter are caught there."""

    start: float
    ages: Floats
    fished: Fates
    unfished: Fates


@stage
def survival(a: Assessment) -> Survival:
    today, growth = a.fishery, a.growth.curve
    start = max(today.selectivity.l25, 0.0)
    # Long enough for all but a few in a thousand to die, even unfished.
    ages = growth.age_at(start) + np.linspace(0, 5.5 / today.m, 200)
    f = today.f * today.selectivity(growth.length_at((ages[1:] + ages[:-1]) / 2))
    return Survival(start, ages, fates(ages, today.m, f), fates(ages, today.m, 0.0))
