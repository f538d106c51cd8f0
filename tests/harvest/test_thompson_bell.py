import numpy as np
import pytest

from fishcore.core.growth_curve import GrowthCurve
from fishcore.harvest.prices import price_at
from fishcore.harvest.thompson_bell import thompson_bell
from fishcore.stock.cohort import cohort_analysis
from tests.stock.steady import binned, follow

PRICES = ((0, 1.0), (51, 4.0), (85, 9.0))


def stock(times):
    return follow(100, 0.3, 0.4, lambda x: times * np.where(x < 30, 0.1, 1.2))


@pytest.fixture(scope="module")
def cohort():
    length, _, catch = stock(1)
    lengths = binned(np.arange(0, 101, 2.0), length, catch)
    return cohort_analysis(lengths, GrowthCurve(100, 0.3), 0.4, 0.75, method="vpa", winf=100**3)


@pytest.mark.parametrize("times", [0, 0.3, 1, 3])
def test_agrees_with_a_stock_followed_by_age(cohort, times):
    length, lived, catch = stock(times)
    price = np.select([length >= 85, length >= 51], [9, 4], 1)
    result = thompson_bell(cohort, PRICES, [times])
    assert result.yield_[0] == pytest.approx(np.sum(catch * length**3), rel=0.01)
    assert result.value[0] == pytest.approx(np.sum(catch * length**3 * price), rel=0.02)
    assert result.biomass[0] == pytest.approx(np.sum(lived * length**3), rel=0.01)


def test_todays_effort_gives_back_todays_catch(cohort):
    assert thompson_bell(cohort, multipliers=[1]).catch[0] == pytest.approx(cohort.catch)


def test_dear_large_fish_call_for_less_effort(cohort):
    result = thompson_bell(cohort, PRICES)
    assert result.best_for_value < result.best_for_yield < 1
    assert thompson_bell(cohort, multipliers=[0, 0.05, 0.1]).best_for_yield is None


def test_a_price_holds_from_its_length_to_the_next():
    assert price_at([(20, 5), (10, 2)], [9, 10, 19.9, 20, 99]).tolist() == [0, 2, 2, 5, 5]
    assert price_at((), [3, 30]).tolist() == [1, 1]
