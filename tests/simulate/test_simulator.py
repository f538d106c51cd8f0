import csv
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad

from fishcore.core.notices import FishcoreError
from fishcore.io.paths import DATA_FOLDER
from fishcore.simulate import (
    SCENARIOS,
    Sampling,
    Stock,
    example_simulation,
    scenario_lengths,
    simulate_stock,
)

# Identical fish and knife edges, for which there are closed forms.
PLAIN = Stock(
    50, 0.5, 0.75, 0.6, 20, 20.5, 30, 30.5, linf_cv=0, k_cv=0, spawning_sd=0, recruitment_sd=0
)
ALL_YEAR = replace(PLAIN, spawning_sd=0.5)


def fish(stock, seed=0, **plan):
    return simulate_stock(stock, Sampling(**plan), seed).lengths


def test_the_shipped_sample_is_what_the_simulator_gives():
    lengths = example_simulation().lengths
    with (DATA_FOLDER / "simulated_lengths.csv").open() as file:
        rows = [(row["date"], float(row["length_cm"])) for row in csv.DictReader(file)]
    drawn = zip(lengths.dates, lengths.raw, strict=True)
    assert rows == [(day.isoformat(), length) for day, sample in drawn for length in sample]


def test_mean_length_is_beverton_and_holts():
    lengths = fish(ALL_YEAR, fish=5000, precision=0.001)
    expected = (PLAIN.k * PLAIN.linf + PLAIN.z * 20) / (PLAIN.z + PLAIN.k)
    assert np.concatenate(lengths.raw).mean() == pytest.approx(expected, rel=0.005)


def test_spr_is_the_ratio_of_the_two_integrals():
    capture, mature = PLAIN.growth.age_at([20, 30])

    def spawners(f):
        def weight(age):
            return PLAIN.growth.length_at(age) ** 3 * np.exp(-PLAIN.m * age - f * (age - capture))

        return quad(weight, mature, 60)[0]

    assert simulate_stock(PLAIN).spr == pytest.approx(spawners(PLAIN.f) / spawners(0), abs=0.005)
    assert simulate_stock(replace(PLAIN, f=0)).spr == 1


def test_identical_fish_lie_on_the_seasonal_curves_of_both_cohorts():
    stock = replace(PLAIN, c=0.8, ts=0.3, second_cohort=0.4, second_cohort_lag=0.4)
    lengths = fish(stock, precision=0.001)
    for time, sample in zip(lengths.times, lengths.raw, strict=True):
        births = np.arange(2005, 2024)[:, None] + [0.25, 0.65]
        gaps = np.abs(stock.growth.cohort_length(time, births) - sample[:, None, None]).min(axis=1)
        assert gaps.min(axis=1).max() < 0.002
        assert set(gaps.argmin(axis=1)) == {0, 1}


def test_a_dome_spares_large_fish():
    rising, dome = simulate_stock(ALL_YEAR), simulate_stock(replace(ALL_YEAR, dome_l50=30))
    assert dome.lengths.quantile(0.95) < rising.lengths.quantile(0.95) - 3
    assert dome.spr > rising.spr + 0.1


def test_schools_add_noise_but_no_bias():
    random, patchy = (
        np.array([sample.mean() for sample in fish(ALL_YEAR, samples=60, schooling=share).raw])
        for share in (0, 0.3)
    )
    assert patchy.std() > 2 * random.std()
    assert abs(patchy.mean() - random.mean()) < 3 * patchy.std() / np.sqrt(60)


def test_uneven_sampling_misses_months_and_counts_every_fish():
    lengths = fish(ALL_YEAR, missed=0.25, size_cv=0.5, date_jitter=10)
    assert len({day.month for day in lengths.dates}) == lengths.n_samples == 9
    assert lengths.sample_sizes.std() > 40
    for sample, counts in zip(lengths.raw, lengths.counts.T, strict=True):
        assert np.array_equal(np.histogram(sample, lengths.edges - 1e-6)[0], counts)


def test_the_seed_decides_the_sample():
    first, again, other = (fish(ALL_YEAR, seed).raw[0] for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


@pytest.mark.parametrize("change", [{"k": 0}, {"l50": 60}, {"l95": 10}, {"f": float("nan")}])
def test_an_impossible_stock_is_refused(change):
    with pytest.raises(FishcoreError, match=r"Enter|Raise"):
        replace(PLAIN, **change)


def test_the_scenarios_follow_their_source():
    one, three = scenario_lengths("one_cohort"), scenario_lengths("three_cohorts")
    assert one.mids[one.counts[:, 0].argmax()] == 45
    assert one.counts[:, 3].sum() == pytest.approx(100 * 0.9**3, rel=1e-3)
    assert three.counts[:, 6].sum() == pytest.approx(100 * 0.9**6 + 70 * 0.9**3 + 70, rel=1e-3)
    assert [scenario_lengths(name).n_samples for name in SCENARIOS] == [24, 24, 24, 22, 24, 22]
    kept = scenario_lengths("middle_sizes").counts[:, 8] / three.counts[:, 10]
    assert kept[np.isin(three.mids, (120, 220))] == pytest.approx(0.5, abs=1e-3)
