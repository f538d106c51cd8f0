from dataclasses import replace

import numpy as np
import pytest

from fishcore.assessment.model import load_sample
from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.stock.cohort import cohort_analysis
from tests.stock.steady import binned, follow

CHARAL = GrowthCurve(14.25, 0.1791 * 12)
GROWTH = GrowthCurve(100, 0.3)


def test_the_charal_gives_its_published_table():
    lengths = load_sample("charal").lengths
    # The published table has 21 fish above 12.5 cm, one fewer than its annex.
    published = replace(lengths, counts=np.r_[lengths.totals[:-1], 0])
    result = cohort_analysis(published, CHARAL, 0.42 * 12, 0.475)
    rows = np.searchsorted(result.lower, [1.5, 4.0, 7.0, 12.5])
    assert result.survivors[rows] == pytest.approx([55777.81, 30876.66, 7672.31, 44.21], rel=1e-4)
    assert result.f[rows] / 12 == pytest.approx([0.0019, 0.2123, 0.5372, 0.38], abs=1e-4)
    assert 12 * result.mean_numbers[rows] == pytest.approx([11890, 7907.7, 2555.9, 55.26], rel=1e-4)
    assert result.natural_deaths[rows] == pytest.approx([4994, 3321, 1073, 23], abs=0.6)


def steady_catch(width):
    length, lived, catch = follow(100, 0.3, 0.4, lambda x: np.where(x < 40, 0.2, 1.6))
    return binned(np.arange(0, 101, width), length, 1e6 * catch), 1e6 * np.sum(lived * length**3)


def test_the_exact_vpa_recovers_f_and_recruits_where_jones_falls_short():
    lengths, _ = steady_catch(20.0)
    exact, jones = (cohort_analysis(lengths, GROWTH, 0.4, 0.8, method=x) for x in ("vpa", "jones"))
    assert exact.f == pytest.approx([0.2, 0.2, 1.6, 1.6, 1.6], rel=0.01)
    assert exact.survivors[0] == pytest.approx(1e6, rel=0.002)
    assert jones.f[3] < 0.8 * 1.6


def test_biomass_is_right_even_with_a_wide_plus_group():
    lengths, biomass = steady_catch(2.0)
    result = cohort_analysis(lengths, GROWTH, 0.4, 0.8, method="vpa", plus_length=44, winf=100**3)
    assert result.biomass.sum() == pytest.approx(biomass, rel=0.01)
    assert "cohort_large_plus_group" in {notice.code for notice in result.notices}


@pytest.mark.parametrize("method", ["jones", "vpa"])
def test_gaps_and_extreme_catches_balance(method):
    lengths = LengthFrequency(np.arange(10, 91, 10), [0, 1e-6, 1e9, 0, 3, 0, 1, 0])
    result = cohort_analysis(lengths, GROWTH, 0.4, 0.99, method=method)
    assert result.lower.tolist() == [20, 30, 40, 50, 60, 70]
    assert result.f[[2, 4]].tolist() == [0, 0]
    assert result.catch.sum() + result.natural_deaths.sum() == pytest.approx(result.survivors[0])


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"terminal_exploitation": 1}, "cohort_inputs"),
        ({"plus_length": 10}, "cohort_few_classes"),
        ({"m": 400}, "cohort_m_too_high"),
        ({"growth": GrowthCurve(10, 0.3)}, "stock_linf_too_small"),
    ],
)
def test_refusals(changes, code):
    with pytest.raises(FishcoreError) as refusal:
        cohort_analysis(steady_catch(10.0)[0], **{"growth": GROWTH, "m": 0.4, **changes})
    assert refusal.value.code == code
