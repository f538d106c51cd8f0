import numpy as np
import pandas as pd
import pytest
from pytest import approx

from fishcore.biology import growth_plots
from fishcore.biology.back_calculation import BodyScale, back_calculate, fit_body_scale
from fishcore.biology.catch_rate import age_catch_curve, age_in_month
from fishcore.biology.length_at_age import fit_length_at_age
from fishcore.biology.marginal_increment import marginal_increment, relative_increment
from fishcore.biology.mark_ages import age_marks
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.notices import FishcoreError
from fishcore.io.paths import DATA_FOLDER
from fishcore.simulate.perch_biology import perch_fish, perch_scales

PERCH = GrowthCurve(681.28, 0.16818, -0.5708)
BODY = BodyScale(28.4, 1.285, 1.2205)
SCALES, TRUE_AGES = perch_scales()
MARKS = SCALES.filter(like="mark").to_numpy()


def test_perch_growth_and_its_standard_errors():
    table = pd.read_csv(DATA_FOLDER / "perch_length_at_age.csv")
    fit = fit_length_at_age(table.age_years, table.mean_length_mm, table.n, table.sd_mm)
    found = fit.curve.linf, fit.curve.k, fit.curve.t0
    assert found == approx((681.06, 0.16829, -0.5699), rel=1e-4)
    assert found == approx((681.28, 0.16818, -0.5708), rel=2e-3)
    assert fit.standard_errors == approx((29.513, 0.0126, 0.0515), rel=2e-3)
    assert fit.reliable


def test_growth_intervals_hold_the_truth_95_times_in_100():
    rng, ages, held = np.random.default_rng(0), np.repeat(np.arange(1, 11), 4), []
    for _ in range(300):
        fit = fit_length_at_age(ages, PERCH.length_at(ages) + rng.normal(0, 20, len(ages)))
        pairs = zip((PERCH.linf, PERCH.k, PERCH.t0), fit.intervals, strict=True)
        held.append([low < truth < high for truth, (low, high) in pairs])
    assert np.mean(held, axis=0) == approx(0.95, abs=0.03)


def test_young_fish_alone_give_an_unreliable_curve():
    ages = np.repeat([0.5, 1, 2, 3], 30)
    lengths = PERCH.length_at(ages) + np.random.default_rng(1).normal(0, 10, len(ages))
    assert not fit_length_at_age(ages, lengths).reliable


@pytest.mark.parametrize("lengths", [[10, 20, 30, 40], [40, 25, 18, 15], [9] * 4, [10, 15, 17]])
def test_lengths_without_a_curve_are_refused(lengths):
    with pytest.raises(FishcoreError):
        fit_length_at_age(np.arange(len(lengths)), lengths)


def test_straight_line_plots_recover_an_exact_curve():
    ages = np.arange(1, 6, 0.5)
    lengths = PERCH.length_at(ages)
    for plot in (growth_plots.ford_walford, growth_plots.chapman, growth_plots.gulland_holt):
        found = plot(ages, lengths)
        assert (found.linf, found.k) == approx((PERCH.linf, PERCH.k), rel=1e-3)
    assert growth_plots.bertalanffy_plot(ages, lengths, PERCH.linf).t0 == approx(PERCH.t0)
    with pytest.raises(FishcoreError, match="equal steps"):
        growth_plots.chapman([1, 2, 3, 5], lengths[:4])


def test_body_scale_curve_is_recovered():
    radii = np.linspace(20, 150, 30)
    found = fit_body_scale(BODY(radii), radii)
    assert (found.a, found.b, found.c) == approx((28.4, 1.285, 1.2205), rel=1e-4)


def test_each_fish_is_back_calculated_with_its_own_exponent():
    length = 28.4 + 1.285 * 100**1.25
    found = back_calculate(BODY, [length], [100], [[40, 100, np.nan]])
    assert found[0] == approx([28.4 + 1.285 * 40**1.25, length, np.nan], nan_ok=True)


def test_radii_near_one_give_the_same_lengths_as_magnified_ones():
    def lengths(scale):
        radii = SCALES.radius * scale
        body = fit_body_scale(SCALES.length_mm, radii)
        return back_calculate(body, SCALES.length_mm, radii, MARKS * scale)

    assert lengths(1 / 60) == approx(lengths(1), rel=0.01, nan_ok=True)


def test_modes_age_marks_better_than_counting_them():
    found, truth, seen = age_marks(MARKS), np.concatenate(TRUE_AGES), np.isfinite(MARKS)
    assert np.mean(np.cumsum(seen, axis=1)[seen] == truth) < 0.85
    assert np.mean(found.ages[seen] == truth) > 0.95
    assert np.mean(found.ages[seen][truth == 0] == 0) > 0.8
    gaps = np.array([max(ages) - np.count_nonzero(ages) for ages in TRUE_AGES])
    assert np.mean(found.missing_marks[gaps > 0] == gaps[gaps > 0]) > 0.8
    # The source's modes for ages 1 to 5.
    assert found.means[:5] == approx([43.91, 66.59, 83.69, 97.83, 108.93], rel=0.03)


def test_a_full_years_growth_is_an_increment_of_one():
    scale = GrowthCurve(147.48, 0.2369, -0.5051)
    radii = scale.length_at([1, 2, 3, 4])
    assert relative_increment(radii[1:], radii[:-1], scale) == approx(1)


def test_marginal_increment_tells_one_mark_a_year_from_two():
    months = np.resize(np.arange(1, 13), 240)
    noise = np.random.default_rng(0).normal(0, 0.1, 240)
    once = marginal_increment(months, (months - 7) % 12 / 12 + noise)
    assert once.yearly and once.mark_month == 7
    assert not marginal_increment(months, (months - 1) % 6 / 6 + noise).yearly
    assert not marginal_increment(months, 0.5 + noise).yearly
    with pytest.raises(FishcoreError, match="6 different months"):
        marginal_increment(months % 3 + 1, noise)


def test_perch_z_from_october_to_april():
    table = pd.read_csv(DATA_FOLDER / "perch_modes.csv")
    months = pd.to_datetime(table.month, format="%b").dt.month
    warm = (months >= 10) | (months <= 4)
    curve = age_catch_curve(age_in_month(table["mode"], months, 9)[warm], table.cpue[warm])
    assert curve.z == approx(0.836, abs=5e-4)
    assert curve.z == approx(0.844, rel=0.01)


def test_the_catch_curve_starts_at_the_peak_and_must_fall():
    ages = np.arange(1, 9)
    rates = np.exp(-0.5 * ages) * np.array([0.05, 0.4, 1, 1, 1, 1, 1, 1])
    assert age_catch_curve(ages, rates).z == approx(0.5)
    assert "age_catch_rate_young" in [n.code for n in age_catch_curve(ages, rates, (2, 8)).notices]
    with pytest.raises(FishcoreError, match="does not fall"):
        age_catch_curve(ages, rates, (1, 3))


def test_the_shipped_samples_are_the_simulators():
    for name, frame in (("fish", perch_fish()), ("scales", SCALES)):
        shipped = (DATA_FOLDER / f"simulated_perch_{name}.csv").read_text()
        assert shipped == frame.to_csv(index=False, lineterminator="\n")
