from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import solve_ivp

from fishcore.harvest import options
from fishcore.harvest.fishery import Fishery
from fishcore.harvest.isopleths import isopleths
from fishcore.harvest.per_recruit import per_recruit
from fishcore.harvest.reference_points import reference_points

# Jiménez Badillo (1992), in months. Recruits are counted at 2.13 months, with t0 0.444.
RECRUIT_LENGTH = 14.25 * -np.expm1(-0.1791 * (2.13 - 0.444))
CHARAL = Fishery(14.25, 0.1791, 0.42, 0.38, 4.66, 5.45, 7.5, 8.6, 27.97, 3, RECRUIT_LENGTH)


@pytest.mark.parametrize(
    ("lc", "f", "published"),
    [
        (4.66, 0.2, 0.951),
        (4.66, 0.4, 1.143),
        (7.0, 2.2, 1.419),
        (5.5, 0.8, 1.274),
        (10, 1.0, 0.935),
    ],
)
def test_charal_yield(lc, f, published):
    result = per_recruit(CHARAL.changed(f=f, l50=lc), knife_edge=True)
    assert result.yield_ == approx(published, abs=1e-3)


def test_charal_biomass_and_reference_points():
    assert per_recruit(CHARAL.changed(f=0), knife_edge=True).biomass == approx(9.839, abs=1e-3)
    points = reference_points(CHARAL, knife_edge=True)
    assert (points.fmax, points.f01) == approx((0.574, 0.285), abs=5e-4)
    at_points = per_recruit(CHARAL.changed(f=np.array([points.fmax, points.f01])), knife_edge=True)
    assert at_points.yield_[0] == approx(1.169, abs=1e-3)
    assert at_points.yield_[1] == approx(1.07, abs=5e-3)


@pytest.mark.parametrize("dome", [None, 60.0])
def test_any_exponent_and_gear_match_an_integration_over_age(dome):
    x = Fishery(80, 0.3, 0.25, 0.5, 30, 34, 45, 52, 5000, 3.25, dome_l50=dome)

    def lifetime(f):
        def change(age, state):
            length = 80 * -np.expm1(-0.3 * age)
            fishing, weight = f * x.selectivity(length), 5000 * (length / 80) ** 3.25
            mature = 1 / (1 + 19 ** ((45 - length) / 7))
            return state[0] * np.array([-0.25 - fishing, fishing * weight, mature * weight])

        return solve_ivp(change, (0, 80), [1, 0, 0], rtol=1e-8, atol=1e-10).y[:, -1]

    result = per_recruit(x)
    assert result.yield_ == approx(lifetime(0.5)[1], rel=1e-3)
    assert result.spr == approx(lifetime(0.5)[2] / lifetime(0)[2], rel=1e-3)


def test_eumetric_line_follows_the_analytic_optimum():
    """Delay pays until the cohort's mean weight at death, times F/Z, equals its weight now."""
    grid = isopleths(
        CHARAL, np.linspace(0, 2, 11), np.linspace(4, 12, 40), 0.4, 0.2, knife_edge=True
    )
    for f, lc in zip(grid.f[1:].tolist()[2:], grid.eumetric[3:], strict=True):
        x = replace(CHARAL.changed(f=f, l50=lc), recruit_length=lc)
        assert per_recruit(x, knife_edge=True).yield_ == approx(x.weight(lc), rel=0.01)


fisheries = st.builds(
    lambda mk, fm, gear, mature, dome: Fishery(
        100, 0.4, 0.4 * mk, 0.4 * mk * fm, gear, gear * 1.1, mature, mature * 1.15, dome_l50=dome
    ),
    st.floats(0.5, 4),
    st.floats(0.05, 10),
    st.floats(10, 70),
    st.floats(30, 85),
    st.none() | st.floats(75, 110),
)
seeded = settings(derandomize=True, deadline=None, max_examples=60)


@seeded
@given(fisheries)
def test_more_effort_never_raises_spr(x):
    spr = per_recruit(x.changed(f=x.f * np.linspace(0, 3, 30))).spr
    assert spr[0] == approx(1)
    assert (np.diff(spr) <= 0).all()


@seeded
@given(fisheries, st.floats(0.25, 0.7))
def test_no_option_leaves_spr_under_the_target(x, target):
    for find in (options.less_effort, options.larger_capture, options.both_changes):
        if option := find(x, target):
            assert option.effort <= 1
            assert per_recruit(x.changed(f=x.f * option.effort, l50=option.lc50)).spr >= target
