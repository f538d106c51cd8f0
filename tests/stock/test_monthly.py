from datetime import date

import numpy as np
import pytest
from scipy.stats import f_oneway

from fishcore.assessment.model import load_sample
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.stock.anova import compare_years
from fishcore.stock.monthly import monthly_cohort_analysis

EDGES = np.arange(10, 71, 10)
CATCH = np.array([5, 30, 50, 25, 10, 4])
JANUARIES = (date(2020, 1, 15), date(2021, 1, 15))


def test_the_shrimp_in_january_1974():
    growth = GrowthCurve(227, 0.237 * 12)
    result = monthly_cohort_analysis(load_sample("shrimp").lengths, growth, 0.254 * 12, 0.8)
    rows, year = np.searchsorted(result.mids, [146, 156, 166]), result.years[1974]
    assert list(result.years) == [1974, 1975, 1976, 1978]
    assert year.f[rows, 0] / 12 == pytest.approx([0.19, 0.50, 0.96], abs=0.005)
    assert year.f[rows, 0] / 12 == pytest.approx([0.18, 0.47, 0.90], rel=0.07)
    assert year.exploitation[rows[-1], 0] == pytest.approx(0.78, abs=0.015)
    # The published numbers are raised by a factor that the source does not give.
    numbers = year.numbers[rows, 0]
    assert 679 * numbers / numbers[0] == pytest.approx([679, 514, 301], rel=0.01)


def test_a_year_three_times_as_rich_departs_in_numbers_and_not_in_f():
    days = (*JANUARIES, date(2020, 2, 1), date(2020, 2, 20), date(2020, 5, 1))
    counts = np.column_stack([CATCH, 3 * CATCH, CATCH / 2, CATCH / 2, [0, 0, 9, 0, 0, 0]])
    result = monthly_cohort_analysis(
        LengthFrequency(EDGES, counts, days), GrowthCurve(90, 0.3), 0.4
    )
    first, departure = result.years[2020].numbers, result.departure(2021)
    assert first[:, 1] == pytest.approx(first[:, 0])
    assert departure.numbers[:, 0] == pytest.approx(first[:, 0])
    assert departure.f[:-1, 0] == pytest.approx(0)
    assert np.isnan(result.average.f[-1]).all() and np.isnan(first[:, 2:]).all()
    assert [notice.code for notice in result.notices] == ["monthly_skipped"]


def test_one_month_makes_no_map():
    lengths = LengthFrequency(EDGES, np.column_stack([CATCH, CATCH]), JANUARIES)
    with pytest.raises(FishcoreError, match="different months"):
        monthly_cohort_analysis(lengths, GrowthCurve(90, 0.3), 0.4)


def test_the_analysis_of_variance_agrees_with_scipy():
    other = np.array([1, 12, 40, 33, 9, 2])
    lengths = LengthFrequency(EDGES, np.column_stack([CATCH, other]), JANUARIES)
    (january,) = compare_years(lengths)
    fish = f_oneway(np.repeat(lengths.mids, CATCH), np.repeat(lengths.mids, other))
    assert (january.length.ratio, january.length.p) == pytest.approx(tuple(fish))
    assert (january.frequency.ratio, january.frequency.p) == pytest.approx(f_oneway(CATCH, other))


def test_raised_numbers_do_not_make_a_difference_significant():
    counts = 1e6 * np.column_stack([CATCH, CATCH + 1])
    (january,) = compare_years(LengthFrequency(EDGES, counts, JANUARIES, are_counts=False))
    assert january.length.df == (1, 98)
    assert january.length.p > 0.5
