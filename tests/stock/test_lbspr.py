from dataclasses import replace

import numpy as np
import pytest

from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.stock.lbspr import lbspr
from tests.stock.steady import varied_stock

BIOLOGY = (100, 1.5, 66, 70)


def codes(fit):
    return {notice.code for notice in fit.notices}


@pytest.mark.parametrize("f_over_m", [0.2, 1.0, 3.0])
@pytest.mark.parametrize("width", [0.25, 2.0, 5.0])
def test_recovers_a_stock_followed_by_age(f_over_m, width):
    lengths, spr = varied_stock(f_over_m, width)
    fit = lbspr(lengths, *BIOLOGY)
    assert fit.spr.value == pytest.approx(spr, abs=0.01)
    assert fit.f_over_m.value == pytest.approx(f_over_m, rel=0.08)
    assert (fit.sl50.value, fit.sl95.value) == pytest.approx((50, 65), abs=1)
    assert fit.reliable


def test_the_package_figure_is_too_high_where_classes_are_wide():
    lengths, spr = varied_stock(1.0, width=5.0)
    assert lbspr(lengths, *BIOLOGY).package_spr > spr + 0.03


def test_intervals_hold_the_truth_about_95_times_in_100():
    lengths, spr = varied_stock(1.0, width=4.0)
    draws = np.random.default_rng(1).multinomial(600, lengths.totals / lengths.total, 100)
    ranges = np.array([lbspr(replace(lengths, counts=n), *BIOLOGY).spr.interval for n in draws])
    assert np.sum((ranges[:, 0] < spr) & (spr < ranges[:, 1])) >= 90
    assert np.median(np.diff(ranges)) < 0.2


def test_intervals_follow_the_fish_measured_and_not_the_raised_numbers():
    lengths, _ = varied_stock(1.0, fish=400)
    raised = replace(lengths, counts=lengths.counts * 1e6, are_counts=False, measured=400)
    expected = lbspr(lengths, *BIOLOGY).spr.interval
    assert lbspr(raised, *BIOLOGY).spr.interval == pytest.approx(expected, abs=1e-3)


def test_a_table_cut_to_the_classes_with_fish_and_in_mm_gives_the_same():
    lengths, _ = varied_stock(2.0)
    whole = replace(lengths, counts=np.round(lengths.counts))
    first, last = np.flatnonzero(whole.totals)[[0, -1]]
    cut = LengthFrequency(10 * whole.edges[first : last + 2], whole.totals[first : last + 1])
    expected = lbspr(whole, *BIOLOGY).spr.value
    assert lbspr(cut, 1000, 1.5, 660, 700).spr.value == pytest.approx(expected, abs=1e-4)


def test_failed_assumptions_are_said():
    lengths, _ = varied_stock(0.3)
    assert {"lbspr_beyond_linf", "lbspr_no_fishing"} <= codes(lbspr(lengths, 78, 1.5, 60, 66))
    assert codes(lbspr(varied_stock(1.0, fish=40)[0], *BIOLOGY)) == {"lbspr_few_fish"}
    pulse = lengths.totals + 400 * np.exp(-(((lengths.mids - 20) / 3) ** 2))
    assert "lbspr_poor_fit" in codes(lbspr(replace(lengths, counts=pulse), *BIOLOGY))
    assert "lbspr_extreme" in codes(lbspr(lengths, 400, 1.0, 66, 70))


@pytest.mark.parametrize(
    ("biology", "code"),
    [
        ((100, 0, 66, 70), "lbspr_inputs"),
        ((100, 1.5, 66, 66), "lbspr_inputs"),
        ((100, 1.5, 101, 110), "lbspr_maturity_above_linf"),
        ((10, 1.5, 6, 7), "stock_linf_too_small"),
    ],
)
def test_refuses_impossible_biology(biology, code):
    with pytest.raises(FishcoreError) as refusal:
        lbspr(varied_stock(1.0)[0], *biology)
    assert refusal.value.code == code


def test_refuses_a_handful_of_classes():
    with pytest.raises(FishcoreError, match="at least 5"):
        lbspr(LengthFrequency([40, 50, 60, 70], [5, 9, 2]), *BIOLOGY)
