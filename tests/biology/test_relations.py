import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from pytest import approx
from statsmodels.stats.anova import anova_lm

from fishcore.biology.conversion import length_conversion
from fishcore.biology.egg_count import count_eggs, packing
from fishcore.biology.fecundity import fecundity_on_length, fecundity_on_weight
from fishcore.biology.relation import geometric_mean_interval
from fishcore.biology.weight import (
    compare_groups,
    fulton_condition,
    length_weight,
    relative_condition,
    weight_notices,
    weight_outliers,
)
from fishcore.core.notices import FishcoreError
from fishcore.simulate.perch_biology import perch_fish

FISH = perch_fish()


def inside(value, interval):
    return interval[0] < value < interval[1]


def test_simulated_perch_give_back_the_published_relations():
    found = []
    for fish in (perch_fish(seed=seed) for seed in range(60)):
        weight = length_weight(fish.length_mm, fish.weight_g)
        eggs = fecundity_on_weight(fish.weight_g, fish.eggs.astype(float))
        found.append((weight.a, weight.b, eggs.b, eggs(1000)))
    assert np.mean(found, axis=0) == approx([1.0005e-5, 3.02205, 84.6776, 100_190], rel=0.02)


@pytest.mark.parametrize("regression", ["ordinary", "geometric_mean"])
def test_points_on_the_published_curves_give_their_constants(regression):
    lengths = np.linspace(330, 520, 9)
    weights = 1.0005e-5 * lengths**3.02205
    fits = (
        length_weight(lengths, weights, regression),
        fecundity_on_weight(weights, 15513.82 + 84.6776 * weights, regression),
        fecundity_on_length(lengths, 5.15e-4 * lengths**3.1528, regression),
    )
    published = [1.0005e-5, 3.02205, 15513.82, 84.6776, 5.15e-4, 3.1528]
    assert [x for fit in fits for x in (fit.a, fit.b)] == approx(published)


def test_ordinary_regression_matches_statsmodels():
    peer = smf.ols("np.log(weight_g) ~ np.log(length_mm)", FISH).fit()
    fit = length_weight(FISH.length_mm, FISH.weight_g)
    limits = peer.conf_int().to_numpy()
    assert fit.a_interval == approx(np.exp(limits[0]))
    assert fit.b_interval == approx(limits[1])
    assert fit.slope_p_value(3) == approx(float(peer.t_test(([0, 1], 3)).pvalue))


def test_geometric_mean_limits_match_the_published_ones_for_26_females():
    assert geometric_mean_interval(84.6776, 0.9055, 26) == approx((74.4158, 96.3544), rel=1e-4)
    assert geometric_mean_interval(3.1528, 0.8087, 26) == approx((2.6249, 3.7869), rel=1e-4)


def test_geometric_mean_test_agrees_with_its_interval():
    fit = length_weight(FISH.length_mm, FISH.weight_g, "geometric_mean")
    assert [fit.slope_p_value(end) for end in fit.b_interval] == approx([0.05, 0.05])


def test_a_converted_length_comes_home():
    there = length_conversion(FISH.length_mm, FISH.standard_length_mm)
    back = length_conversion(FISH.standard_length_mm, FISH.length_mm)
    assert inside(0.85, there.b_interval)
    assert back(there(500)) == approx(500)


def test_groups_are_compared_as_by_statsmodels_ancova():
    fish = FISH.assign(weight_g=FISH.weight_g * np.where(FISH.sex == "F", 1.03, 1))
    models = [
        smf.ols(f"np.log(weight_g) ~ np.log(length_mm) {more}", fish).fit()
        for more in ("", "+ sex", "* sex")
    ]
    found = compare_groups(fish.length_mm, fish.weight_g, fish.sex)
    assert found.level_p == approx(anova_lm(*models[:2])["Pr(>F)"].iloc[1])
    assert found.slope_p == approx(anova_lm(*models[1:])["Pr(>F)"].iloc[1])


def test_small_groups_are_left_out_and_one_group_is_refused():
    groups = ["rare"] * 2 + list(FISH.site[2:])
    assert compare_groups(FISH.length_mm, FISH.weight_g, groups).left_out == ("rare",)
    with pytest.raises(FishcoreError, match="two groups"):
        compare_groups(FISH.length_mm, FISH.weight_g, ["one"] * len(FISH))


def test_condition():
    lengths = np.arange(10.0, 20)
    assert fulton_condition(20, 96) == approx(1.2)
    assert relative_condition(10, 11, length_weight(lengths, 0.01 * lengths**3)) == approx(1.1)


def test_typing_errors_and_wrong_units_are_noticed():
    weights = pd.Series(FISH.weight_g, dtype=float)
    weights[[3, 40, 41]] *= np.array([10, 0.1, np.nan])
    assert np.flatnonzero(weight_outliers(FISH.length_mm, weights)).tolist() == [3, 40]
    assert not weight_notices(length_weight(FISH.length_mm / 10, FISH.weight_g))
    (notice,) = weight_notices(length_weight(FISH.length_mm, FISH.weight_g))
    assert notice.code == "weight_check_units"


@pytest.mark.parametrize("lengths", [[10, 11, 12], [10] * 6])
def test_too_little_to_fit(lengths):
    with pytest.raises(FishcoreError):
        length_weight(lengths, np.arange(1, len(lengths) + 1))


def test_packing_follows_the_table_and_the_polynomial():
    assert packing(5.1) == approx(2 * 31 / (3 * 5.1**2 * 1.633), rel=1e-4)
    assert packing(3) == approx(2 * 10 / (3 * 9 * 1.633), rel=1e-4)
    # The source's other form of the same fit: the spheres in a double layer.
    for x in (11, 20, 61):
        spheres = 1.705110664 * x**2 + 2.88645911 * x - 74.8055601
        assert packing(x) == approx(2 * spheres / (3 * x**2 * 1.633), rel=1e-4)
    for x in (2, 61.1):
        with pytest.raises(FishcoreError, match="known only"):
            packing(x)


def test_egg_count():
    counted = {"per_cell": 5, "cells": 196, "total_volume": 80, "sample_volume": 2}
    same = count_eggs(**counted, egg_diameter=1, total_cylinder=20, sample_cylinder=20)
    assert same.eggs == approx(39_200)
    wider = count_eggs(**counted, egg_diameter=1, total_cylinder=40, sample_cylinder=20)
    assert wider.eggs == approx(39_200 * 0.706481 / 0.678680, rel=1e-5)
