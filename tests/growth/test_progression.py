import numpy as np
import pytest

from fishcore.assessment.model import load_sample
from fishcore.assessment.progression import progression_fits
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError
from fishcore.growth.progression import Cohorts, bertalanffy_plot, ford_walford, gulland_holt

TRUTH = GrowthCurve(50, 0.6, t_anchor=0.3)
METHODS = [gulland_holt, ford_walford, bertalanffy_plot]
UNEVEN = 2020 + np.array([0, 1, 3, 4, 7, 9, 12]) / 12


def followed(times=UNEVEN, curve=TRUTH, noise=0.0, seed=0):
    time, birth = (each.ravel() for each in np.meshgrid(times, [2017.3, 2018.3, 2019.3]))
    error = np.random.default_rng(seed).normal(0, noise, len(time))
    return Cohorts.of(birth, time, curve.cohort_length(time, birth) + error)


def codes(result):
    return [notice.code for notice in result.fit.notices]


def test_gulland_holt_gives_the_charals_published_growth():
    curve = progression_fits(load_sample("charal"))["gulland_holt"].curve
    assert curve.linf == pytest.approx(14.25, rel=0.002)
    assert curve.k / 12 == pytest.approx(0.179, rel=0.011)
    assert (curve.linf, curve.k / 12) == pytest.approx((14.235, 0.1803), rel=0.003)


@pytest.mark.parametrize("method", METHODS)
def test_each_method_recovers_exact_growth_from_uneven_steps(method):
    fit = method(followed()).fit
    assert (fit.curve.linf, fit.curve.k) == pytest.approx((50, 0.6), rel=0.005)
    assert fit.curve.t_anchor == pytest.approx(0.3, abs=0.005)
    assert fit.reliable


def test_ford_walford_is_the_classic_line_when_steps_are_equal():
    cohorts = followed(2020 + np.arange(6) / 4, noise=0.4)
    b, a = np.polyfit(*cohorts.increments()[:2], 1)
    curve = ford_walford(cohorts).fit.curve
    assert (curve.linf, curve.k) == pytest.approx((a / (1 - b), -4 * np.log(b)), rel=1e-5)


@pytest.mark.parametrize("method", METHODS)
def test_intervals_hold_the_truth(method):
    fits = [method(followed(noise=0.2, seed=seed)).fit for seed in range(40)]
    assert np.mean([fit.k_interval[0] < 0.6 < fit.k_interval[1] for fit in fits]) >= 0.9
    assert np.mean([fit.linf_interval[0] < 50 < fit.linf_interval[1] for fit in fits]) >= 0.9
    assert np.median([fit.k_interval[1] / fit.k_interval[0] for fit in fits]) < 2


def test_the_bertalanffy_plot_takes_a_given_linf():
    result = bertalanffy_plot(followed(noise=0.2), linf=50)
    assert result.fit.curve.k == pytest.approx(0.6, rel=0.03)
    assert "bertalanffy_linf_given" in codes(result)


def test_failed_assumptions_make_a_fit_unreliable():
    seasonal = gulland_holt(followed(curve=GrowthCurve(50, 0.6, c=0.6)))
    yearly = gulland_holt(followed([2020, 2021, 2022], GrowthCurve(50, 1.2)))
    assert "progression_seasonal" in codes(seasonal)
    assert "gulland_holt_long_steps" in codes(yearly)
    assert not (seasonal.fit.reliable or yearly.fit.reliable)


@pytest.mark.parametrize(
    ("times", "lengths", "code"),
    [
        ([0, 1, 2, 3], [1, 2, 4, 8], "progression_not_slowing"),
        ([0, 1, 2], [1, 2, 3], "progression_few_links"),
        ([0, 1, 1, 2], [1, 2, 3, 4], "progression_same_date"),
        ([0, 1, 2, 3], [1, -2, 3, 4], "progression_lengths"),
    ],
)
@pytest.mark.parametrize("method", METHODS)
def test_cohorts_that_give_no_curve_are_refused(method, times, lengths, code):
    with pytest.raises(FishcoreError) as refusal:
        method(Cohorts.of(["a"] * len(times), times, lengths))
    assert refusal.value.code == code


def test_modes_that_only_jitter_give_no_ford_walford_curve():
    with pytest.raises(FishcoreError, match="do not grow"):
        ford_walford(Cohorts.of([1] * 8, np.arange(8) / 12, [30, 31, 29, 31, 30, 29, 31, 29]))
