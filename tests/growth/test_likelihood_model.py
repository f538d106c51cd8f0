"""The likelihood method's kernels, against plain NumPy and against finite differences."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.likelihood_numpy import Model, class_shares, kernel_shares
from fishcore.growth.likelihood.noise import Noise
from fishcore.growth.likelihood.parameters import COUNT, Form, Knowledge
from fishcore.growth.likelihood.problem import Problem
from fishcore.growth.likelihood.samples import prepare, subset
from fishcore.growth.likelihood.scoring import linearise
from fishcore.simulate import example_simulation

EVERYTHING = Model(season_cos=0.4, season_sin=-0.5, second=0.5, gap=0.4, dome_rate=3)


@pytest.fixture(scope="module")
def prepared():
    return prepare(example_simulation().lengths)


@pytest.mark.parametrize(
    "model",
    [Model(), Model(k=0.15, l50=0.5), Model(k=2.4, spawning_sd=0.12, f_over_k=3), EVERYTHING],
    ids=["plain", "slow", "fast", "everything"],
)
def test_the_kernels_agree_with_a_sum_over_daily_births(prepared, model):
    data = subset(prepared.data, slice(0, 12))
    ours = kernel_shares(model, replace(prepared, data=data))
    for j in (0, 5, 9):
        misplaced = np.abs(ours[j] - class_shares(model, data.edges, data.seasons[j])).sum() / 2
        assert misplaced < 0.02


def test_the_gradient_matches_finite_differences(prepared):
    problem, form = Problem(prepared, Knowledge(), prepared.data), Form(True, True, True)
    start = problem.start(form, EVERYTHING.vector(prepared.unknowns))
    weights = Noise().weights(prepared.data)._replace(patch_precision=np.empty(0))

    def at(x):
        return linearise(x, start.patches, prepared.data, problem.prior(form), weights)

    places = [*range(COUNT), *prepared.data.cohorts[0, 4:8]]
    steps = 1e-6 * np.eye(prepared.unknowns)[places]
    slopes = [(at(start.x + step)[0] - at(start.x - step)[0]) / 2e-6 for step in steps]
    assert -at(start.x)[2][places, -1] == pytest.approx(slopes, rel=0.01, abs=0.05)
