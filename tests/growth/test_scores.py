"""The kernels against plain NumPy, and against the published shrimp and simulation results."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks import growth_numpy as plain
from fishcore.assessment.model import load_sample
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError
from fishcore.growth.profiles import diagnose, score_profile, score_surface
from fishcore.growth.scores import SCORERS, ScoreOptions, restructure, scorer
from fishcore.simulate import SCENARIOS, scenario_lengths


def awkward_table(seed):
    """Uneven classes from length 0, gaps, and irregular dates over three years."""
    rng = np.random.default_rng(seed)
    edges = np.r_[0, np.cumsum(rng.uniform(1, 3, 24))]
    counts = rng.poisson(rng.gamma(0.7, 12, (24, 6))).astype(float)
    return edges, np.sort(rng.uniform(2001, 2004, 6)), counts


def random_curves(seed):
    """Some have a Linf below the largest fish, and half are seasonal."""
    rng = np.random.default_rng(seed)
    for i in range(12):
        linf, k = rng.uniform(25, 70), np.exp(rng.uniform(-2.3, 1.7))
        yield GrowthCurve(linf, k, 0, rng.random(), rng.random() * (i % 2), rng.random())


@pytest.mark.parametrize("window", [3, 5, 11])
@pytest.mark.parametrize("square_root", [False, True])
def test_restructuring_matches_numpy(window, square_root):
    counts = awkward_table(window)[2]
    counts[:4, 0] = counts[-5:, 1] = counts[1:, 2] = 0
    counts[0, 2] = 3
    expected = plain.restructure(counts, window, square_root)
    assert restructure(counts, window, square_root) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("max_age", "flag"), [(None, True), (None, False), (2.5, True)])
def test_elefan_matches_numpy(seed, max_age, flag):
    edges, times, counts = awkward_table(seed)
    ours = SCORERS["elefan"](edges, times, counts, ScoreOptions(max_age=max_age, flag_peaks=flag))
    scores = plain.restructure(counts)
    for curve in random_curves(seed):
        expected = plain.elefan(edges, times, scores, curve, max_age, flag)
        assert ours.score(curve) == pytest.approx(expected)


def test_elefan_surface_takes_the_best_of_100_anchors():
    edges, times, counts = awkward_table(7)
    scores = plain.restructure(counts)
    surface = score_surface(SCORERS["elefan"](edges, times, counts), [35, 60], [0.2, 1.7])
    for (row, column), found in np.ndenumerate(surface.scores):
        pair = surface.linfs[column], surface.ks[row]
        curves = [GrowthCurve(*pair, t_anchor=anchor / 100) for anchor in range(100)]
        assert found == pytest.approx(max(plain.elefan(edges, times, scores, c) for c in curves))


@pytest.mark.parametrize("method", ["slca", "nslca"])
def test_shepherd_matches_numpy_and_finds_the_best_anchor(method):
    table, oracle = awkward_table(1), getattr(plain, method)
    ours = SCORERS[method](*table)
    for curve in random_curves(1):
        assert ours.score(curve) == pytest.approx(oracle(*table, curve))
        best, score = ours.anchored([curve.linf, curve.k, curve.c, curve.ts])
        assert score == pytest.approx(oracle(*table, best))
        assert score >= max(oracle(*table, replace(curve, t_anchor=i / 20)) for i in range(20))


def test_nhlca_follows_the_cohort_through_its_start():
    edges, times, counts = awkward_table(2)
    ours = SCORERS["nhlca"](edges, times, counts, ScoreOptions(start=(times[1], 12.0)))
    for curve in random_curves(2):
        best, score = ours.anchored([curve.linf, curve.k, curve.c, curve.ts])
        years = np.arange(1985, 2005)
        misses = np.abs(best.cohort_length(times[1], years + best.t_anchor) - 12)
        assert misses.min() < 1e-3
        assert score == pytest.approx(
            plain.nhlca(edges, times, counts, best, years[misses.argmin()])
        )
        assert ours.score(best) == pytest.approx(score)


def test_an_even_window_is_refused():
    with pytest.raises(FishcoreError, match="odd number"):
        ScoreOptions(moving_average=4)


def shrimp(year):
    lengths = load_sample("shrimp").lengths
    return lengths.select([i for i, day in enumerate(lengths.dates) if day.year == year])


def test_elefan_on_the_1974_shrimp_matches_tropfishr():
    elefan = scorer(shrimp(1974), "elefan")
    assert elefan.asp == pytest.approx(8.880808, rel=1e-6)
    assert elefan.score(GrowthCurve(227, 2.84, t_anchor=0.3)) == pytest.approx(0.1079387, rel=1e-6)
    assert elefan.score(GrowthCurve(205, 1.2, t_anchor=0.1)) == pytest.approx(0.05417396, rel=1e-6)


def test_slca_on_the_1974_shrimp_peaks_on_the_published_ridge():
    slca = scorer(shrimp(1974), "slca")
    surface = score_surface(slca, np.arange(200, 251), 12 * np.arange(0.1, 0.35, 0.002))
    recomputed, published = slca.scan([[213, 12 * 0.274, 0, 0], [227, 12 * 0.237, 0, 0]])
    assert recomputed == pytest.approx(surface.scores.max(), rel=1e-4)
    assert published == pytest.approx(surface.scores.max(), rel=0.01)


def best_k(name, method, started=True):
    """Galindo Cortes's trial: Linf 250, and K from 1 to 5 by 0.2."""
    lengths = scenario_lengths(name)
    start = (lengths.times[0], 45 if SCENARIOS[name].juveniles else 125) if started else None
    ours = scorer(lengths, method, ScoreOptions(start=start))
    return round(score_profile(ours, 250, np.linspace(1, 5, 21)).best_k, 1)


@pytest.mark.parametrize(
    ("name", "nslca", "nhlca"),
    [
        ("one_cohort", (2.2, 2.0), (2.6, 2.8)),
        ("two_cohorts", (2.2, 2.2), (2.6, 2.6)),
        ("three_cohorts", (2.4, 2.4), (2.6, 2.6)),
        ("no_juveniles", (2.4, 2.4), (None, 2.8)),
        ("no_adults", (2.0, 2.4), (2.6, 2.6)),
        ("middle_sizes", (2.0, 2.4), (None, 2.4)),
    ],
)
def test_the_simulation_table(name, nslca, nhlca):
    """Each pair is (published, recomputed independently). None was published from another start."""
    for found, (published, recomputed) in (
        (best_k(name, "nslca", started=False), nslca),
        (best_k(name, "nhlca"), nhlca),
    ):
        assert found == recomputed
        assert published is None or abs(found - published) < 0.41


@pytest.mark.parametrize("name", ["one_cohort", "two_cohorts", "three_cohorts"])
def test_elefan_is_within_one_step_of_the_published_k_without_selection(name):
    assert abs(best_k(name, "elefan") - 2.4) < 0.21


def test_elefan_runs_low_with_neither_juveniles_nor_adults_as_published():
    assert best_k("middle_sizes", "elefan") < 2.0


def test_profiles_are_diagnosed_by_their_outline():
    ks = np.geomspace(0.1, 6, 120)

    def peak(k, width=0.2):
        return np.exp(-0.5 * (np.log(ks / k) / width) ** 2)

    assert diagnose(ks, peak(1) + 0.5 * peak(0.3)).diagnosis == "clear"
    rivals = diagnose(ks, peak(2) + 0.96 * peak(0.4))
    assert (rivals.diagnosis, rivals.rival) == ("rivals", pytest.approx(0.4, rel=0.03))
    assert diagnose(ks, 1 + 0.05 * peak(1)).diagnosis == "flat"
    assert diagnose(ks, peak(0.8, 1.2)).diagnosis == "flat"
    assert diagnose(ks, 0 * ks).diagnosis == "flat"
    assert diagnose(ks, ks).diagnosis == diagnose(ks, 1 / ks).diagnosis == "edge"
