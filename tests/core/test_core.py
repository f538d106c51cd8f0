import math
import threading
from datetime import date

import numpy as np
import pytest
from scipy.stats import linregress

from fishcore import FishcoreError, GrowthCurve, LengthFrequency, language
from fishcore.core import cache
from fishcore.core.dates import decimal_year, to_date
from fishcore.core.regression import fit_line
from fishcore.locale import number, percent


def test_decimal_years_start_at_new_year_and_know_leap_years():
    assert decimal_year(date(1976, 1, 1)) == 1976
    assert decimal_year(date(1976, 7, 2)) == 1976.5
    assert to_date(1976.5) == date(1976, 7, 2)


def test_growth_reaches_half_of_linf_at_ln_2_over_k():
    curve = GrowthCurve(80, 0.5, t0=-0.2)
    assert curve.length_at(math.log(2) / 0.5 - 0.2) == pytest.approx(40)
    assert curve.time_between(40, 60) == pytest.approx(math.log(2) / 0.5)
    assert np.isinf(curve.time_between([70, 90], [80, 95])).all()


def test_full_seasons_stop_growth_half_a_year_after_its_peak():
    curve = GrowthCurve(80, 0.5, c=1, ts=0.2)
    before, after = curve.cohort_length([2001.699, 2001.701], 2000.1)
    assert after - before == pytest.approx(0, abs=1e-6)


def test_phi_prime_is_for_centimetres():
    assert GrowthCurve(1000, 0.1).phi_prime("mm") == pytest.approx(3)


def test_regrouping_a_flat_sample_makes_no_peaks():
    flat = LengthFrequency(np.arange(21) * 3.0, np.full(20, 30))
    assert flat.regroup(np.arange(16) * 4.0).totals == pytest.approx(np.full(15, 40))


def test_raised_numbers_are_not_sample_sizes():
    raised = LengthFrequency([0, 1, 2], [9000, 1000], are_counts=False, measured=[80])
    assert raised.measured_counts.ravel() == pytest.approx([72, 8])


@pytest.mark.parametrize(
    ("edges", "counts", "code"),
    [
        ([-1, 0, 1], [1, 1], "lengths_edges"),
        ([0, 1, 2], [1, -1], "lengths_counts"),
        ([0, 1], [1, 1], "lengths_shape"),
    ],
)
def test_impossible_tables_are_refused(edges, counts, code):
    with pytest.raises(FishcoreError) as refusal:
        LengthFrequency(edges, counts)
    assert refusal.value.code == code


def test_line_matches_scipy():
    x, y = np.random.default_rng(0).normal(size=(2, 20))
    ours, theirs = fit_line(x, y), linregress(x, y)
    expected = (theirs.slope, theirs.stderr, theirs.rvalue**2)
    assert (ours.slope, ours.slope_se, ours.r2) == pytest.approx(expected)


def test_numbers_show_only_their_digits():
    assert [number(x) for x in (0.84351, 15653.2, math.nan)] == ["0.844", "15,653", "–"]
    assert [percent(0.004), percent(-0.216, signed=True)] == ["<1%", "−22%"]
    with language("es"):
        assert number(15653) == "15\u202f653"


def test_cache_computes_once_for_equal_content_even_when_asked_at_once():
    calls = []

    @cache.cached
    def total(lengths):
        calls.append(lengths)
        return lengths.total

    tables = [LengthFrequency([0, 1, 2], [3, 4]) for _ in range(8)]
    threads = [threading.Thread(target=total, args=[table]) for table in tables]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(calls) == 1
    assert total(LengthFrequency([0, 1, 2], [3, 5])) == 8


def test_cache_forgets_the_oldest_when_full(monkeypatch):
    small = type(cache._results)(30_000, 60, getsizeof=lambda entry: entry[1])
    monkeypatch.setattr(cache, "_results", small)
    zeros = cache.cached(lambda size: np.zeros(size))
    first = zeros(1000)
    assert zeros(1000) is first
    for size in range(1001, 1010):
        zeros(size)
    assert zeros(1000) is not first
