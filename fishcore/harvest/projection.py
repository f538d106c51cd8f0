"""A stock carried forward in time under a rule."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fishcore.core.arrays import Floats
from fishcore.core.compute import kernel
from fishcore.harvest.fishery import Fishery
from fishcore.harvest.prices import Prices
from fishcore.harvest.rule import Change, Life, Rule

# A stock that is still being fished has not collapsed, whatever its steady state would be: it
# starts with at least this share of its unfished recruitment.
LEAST_RECRUITMENT = 0.25


@dataclass(frozen=True)
class Dynamics:
    """How the stock renews itself, and for how long it is followed.

    `steepness` is the share of unfished recruitment that a fifth of the unfished spawners produce;
    at 1, recruitment does not depend on spawners. `recruitment_sd` is the standard deviation of
    the logarithm of each year's recruitment. With no `birth_month`, fish are born all year.
    """

    years: int = 20
    steepness: float = 0.7
    recruitment_sd: float = 0.5
    birth_month: int | None = None
    prices: Prices = ()
    seed: int = 1

    def steady_recruits(self, spr: ArrayLike) -> Floats:
        """The recruitment that replaces itself at an SPR, or the least that a stock starts with."""
        h = self.steepness
        steady = (4 * h - (1 - h) / np.maximum(spr, 1e-300)) / (5 * h - 1)
        return np.asarray(np.maximum(steady, LEAST_RECRUITMENT))


@dataclass(frozen=True, eq=False)
class Projection:
    """Results by year (first axis; year 0 is today) and draw.

    `yield_` (grams) and `value` are for each recruit of the unfished stock, and `catch_rate` is
    yield over effort, today's being 1. `spawners` is a share of the unfished stock's. `spr` is what
    that share would be with constant recruitment, and `steady_spr` is where it settles.
    `catch_rate` and `mean_length` are NaN when nothing is fished or landed.
    """

    yield_: Floats
    value: Floats
    catch_rate: Floats
    mean_length: Floats
    spawners: Floats
    spr: Floats
    steady_spr: Floats


def project(fishery: Fishery, rule: Rule, dynamics: Dynamics) -> Projection:
    """Start from the steady state of today's fishing, and apply the rule from year 1.

    Each step, every age class moves up by N(a + 1) = N(a) x survival(a), and a new cohort is born
    to that step's spawners S: R = 4 h S / (1 - h + (5 h - 1) S) x exp(e - sd²/2), with e normal
    and drawn once a year (Beverton and Holt's curve, in terms of steepness h). The same seed gives
    every rule the same good and bad years. `fishery` may hold draws along one axis.
    """
    life = Life(fishery, dynamics.birth_month, dynamics.prices)
    return carry_forward(life.changed_by(rule), dynamics)


def carry_forward(change: Change, dynamics: Dynamics) -> Projection:
    """`project`, from a recruit's schedules, which do not depend on how the stock renews itself."""
    today, ruled, unfished = change.today, change.ruled, change.unfished_spawners
    spr_today = today.spawners_per_recruit / unfished
    per_recruit = today.steady_numbers
    spawning = ruled.spawners / unfished[..., None]

    def follow(recruits: Floats, luck: Floats, steepness: float) -> tuple[Floats, Floats]:
        """The mean numbers of each year under the rule, and the spawners from today on."""
        spawners = recruits * spr_today
        by_class = (per_recruit * recruits[..., None], ruled.survival, spawning)
        start, survival, weights = (np.array(each).reshape(spawners.size, -1) for each in by_class)
        parents, chance = np.array(spawners).ravel(), luck.reshape(len(luck), -1)
        flat = _mean_numbers(
            start, survival, weights, parents, chance, float(steepness), change.steps_a_year
        )
        numbers = flat.reshape(len(luck), *per_recruit.shape)
        return numbers, np.concatenate([[spawners], np.vecdot(numbers, spawning)])

    sd, recruits = dynamics.recruitment_sd, dynamics.steady_recruits(spr_today)
    noise = np.random.default_rng(dynamics.seed).standard_normal((dynamics.years, *recruits.shape))
    numbers, spawners = follow(recruits, np.exp(sd * noise - sd**2 / 2), dynamics.steepness)
    # A twin with constant recruitment, whose spawners are the SPR.
    spr = follow(np.ones_like(recruits), np.ones_like(noise), 1.0)[1]

    landed_today = np.matvec(today.landed, per_recruit * recruits[..., None])
    landed = np.concatenate([[landed_today], np.matvec(ruled.landed, numbers)])
    grams, value, count, lengths = np.moveaxis(landed, -1, 0)
    with np.errstate(invalid="ignore", divide="ignore"):
        catch_rate = np.concatenate([grams[:1], grams[1:] / change.yearly_effort])
        mean_length = lengths / count
    steady = ruled.spawners_per_recruit / unfished
    return Projection(grams, value, catch_rate, mean_length, spawners, spr, steady)


@kernel
def _mean_numbers(
    start: Floats,
    survival: Floats,
    spawning: Floats,
    parents: Floats,
    luck: Floats,
    h: float,
    steps_a_year: int,
) -> Floats:
    """Age the stock step by step, and give its mean numbers by year, draw and age class."""
    draws, classes = start.shape
    means = np.zeros((len(luck), draws, classes))
    for i in range(draws):
        numbers, spawners = start[i].copy(), parents[i]
        for year in range(len(luck)):
            for _step in range(steps_a_year):
                recruits = 4 * h * spawners / max(1 - h + (5 * h - 1) * spawners, 1e-300)
                numbers[0] = recruits * luck[year, i]
                spawners, survivors = 0.0, 0.0
                for age in range(classes):
                    fish = numbers[age]
                    means[year, i, age] += fish / steps_a_year
                    spawners += fish * spawning[i, age]
                    numbers[age], survivors = survivors, fish * survival[i, age]
                numbers[-1] += survivors
    return means
