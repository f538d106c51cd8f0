"""ELEFAN against TropFishR, and SLCA against fishmethods."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

from fishcore.core.growth_curve import GrowthCurve
from fishcore.growth import fit_growth
from fishcore.growth.profiles import score_surface
from fishcore.growth.scores import SCORERS, ScoreOptions, restructure, scorer


@pytest.fixture(scope="module")
def load(outside_lengths):
    return cache(outside_lengths)


def test_restructuring(reference, load):
    for case in reference("elefan_restructure")["cases"]:
        lengths, options = load(case["data"]), ScoreOptions(case["MA"], case["addl_sqrt"])
        if not case["addl_sqrt"]:
            assert scorer(lengths, "elefan", options).asp == pytest.approx(case["ASP"], rel=1e-5)
        if (table := case.get("rcounts_rows_length_cols_date")) is None:
            continue
        ours, theirs = restructure(lengths.counts, case["MA"], case["addl_sqrt"]), np.array(table)
        # TropFishR's square root reads the wrong counts in a sample whose first class is empty.
        sound = (lengths.counts[0] > 0) | (not case["addl_sqrt"])
        assert ours[:, sound] == pytest.approx(theirs[:, sound], abs=1e-4)


@pytest.mark.parametrize(("name", "asp"), [("alba", 5.535), ("shiner_perch_sfbay", 54.37)])
def test_the_square_root_option_reads_the_right_counts(load, name, asp):
    elefan = scorer(load(f"lfq_{name}.csv"), "elefan", ScoreOptions(square_root=True))
    assert elefan.asp == pytest.approx(asp, rel=2e-4)


def test_scores_of_given_curves(reference, load):
    cases = [case for case in reference("elefan_scores")["cases"] if not case["addl_sqrt"]]
    assert len(cases) == 75
    for case in cases:
        options = ScoreOptions(case["MA"], False, case["flagging_out"], case["agemax_given"])
        curve = GrowthCurve(case["Linf"], case["K"], 0, case["t_anchor"], case["C"], case["ts"])
        found = scorer(load(case["data"]), "elefan", options).score(curve)
        assert found == pytest.approx(case["Rn"], rel=1e-5)


@pytest.mark.parametrize("name", ["alba", "synLFQ4"])
def test_no_cell_of_the_surface_is_under_tropfishrs(reference, load, name):
    """Its "cross" method tries one of our 100 anchors in each cell."""
    search = reference("elefan_search")["searches"][f"ELEFAN_RSA_{name}_cross"]
    given = search["settings"]
    elefan = scorer(load(given["data"]), "elefan", ScoreOptions(given["MA"]))
    grid = (np.linspace(*given[key], 30) for key in ("Linf_range", "K_range"))
    ours = score_surface(elefan, *grid).scores
    assert (ours >= np.array(search["Rn_surface_rows_K_cols_Linf"], dtype=float) - 6e-4).all()
    assert ours.max() >= search["own_scan_of_100_t_anchor_values"]["best_Rn"] - 1e-6


@pytest.mark.parametrize("seasonal", [False, True])
@pytest.mark.parametrize("name", ["alba", "synLFQ4"])
def test_searches_score_at_least_as_high_as_tropfishrs(load, name, seasonal):
    window, linf_range, k_range, theirs = {
        "alba": (7, (8, 16), (0.1, 4), (0.6937, 0.7477)),
        "synLFQ4": (11, (70, 110), (0.1, 1), (0.380, 0.52)),
    }[name]
    ranges = {"linf_range": linf_range, "k_range": k_range}
    lengths = load(f"lfq_{name}.csv")
    fit = fit_growth(lengths, "elefan", seasonal=seasonal, moving_average=window, **ranges)
    assert fit.score >= theirs[seasonal]


def test_elefans_false_curve_for_a_seasonal_stock_is_not_called_reliable(load):
    ranges = {"linf_range": (70, 110), "k_range": (0.1, 1)}
    fit = fit_growth(load("lfq_synLFQ4.csv"), "elefan", moving_average=11, bootstrap=20, **ranges)
    assert fit.curve.k < 0.3 and not fit.reliable


@pytest.mark.parametrize(
    "grid", ["rounding_switched_off", "grid_50x50_rounding_off", "alba_rounding_off"]
)
def test_slca_surfaces_and_anchors(reference, load, outside, grid):
    theirs = reference("slca")[grid]
    if grid.startswith("alba"):
        slca = scorer(load("lfq_alba.csv"), "slca")
    else:
        rays = pd.read_csv(outside / "data" / "shepherd_raja_clavata.csv", index_col=0)
        edges = np.r_[rays.index, rays.index[-1] + 3]
        slca = SCORERS["slca"](edges, reference("slca")["year_fractions"], rays)
    ours = score_surface(slca, theirs["Linf"], theirs["K"]).scores.T
    assert ours == pytest.approx(np.array(theirs["S_rows_Linf_cols_K"]), abs=5e-3)
    best = theirs["best"]
    curve, score = slca.anchored([best["Linf"], best["K"], 0, 0])
    assert (curve.t_anchor, score) == pytest.approx((best["t0"], best["S"]), rel=1e-4)
