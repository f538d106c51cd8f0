import numpy as np
import pytest
from pytest import approx
from scipy.stats import binomtest

from fishcore.biology.maturity import maturity_ogive
from fishcore.biology.sex_ratio import sex_ratio
from fishcore.core.notices import FishcoreError


def published(length):
    return 1 / (1 + 16902.3 * np.exp(-0.0278135 * length))


def test_the_published_ogive_gives_350_mm():
    classes = np.arange(200, 501, 20)
    mature = np.arange(2000) < np.round(2000 * published(classes))[:, None]
    ogive = maturity_ogive(np.repeat(classes, 2000), mature.ravel())
    assert ogive.l50 == approx(350, abs=0.2)
    assert ogive.slope == approx(0.0278135, rel=2e-3)
    assert published(ogive.l95) == approx(0.95, abs=5e-4)


def test_intervals_hold_the_truth_95_times_in_100():
    rng, held = np.random.default_rng(0), []
    for _ in range(300):
        lengths = rng.uniform(200, 520, 120)
        ogive = maturity_ogive(lengths, rng.random(120) < published(lengths))
        pairs = (350.0, ogive.l50_interval), (455.9, ogive.l95_interval)
        held.append([low < truth < high for truth, (low, high) in pairs])
    assert np.mean(held, axis=0) == approx(0.95, abs=0.03)


@pytest.mark.parametrize(
    ("mature", "code"),
    [
        ([1] * 8, "maturity_one_kind"),
        ([0, 0, 0, 0, 1, 1, 1, 1], "maturity_no_overlap"),
        ([1, 1, 1, 0, 1, 0, 0, 0], "maturity_not_rising"),
        ([0, 1, 0, 1, 0, 1, 0, 1], "maturity_not_rising"),
    ],
)
def test_data_without_an_ogive_are_refused(mature, code):
    with pytest.raises(FishcoreError) as refusal:
        maturity_ogive(np.arange(10, 18), mature)
    assert refusal.value.code == code


def test_sex_ratio_matches_scipy():
    # The source's 3,611 fish, 46.7% of them female.
    found = sex_ratio(np.resize([20, 30, 40], 3611), np.arange(3611) < 1686)
    peer = binomtest(1686, 3611)
    assert found.share == approx(0.467, abs=5e-4)
    assert found.even_p == approx(peer.pvalue)
    assert found.interval == approx(tuple(peer.proportion_ci(method="wilson")))
    assert found.trend_p > 0.9


def test_females_that_grow_larger_show_as_a_trend():
    female = np.concatenate([np.arange(50) < count for count in (15, 25, 40)])
    found = sex_ratio(np.repeat([12, 22, 32], 50), female, width=10)
    assert found.by_length.lengths.tolist() == [15, 25, 35]
    assert found.by_length.share == approx([0.3, 0.5, 0.8])
    assert found.trend > 0 and found.trend_p < 0.001
