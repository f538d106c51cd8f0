from datetime import date
from itertools import pairwise

import numpy as np
import pytest

from fishcore.core.notices import FishcoreError
from fishcore.stock.grades import grades_to_lengths

WEIGHT = (5.14e-6 * 10**3.075, 3.075)
DAY = date(1974, 1, 15)


def test_animals_of_known_length_come_back():
    true = np.random.default_rng(0).normal(150, 15, 20_000)
    tails = 5.14e-6 * true**3.075 / 1.6
    limits = np.array([5.5, 10.5, 15.5, 20.5, 25.5, 30.5, 35.5, 42.5, 50.5, 65.5, 90.5, 150.5])
    kilograms = np.histogram(453.59237 / tails, limits, weights=tails / 1000)[0]
    names = [f"{low + 0.5:.0f}/{high - 0.5:.0f}" for low, high in pairwise(limits)]
    lengths = grades_to_lengths(names, kilograms, weight=WEIGHT, whole_weight=(1.6, 1)).lengths
    assert lengths.total == pytest.approx(20_000, rel=0.03)
    quartiles = [lengths.quantile(share) for share in (0.25, 0.5, 0.75)]
    assert quartiles == pytest.approx(np.percentile(true, [25, 50, 75]), abs=2)
    assert not lengths.are_counts


@pytest.mark.parametrize("width", [1, 5, 12])
def test_the_total_is_kept_at_any_class_width(width):
    result = grades_to_lengths(
        ["10-20", "20-30", "10-20"],
        [1, 2, 3],
        [DAY] * 3,
        weight=WEIGHT,
        count_per="kilogram",
        trips={DAY: 10},
        class_width=width,
        class_centre=190,
    )
    assert result.lengths.total == pytest.approx((4 * 15 + 2 * 25) / 10)
    assert 190 in result.lengths.mids
    assert result.longest[0] == pytest.approx(result.shortest[1])


@pytest.mark.parametrize(
    ("plain", "others"),
    [
        ("16/20", ["16-20", "16 – 20", "16 a 20", "20/16"]),
        ("<10", ["U10", "u/10", "U-10", "menos de 10"]),
        (">65", ["65+", "65 up", "65/over", "más de 65"]),
    ],
)
def test_grades_as_people_write_them(plain, others):
    result = grades_to_lengths([plain, *others], [1] * 5, weight=WEIGHT)
    assert len(result.weights) == 5 and np.ptp(result.weights) == 0


def test_doubtful_conversions_are_said():
    result = grades_to_lengths(
        ["<10", "16/20"], [1, 1], weight=WEIGHT, whole_weight=(0.9221, 1.534)
    )
    assert {"grades_open_ended", "grades_odd_whole_weight"} <= {n.code for n in result.notices}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"grades": ["jumbo"]}, "grade_unreadable"),
        ({"grades": ["0/0"]}, "grade_unreadable"),
        ({"kilograms": [-1]}, "grades_kilograms"),
        ({"weight": (1e-9, 0.01)}, "grades_conversion"),
        ({"class_width": 1e-6}, "grades_class_width"),
        ({"trips": {date(1975, 1, 15): 3}}, "grades_trips_missing"),
        ({"trips": {DAY: 3}, "dates": ()}, "grades_trips_undated"),
    ],
)
def test_refusals(changes, code):
    usual = {"grades": ["16/20"], "kilograms": [5], "dates": [DAY], "weight": WEIGHT}
    with pytest.raises(FishcoreError) as refusal:
        grades_to_lengths(**usual | changes)
    assert refusal.value.code == code
