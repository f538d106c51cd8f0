"""The likelihood method's model in plain NumPy, summed over daily births with no grid of sizes.

It shares no code with the kernels: the tests use it as an oracle. Run it to time the two.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, ndtr

from benchmarks.stocks import random_stock
from benchmarks.timing import measure
from fishcore.growth.likelihood import fit_likelihood
from fishcore.growth.likelihood.noise import Noise, sample_terms
from fishcore.growth.likelihood.parameters import Form, Knowledge
from fishcore.growth.likelihood.problem import Problem
from fishcore.growth.likelihood.samples import prepare


@dataclass(frozen=True)
class Model:
    """The parameters, in the order of the kernels' vector but on their natural scales."""

    linf: float = 1.1
    k: float = 0.6
    anchor: float = 0.3
    season_cos: float = 0.0
    season_sin: float = 0.0
    spawning_sd: float = 0.08
    m_over_k: float = 1.5
    f_over_k: float = 1.2
    gap: float = 0.5
    second: float = 1e-20
    cv_linf: float = 0.08
    cv_k: float = 0.08
    blur: float = 0.01
    l50: float = 0.35
    width: float = 0.03
    dome_start: float = 0.6
    dome_rate: float = 1e-20

    def vector(self, size):
        linear = ("anchor", "season_cos", "season_sin", "gap", "l50", "dome_start")
        own = [value if name in linear else np.log(value) for name, value in vars(self).items()]
        return np.pad(own, (0, size - len(own)))


def class_shares(model, edges, time):
    """Give the share of the catch in each class at a time of year, with even year classes."""
    m = model
    age = np.arange(0.5, 365 * 12 / (m.k * m.m_over_k))[:, None] / 365
    born = time - age

    def pulse(peak):
        return np.exp(-((((born - peak + 0.5) % 1 - 0.5) / m.spawning_sd) ** 2) / 2)

    def clock(t):
        turn = 2 * np.pi * t
        return t + (m.season_cos * np.sin(turn) - m.season_sin * np.cos(turn)) / (2 * np.pi)

    births = pulse(m.anchor) + m.second * pulse(m.anchor + m.gap)
    grown = m.k * (clock(time) - clock(born))
    g = 1 - np.exp(-grown)
    sd = np.hypot(m.linf * np.hypot(m.cv_linf * g, m.cv_k * (1 - g) * grown), m.blur)
    skew = 0.8 * m.cv_linf
    standard = np.log(np.maximum(1 + skew * (edges - m.linf * g) / sd, 1e-9)) / skew + skew / 2
    mids = (edges[:-1] + edges[1:]) / 2
    on_the_way = mids * np.linspace(0.0025, 0.9975, 200)[:, None]
    safe = g * expit((m.l50 - on_the_way) / m.width).mean(axis=0)
    years_unfished = -np.log(1 - safe + 0.03 * safe**2) / m.k
    alive = np.exp(-m.k * (m.m_over_k * age + m.f_over_k * (age - years_unfished)))
    gear = expit((mids - m.l50) / m.width)
    gear *= np.exp(-((np.maximum(mids - m.dome_start, 0) * m.dome_rate) ** 2) / 2)
    catch = gear * (births * alive * np.diff(ndtr(standard), axis=1)).sum(axis=0)
    return catch / catch.sum()


def kernel_shares(model, prepared):
    """Give the same from the kernels, a row for each sample."""
    problem = Problem(prepared, Knowledge(), prepared.data)
    start = problem.start(Form(True, True, True), model.vector(prepared.unknowns))
    expected = sample_terms(start.x, start.patches, prepared.data, Noise(strays=0.0))[0]
    return expected / expected.sum(axis=1, keepdims=True)


def main():
    lengths = random_stock(1).lengths
    lengths = lengths.regroup(np.linspace(lengths.edges[0], lengths.edges[-1], 41))
    prepared = prepare(lengths)
    edges, seasons = prepared.data.edges, prepared.data.seasons
    measure("Expected counts, NumPy", lambda: [class_shares(Model(), edges, t) for t in seasons])
    measure(
        "Expected counts and all derivatives, kernels", lambda: kernel_shares(Model(), prepared)
    )
    measure("Fit with intervals, 40 classes x 12 samples", lambda: fit_likelihood(lengths), 2)


if __name__ == "__main__":
    main()
