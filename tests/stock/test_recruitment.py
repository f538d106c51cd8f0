from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.simulate import Sampling, Stock, simulate_stock
from fishcore.stock.recruitment import recruitment_pattern
from tests.stock.steady import binned, follow


def born_in(month, c=0.0):
    peak = (month - 0.5) / 12
    stock = Stock(40, 0.9, 1.2, 0.8, 6, 9, 22, 26, spawning_peak=peak, spawning_sd=0.04, c=c)
    stock = replace(stock, linf_cv=0.03, k_cv=0.03)
    return simulate_stock(stock, Sampling(fish=400, class_width=0.5), seed=3).lengths, stock.growth


@pytest.mark.parametrize(("month", "c"), [(2, 0), (4, 0), (11, 0), (4, 0.8), (9, 0.8)])
def test_finds_the_known_month_of_birth(month, c):
    pattern = recruitment_pattern(*born_in(month, c))
    assert pattern.peak_month == month
    assert pattern.has_season and not pattern.notices
    assert (pattern.shares.sum(), pattern.shares.min()) == pytest.approx((1, 0))


def test_a_negative_t0_puts_birth_after_length_zero():
    lengths, growth = born_in(4)
    assert recruitment_pattern(lengths, replace(growth, t0=-2 / 12)).peak_month == 6


def test_one_large_sample_makes_no_season_where_there_is_none():
    length, _, catch = follow(40, 2.0, 3.0, lambda x: 3.0 * (x > 15))
    one = binned(np.arange(41.0), length, 1000 * catch)
    days = tuple(date(2020, month, 15) for month in range(1, 13))
    year = LengthFrequency(one.edges, one.counts * np.r_[30, np.ones(11)], days)
    assert not recruitment_pattern(year, GrowthCurve(40, 2.0)).has_season
    alone = recruitment_pattern(year.select([0]), GrowthCurve(40, 2.0))
    assert [notice.code for notice in alone.notices] == ["recruitment_few_months"]
