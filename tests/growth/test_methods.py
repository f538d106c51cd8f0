"""Fits, intervals and verdicts of the score methods, against simulated truth."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from scipy.special import ndtr

from fishcore.assessment.model import load_sample
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.growth import GrowthFit, fit_growth
from fishcore.growth.holding import hold
from fishcore.growth.largest import linf_from_largest
from fishcore.growth.methods import best_anchor
from fishcore.growth.mixture import expected_frequencies
from fishcore.growth.scores import SCORERS, scorer, usual_window
from fishcore.growth.shape import data_shape, modes_move
from fishcore.growth.verdict import confirmation_doubts
from fishcore.simulate import EXAMPLE_SAMPLING, EXAMPLE_STOCK, example_simulation, simulate_stock

MONTHS = [date(2020, month, 15) for month in range(1, 13)]
TRUTH = EXAMPLE_STOCK.growth


@pytest.fixture(scope="module")
def lengths():
    return example_simulation().lengths


def codes(fit):
    return {notice.code for notice in fit.notices if notice.level == "warning"}


def from_modes(modes):
    """Monthly samples of 300 fish; `modes(month)` lists (mean, sd, weight)."""
    edges, rng = np.arange(0.0, 81), np.random.default_rng(0)
    shares = [
        sum(weight * np.diff(ndtr((edges - mean) / sd)) for mean, sd, weight in modes(month))
        for month in range(12)
    ]
    counts = [rng.multinomial(300, share / share.sum()) for share in shares]
    return LengthFrequency(edges, np.transpose(counts), MONTHS)


@pytest.mark.parametrize("method", ["elefan", "slca", "nslca"])
def test_k_is_recovered_from_clear_modes_when_linf_is_known(lengths, method):
    fit = fit_growth(lengths, method, linf_range=(TRUTH.linf, TRUTH.linf))
    assert fit.curve.linf == TRUTH.linf
    assert fit.curve.k == pytest.approx(TRUTH.k, rel=0.15)
    assert fit.k_interval is None
    assert codes(fit) >= {"score_unchecked"} and not fit.reliable


def test_elefans_window_widens_with_narrow_classes(lengths):
    fit = fit_growth(lengths, "elefan", linf_range=(48, 48))
    assert fit.curve.k == pytest.approx(0.45, rel=0.1)
    assert [usual_window(lengths.regroup(range(0, 61, width))) for width in (1, 4)] == [9, 5]


@pytest.mark.parametrize("method", SCORERS)
@pytest.mark.parametrize("seasonal", [False, True])
def test_the_returned_curve_has_the_returned_score_and_beats_the_truth(lengths, method, seasonal):
    fit, ours = fit_growth(lengths, method, seasonal=seasonal), scorer(lengths, method)
    assert ours.score(fit.curve) == pytest.approx(fit.score, rel=1e-5)
    assert fit.score >= ours.score(TRUTH)


def test_a_seasonal_search_finds_the_seasons():
    stock = replace(EXAMPLE_STOCK, c=0.8, ts=0.6)
    seasonal = simulate_stock(stock, EXAMPLE_SAMPLING, 3).lengths
    fit = fit_growth(seasonal, "slca", seasonal=True, linf_range=(stock.linf, stock.linf))
    assert (fit.curve.c, fit.curve.ts) == (
        pytest.approx(0.8, abs=0.2),
        pytest.approx(0.6, abs=0.06),
    )


def test_a_confirmed_fit_is_reliable_and_its_interval_holds_the_truth(lengths):
    fit = fit_growth(lengths, "nslca", linf_range=(TRUTH.linf, TRUTH.linf), bootstrap=40)
    assert fit.draws.shape == (40, 5)
    assert fit.k_interval[0] < TRUTH.k < fit.k_interval[1]
    assert fit.reliable and not codes(fit)


def test_a_sharp_narrow_wrong_answer_is_not_reliable(lengths):
    """Kept below the true K, ELEFAN settles firmly on a curve with far too many cohorts."""
    fit = fit_growth(
        lengths, "elefan", linf_range=(TRUTH.linf, TRUTH.linf), k_range=(0.1, 0.25), bootstrap=20
    )
    assert fit.k_interval[1] < 0.6 * TRUTH.k
    assert not fit.reliable


def test_confirmation_needs_a_reliable_likelihood_fit_nearby():
    likelihood = GrowthFit("likelihood", GrowthCurve(50, 0.5), 0.9, reliable=True)

    def doubts(curve, other=likelihood):
        return [notice.code for notice in confirmation_doubts(curve, other)]

    assert doubts(GrowthCurve(51, 0.47)) == []
    assert doubts(GrowthCurve(50, 0.4)) == doubts(GrowthCurve(60, 0.5)) == ["score_contradicted"]
    assert doubts(likelihood.curve, replace(likelihood, reliable=False)) == ["score_unconfirmed"]


@pytest.mark.parametrize("year", [1975, 1976, 1978])
def test_slca_is_not_trusted_on_the_shrimp_years_whose_score_climbs_to_the_edge(year):
    shrimp = load_sample("shrimp").lengths
    one_year = shrimp.select([i for i, day in enumerate(shrimp.dates) if day.year == year])
    assert "score_at_edge" in codes(fit_growth(one_year, "slca"))


@pytest.mark.parametrize("method", SCORERS)
def test_the_result_is_the_same_on_any_number_of_threads(lengths, method, monkeypatch):
    def draws(threads, seed):
        monkeypatch.setenv("FISHCORE_THREADS", str(threads))
        return fit_growth(lengths, method, bootstrap=6, seed=seed).draws

    assert np.array_equal(draws(1, seed=5), draws(4, seed=5))
    assert not np.array_equal(draws(1, seed=5), draws(1, seed=6))


def test_rates_are_resampled_at_the_number_of_fish_measured(lengths):
    def draws(data):
        return fit_growth(data, "nslca", bootstrap=5).draws

    raised = replace(lengths, counts=lengths.counts * 4096, are_counts=False)
    assert draws(replace(raised, measured=lengths.sample_sizes)) == pytest.approx(draws(lengths))
    assert draws(replace(raised, measured=10)) != pytest.approx(draws(lengths))


@pytest.mark.parametrize(
    ("shape", "modes"),
    [
        ("fixed_mode", lambda month: [(30, 4, 1)]),
        ("one_cohort", lambda month: [(15 + 2 * month, 3, 1)]),
        ("clear_modes", lambda month: [(12 + month, 2, 3), (30 + month, 3, 2), (50, 3, 1)]),
        (
            "overlapping_modes",
            lambda month: [(25 + 6 * age + month / 2, 4, 0.65**age) for age in range(8)],
        ),
    ],
)
def test_the_four_shapes(shape, modes):
    assert data_shape(from_modes(modes)) == shape


def test_modes_that_stand_still_are_given_as_the_reason():
    still = from_modes(lambda month: [(15, 2, 1), (35, 3, 1)])
    assert "score_modes_still" in codes(fit_growth(still, "elefan"))
    assert modes_move(from_modes(lambda month: [(15 + month, 2, 1), (35 + month / 2, 3, 1)]))


@pytest.mark.parametrize("method", SCORERS)
def test_empty_samples_and_single_fish_do_not_break_a_fit(method):
    counts = [[1, 0, 0], [0, 0, 0], [0, 0, 1]]
    fit = fit_growth(LengthFrequency([4, 5, 6, 7], counts, MONTHS[:3]), method, bootstrap=3)
    assert np.isfinite([fit.score, *fit.draws.ravel()]).all() and not fit.reliable


def test_what_cannot_be_fitted_is_refused(lengths):
    for data, options, code in [
        (lengths.pooled(), {}, "growth_one_sample"),
        (lengths.select([0]), {}, "growth_one_sample"),
        (replace(lengths, dates=()), {}, "growth_undated"),
        (lengths, {"method": "magic"}, "setting_not_a_choice"),
        (lengths, {"method": "slca", "k_range": (2, 1)}, "growth_range"),
        (lengths, {"method": "slca", "linf_range": (2, 4)}, "growth_linf_too_small"),
    ]:
        with pytest.raises(FishcoreError) as refusal:
            fit_growth(data, **options)
        assert refusal.value.code == code


def test_the_anchor_of_a_known_curve_is_the_spawning_peak(lengths):
    found = best_anchor(lengths, replace(TRUTH, t_anchor=0))
    assert found == pytest.approx(TRUTH.t_anchor, abs=0.05)


def test_only_the_true_curve_explains_the_samples(lengths):
    def missed(curve):
        return np.abs(expected_frequencies(lengths, curve) - lengths.counts).sum() / lengths.total

    assert missed(TRUTH) < 0.3
    assert missed(replace(TRUTH, t_anchor=(TRUTH.t_anchor + 0.5) % 1)) > 0.7


def test_holding_linf_moves_k_along_the_ridge():
    linf = np.linspace(40, 60, 50)
    draws = np.c_[linf, 0.5 * (linf / 50) ** -1.5, np.zeros((50, 3))]
    fit = GrowthFit("gulland_holt", GrowthCurve(50, 0.5), 0.9, True, draws)
    assert hold(fit, linf=55).curve.k == pytest.approx(0.5 * 1.1**-1.5)
    assert hold(fit, k=0.5 * 1.1**-1.5).curve.linf == pytest.approx(55)
    assert hold(replace(fit, draws=None), linf=100).curve.k == pytest.approx(0.125)


def test_linf_from_the_largest_charal():
    assert linf_from_largest(16.8) == pytest.approx(17.68, abs=0.005)
    assert linf_from_largest([9.5, 19], [3, 1]) == pytest.approx(12.5)
