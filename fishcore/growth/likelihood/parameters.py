"""The model's parameters: their places in the vector, their priors and their limits.

Lengths are in units of the sample's scale (the length that 99% of the fish lie below), so that
nothing depends on the unit of the data.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fishcore.core.arrays import Floats
from fishcore.core.estimate import Interval

LINF = 0  # log
K = 1  # log
ANCHOR = 2  # fraction of the year at which the first cohort has length zero
SEASON_COS = 3  # C cos(2 pi ts)
SEASON_SIN = 4  # C sin(2 pi ts)
SPAWNING = 5  # log of the standard deviation of birth dates, years
NATURAL = 6  # log M/K
FISHING = 7  # log F/K
GAP = 8  # years from the first cohort of a year to the second
SECOND = 9  # log of the second cohort's strength over the first's
CV_LINF = 10  # log
CV_K = 11  # log
BLUR = 12  # log of a standard deviation of length common to all ages
L50 = 13
WIDTH = 14  # log of the logistic's scale
DOME_START = 15  # length above which the gear loses fish
DOME_RATE = 16  # log of 1 / the standard deviation of the falling limb
COUNT = 17

# On a log scale, this switches a term off.
ABSENT = -30.0
# Year classes that a sample tells apart; older fish share the last place.
AGES = 14
# Places for cohorts in a sample: each year class has two.
COHORTS = 2 * AGES

K_LIMITS = (0.05, 8.0)
_LINF_LIMITS = (0.5, 3.0)
# The longevity 3/K is a loose rule: this lets it err by a factor of two either way.
_LONGEVITY_SD = 0.35


class Form(NamedTuple):
    """Which extensions a model has."""

    seasonal: bool
    second_cohort: bool
    dome: bool


class Prior(NamedTuple):
    """Independent priors, cut at `low` and `high`. Equal limits fix a parameter.

    They are normal, except that the CV of Linf and the blur have Student's heavy tails: most
    samples are alike in these, but a few are far more variable.
    """

    mean: Floats
    precision: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True)
class Knowledge:
    """What the user knows of the species, with lengths in units of the sample's scale."""

    linf_range: Interval | None = None
    k_range: Interval | None = None
    linf_prior: tuple[float, float] | None = None
    max_age: float | None = None


def make_prior(form: Form, known: Knowledge, small: float, middle: float) -> Prior:
    """Give the weak priors of the parameters, from the lengths of small and of middling fish."""
    log = math.log
    linf, k = (0.08, 0.22), (log(0.6), 1.1)
    if known.linf_prior is not None:
        mean, sd = known.linf_prior
        linf = (log(mean), max(sd / mean, 1e-4))
    if known.max_age is not None:
        k = (log(3 / known.max_age), _LONGEVITY_SD)
    table = np.empty((COUNT, 4))
    table[LINF] = *linf, *np.log(known.linf_range or _LINF_LIMITS)
    table[K] = *k, *np.log(known.k_range or K_LIMITS)
    table[ANCHOR] = 0.5, 3, -1, 1.8
    table[[SEASON_COS, SEASON_SIN]] = 0, 0.45, -1, 1
    table[SPAWNING] = log(0.08), 0.7, log(0.01), log(0.4)
    table[NATURAL] = log(1.5), 0.35, log(0.2), log(6)
    table[FISHING] = log(1.2), 0.9, log(0.02), log(15)
    table[GAP] = 0.5, 0.12, 0.2, 0.8
    table[SECOND] = -0.4, 0.7, -3, 3
    table[CV_LINF] = log(0.072), 0.3, log(0.02), log(0.3)
    table[CV_K] = log(0.075), 0.35, log(0.01), log(0.4)
    table[BLUR] = log(0.006), 0.4, log(0.004), log(0.1)
    table[L50] = small, 0.2, 0.02, 1.2
    table[WIDTH] = log(0.035), 0.8, log(0.004), log(0.3)
    table[DOME_START] = middle, 0.2, 0, 1.5
    table[DOME_RATE] = log(3), 0.6, log(0.3), log(30)
    for present, fixed in (
        (form.seasonal, {SEASON_COS: 0, SEASON_SIN: 0}),
        (form.second_cohort, {GAP: 0.5, SECOND: ABSENT}),
        (form.dome, {DOME_START: middle, DOME_RATE: ABSENT}),
    ):
        if not present:
            for place, value in fixed.items():
                table[place] = value, 1, value, value
    means, sds, lows, highs = table.T.copy()
    return Prior(means, sds**-2.0, lows, highs)
