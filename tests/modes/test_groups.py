import numpy as np
import pytest

from fishcore.assessment.model import load_sample
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError
from fishcore.modes import (
    Component,
    Histogram,
    bhattacharya,
    fit_mixture,
    link_modes,
    separation_indices,
)

EDGES = np.arange(10.0, 56.0)
TRUTH = [Component(20, 2, 1000), Component(30, 2.5, 600), Component(41, 3, 300)]
EXPECTED = sum(group.expected(EDGES) for group in TRUTH)


def values(groups, name):
    return [getattr(group, name) for group in groups]


def codes(result):
    return [notice.code for notice in result.notices]


@pytest.fixture(scope="module")
def charal():
    return Histogram.from_classes(load_sample("charal").lengths)


def test_bhattacharya_recovers_known_groups_unaided():
    found = bhattacharya(Histogram(EDGES, np.round(EXPECTED))).components
    assert values(found, "mean") == pytest.approx(values(TRUTH, "mean"), abs=0.3)
    assert values(found, "sd") == pytest.approx(values(TRUTH, "sd"), rel=0.1)
    assert values(found, "n") == pytest.approx(values(TRUTH, "n"), rel=0.1)


def test_bhattacharya_allows_for_unequal_classes():
    edges = np.array([14, 15, 16, 17, 18.5, 20, 21, 22, 23.5, 25, 26])
    (found,) = bhattacharya(Histogram(edges, TRUTH[0].expected(edges)), [(14, 26)]).components
    assert (found.mean, found.sd, found.n) == pytest.approx((20, 2, 1000), rel=0.02)


def test_the_charals_published_groups(charal):
    # The source does not list its points; these are the stretches that come nearest its table.
    picked = bhattacharya(charal, [(2, 4.5), (5, 8.5), (10, 13)]).components
    assert values(picked, "mean") == pytest.approx([4.08, 6.76, 9.72], abs=0.07)
    assert values(picked, "sd") == pytest.approx([0.780, 1.063, 1.278], abs=0.05)
    automatic = bhattacharya(charal).components
    assert values(automatic, "mean") == pytest.approx([4.08, 6.76, 9.72], abs=charal.width)


def test_the_charals_published_separation_indices():
    groups = [Component(4.084, 0.780, 1), Component(6.761, 1.063, 1), Component(9.718, 1.278, 1)]
    assert separation_indices(groups) == pytest.approx([2.893, 2.525], abs=0.015)


@pytest.mark.parametrize(
    ("span", "code"), [((24, 27), "bhattacharya_rising"), ((17, 18), "bhattacharya_few_points")]
)
def test_a_bad_stretch_is_explained_and_the_others_still_count(span, code):
    result = bhattacharya(Histogram(EDGES, EXPECTED), [span, (39, 48)])
    assert codes(result) == [code, "bhattacharya_fish_left"]
    assert values(result.components, "mean") == pytest.approx([41], abs=0.1)


def test_the_mixture_recovers_known_groups_exactly():
    fit = fit_mixture(Histogram(EDGES, EXPECTED), spread="free")
    for name in ("mean", "sd", "n"):
        assert values(fit.components, name) == pytest.approx(values(TRUTH, name), rel=1e-3)
    _, observed, fitted = fit.cassie()
    assert observed[3:-3] == pytest.approx(fitted[3:-3], abs=0.01)
    assert not fit.notices


def test_standard_errors_match_the_scatter_of_repeated_samples():
    rng = np.random.default_rng(0)
    samples = [Histogram(EDGES, rng.poisson(EXPECTED)) for _ in range(100)]
    middle = [fit_mixture(s, TRUTH, groups=3, spread="free").components[1] for s in samples]
    shares = [group.n / sample.n for group, sample in zip(middle, samples, strict=True)]
    scatter = np.std([values(middle, "mean"), values(middle, "sd"), shares], axis=1)
    stated = np.mean([values(middle, name) for name in ("mean_se", "sd_se", "share_se")], axis=1)
    assert stated == pytest.approx(scatter, rel=0.2)


def test_the_mixture_merges_a_false_split_and_finds_a_hidden_group():
    sample = Histogram(EDGES, np.round(EXPECTED))
    split = [Component(19, 1.5, 500), Component(21, 1.5, 500), *TRUTH[1:]]
    for fit in (fit_mixture(sample, split), fit_mixture(sample, TRUTH[:2], groups=3)):
        assert values(fit.components, "mean") == pytest.approx([20, 30, 41], abs=0.2)


def test_the_mixture_says_when_it_fails(charal):
    assert "mixture_poor_fit" in codes(fit_mixture(Histogram(EDGES, EXPECTED), groups=1))
    assert "groups_overlap" in codes(fit_mixture(charal, groups=3))
    with pytest.raises(FishcoreError, match="2 or fewer"):
        fit_mixture(Histogram(np.arange(7), [1, 5, 9, 4, 6, 1]), groups=3)


def test_modes_are_linked_into_their_true_cohorts_across_a_gap():
    curve, rng = GrowthCurve(50, 0.6), np.random.default_rng(0)
    rows = [(m / 12, age) for m in range(12) for age in (0.5, 1.5, 2.5) if (m, age) != (5, 1.5)]
    time, age = np.array(rows).T
    means = curve.length_at(age + time) + rng.normal(0, 0.3, len(time))
    links = link_modes([*time, 0.5], [*means, 5.0], np.full(len(time) + 1, 1.5))
    assert links[-1] == 0
    assert len(set(zip(links[:-1], age, strict=True))) == len(set(links[:-1]) - {0}) == 3


def test_a_mode_that_drifts_down_is_not_one_cohort():
    means = 150 - 3.0 * np.arange(12)
    links = link_modes(np.arange(12) / 12, means, np.full(12, 10.0))
    assert all(np.ptp(means[links == each]) <= 5 for each in set(links) - {0})
