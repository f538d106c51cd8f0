"""A stock carried forward in time under a rule."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fishcore.core.arrays import Floats
from fishcore.harvest.fishery import Fishery
from fishcore.harvest.prices import Prices
from fishcore.harvest.rule import Life, Rule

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

    def recruits(self, spawners: Floats) -> Floats:
        """Beverton and Holt's curve, both sides as shares of their unfished values."""
        h = self.steepness
        return 4 * h * spawners / np.maximum(1 - h + (5 * h - 1) * spawners, 1e-300)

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
    return carry_forward(Life(fishery, dynamics.birth_month, dynamics.prices), rule, dynamics)


def carry_forward(life: Life, rule: Rule, dynamics: Dynamics) -> Projection:
    """`project`, for trying many rules on one life."""
    schedule, unfished = life.under(rule), life.unfished_spawners
    per_recruit = life.today.steady_numbers
    recruits = dynamics.steady_recruits(life.today.spawners_per_recruit / unfished)
    # Beside the stock runs a twin with constant recruitment, whose spawners are the SPR.
    numbers = np.stack([per_recruit * recruits[..., None], per_recruit])
    spawners = [np.vecdot(numbers, life.today.spawners) / unfished]
    landed = [np.matvec(life.today.landed, numbers[0])]

    sd = dynamics.recruitment_sd
    noise = np.random.default_rng(dynamics.seed).standard_normal((dynamics.years, *recruits.shape))
    parents = spawners[0][0]
    for luck in np.exp(sd * noise - sd**2 / 2):
        mean_numbers = np.zeros_like(numbers)
        for _step in range(life.steps_a_year):
            numbers[0, ..., 0], numbers[1, ..., 0] = dynamics.recruits(parents) * luck, 1.0
            mean_numbers += numbers
            parents = np.vecdot(numbers[0], schedule.spawners) / unfished
            survivors = numbers * schedule.survival
            numbers[..., 1:] = survivors[..., :-1]
            numbers[..., -1] += survivors[..., -1]
        mean_numbers /= life.steps_a_year
        spawners.append(np.vecdot(mean_numbers, schedule.spawners) / unfished)
        landed.append(np.matvec(schedule.landed, mean_numbers[0]))

    grams, value, count, lengths = np.moveaxis(np.array(landed), -1, 0)
    with np.errstate(invalid="ignore", divide="ignore"):
        catch_rate = np.concatenate([grams[:1], grams[1:] / rule.yearly_effort])
        mean_length = lengths / count
    stock, twin = np.moveaxis(np.array(spawners), 1, 0)
    steady = schedule.spawners_per_recruit / unfished
    return Projection(grams, value, catch_rate, mean_length, stock, twin, steady)
