import math

import numpy as np
import pytest
from scipy.stats import norm

from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.modes import (
    Histogram,
    KernelDensity,
    critical_bandwidth,
    rule_of_thumb,
    sheather_jones,
    silverman_p,
    silverman_test,
)


def normals(means, n=300, sd=2.0, seed=0):
    rng = np.random.default_rng(seed)
    return rng.normal(rng.choice(means, n), sd)


def test_the_density_is_the_mean_of_a_kernel_on_each_fish():
    fish, edges = normals([20, 30]), np.linspace(10, 40, 31)
    density = KernelDensity(Histogram.from_values(fish), 1.2)
    kernels = norm(fish[:, None], 1.2)
    assert density(edges) == pytest.approx(kernels.pdf(edges).mean(axis=0), abs=2e-5)
    assert density.shares(edges) == pytest.approx(np.diff(kernels.cdf(edges).mean(0)), abs=2e-5)
    grid = np.arange(10, 40, 0.01)
    heights = kernels.pdf(grid).mean(axis=0)
    peaks = (heights[1:-1] > heights[:-2]) & (heights[1:-1] > heights[2:])
    assert density.modes == pytest.approx(grid[1:-1][peaks], abs=0.02)


def test_two_equal_clusters_merge_at_half_their_distance():
    sample = Histogram.from_values([10.0] * 5 + [16.0] * 5)
    assert critical_bandwidth(sample, 1) == pytest.approx(3, rel=0.003)


def test_ties_from_rounding_are_not_modes():
    rounded = np.round(norm.ppf((np.arange(2000) + 0.5) / 2000, 30, 2))
    assert len(KernelDensity(Histogram.from_values(rounded), 0.3).modes) > 10
    assert len(KernelDensity(Histogram.from_values(rounded, precision=1), 0.3).modes) == 1


def test_a_shelf_is_no_mode_and_a_flat_top_is_one():
    sample = Histogram(np.arange(19.0), [3] * 9 + [7] * 9)
    assert KernelDensity(sample, 0.25).modes == pytest.approx([13.5], abs=0.1)


def test_stray_fish_make_no_main_mode():
    cohort = norm.ppf((np.arange(100) + 0.5) / 100, 0, 2)
    density = KernelDensity(Histogram.from_values([*cohort + 20, *cohort + 32, 60]), 1.5)
    assert len(density.modes) == 3
    assert [group.mean for group in density.main_groups()] == pytest.approx([20, 32], abs=0.02)


def test_bandwidth_rules_on_a_normal_sample():
    fish = norm.ppf((np.arange(1000) + 0.5) / 1000, 30, 4)
    sample = Histogram.from_values(fish)
    assert rule_of_thumb(sample) == pytest.approx(0.9 * 4 * 1000**-0.2, rel=0.005)
    # The bandwidth of least squared error for a normal density.
    drawn = [sheather_jones(Histogram.from_values(normals([30], 1000, 4, i))) for i in range(20)]
    assert np.mean(drawn) == pytest.approx(1.059 * 4 * 1000**-0.2, rel=0.05)


def test_the_test_finds_three_cohorts_and_a_range_that_shows_them():
    cohort = norm.ppf((np.arange(100) + 0.5) / 100, 0, 2)
    sample = Histogram.from_values(np.round(np.add.outer([20, 30, 40], cohort).ravel(), 1), 0.1)
    test = silverman_test(sample, max_modes=4, resamples=200)
    low, high = test.supported
    assert (test.modes, test.bandwidth) == (3, pytest.approx((low + high) / 2))
    counts = [len(KernelDensity(sample, h).modes) for h in (0.98 * low, low, 0.98 * high, high)]
    assert counts[0] > 3 == counts[1] == counts[2] > counts[3]
    undecided = silverman_test(sample, max_modes=1, resamples=200)
    assert (undecided.modes, undecided.notices[0].code) == (None, "silverman_undecided")


def test_one_mode_is_seldom_rejected_and_calibration_makes_the_test_keener():
    samples = [
        Histogram.from_values(np.round(np.random.default_rng(i).beta(3, 4, 200) * 40), 1)
        for i in range(60)
    ]
    plain, keen = (
        np.array([silverman_p(sample, 1, 100, calibrated=flag) for sample in samples])
        for flag in (False, True)
    )
    assert (keen <= plain).all()
    assert keen.mean() < plain.mean() - 0.05
    assert np.mean(keen < 0.05) <= 0.1


def test_hall_and_york_judge_one_mode_at_their_own_level():
    sample = Histogram.from_values(normals([30]))
    strict = {"max_modes": 1, "threshold": 0.99, "resamples": 200}
    assert silverman_test(sample, **strict).modes is None
    test = silverman_test(sample, hall_york=True, **strict)
    assert (test.modes, test.supported[1]) == (1, math.inf)


def test_rates_count_for_the_fish_that_were_measured():
    rates = np.array([1, 5, 9, 6, 8, 4, 1]) * 1e5
    few, many = (
        Histogram.finest(LengthFrequency(np.arange(8), rates, are_counts=False, measured=n))
        for n in (30, 3000)
    )
    assert (few.n, many.n) == pytest.approx((30, 3000))


def test_too_few_fish_are_refused():
    with pytest.raises(FishcoreError, match="at least 10 fish"):
        silverman_test(Histogram.from_values([1, 2, 3]))
