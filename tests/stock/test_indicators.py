import numpy as np
import pytest

from fishcore.core.lengths import LengthFrequency
from fishcore.stock.indicators import length_indicators
from tests.stock.steady import binned, follow


def test_a_table_worked_on_paper():
    lengths = LengthFrequency([30, 40, 50, 60, 70, 80], [10, 40, 30, 15, 5])
    result = length_indicators(lengths, linf=90, m_over_k=1.5, lm50=55)
    # Half the peak, 20, is a third of the way from 10 fish at 35 to 40 fish at 45.
    assert result.lc == pytest.approx(35 + 10 / 3)
    assert (result.lopt, result.l25, result.lmax5) == pytest.approx((60, 43.75, 75))
    assert result.lfm == pytest.approx(0.75 * result.lc + 0.25 * 90)
    assert result.mature_share == pytest.approx(0.15 + 0.20)
    assert result.optimal_share == pytest.approx(0.6 * 0.30 + 0.6 * 0.15)
    assert result.large_share == pytest.approx(0.4 * 0.15 + 0.05)
    assert result.mean_length == pytest.approx((10 / 6 * 39.1667 + 4800) / (10 / 6 + 90))
    assert [name for name, met in result.met.items() if met] == ["lmax5_over_linf", "mean_over_lfm"]


@pytest.mark.parametrize("m_over_k", [0.8, 1.5, 3.0])
def test_the_mean_length_is_as_expected_when_f_equals_m(m_over_k):
    m = 0.3 * m_over_k
    length, _, catch = follow(100, 0.3, m, lambda x: m * (x >= 40))
    lengths = binned(np.arange(0, 101, 2.0), length, catch)
    assert length_indicators(lengths, 100, m_over_k, 60).mean_over_lfm == pytest.approx(1, abs=0.01)


def test_one_class_is_enough():
    result = length_indicators(LengthFrequency([10, 12], [7]), 30, 1.5, 15)
    assert (result.lc, result.mean_length, result.mature_share) == pytest.approx((10, 11, 0))
