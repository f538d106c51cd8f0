"""Against Jiménez Badillo (1992), whose rates are per month, and against a known truth."""

import numpy as np
import pytest
from pytest import approx

from fishcore import FishcoreError, GrowthCurve, LengthFrequency, catch_curve
from fishcore.mortality.cumulative import beverton_holt, jones_van_zalinge
from fishcore.mortality.survival import fates
from fishcore.mortality.wetherall import wetherall


def test_charal_catch_curve(charal):
    curve = catch_curve(charal.lengths, charal.growth.curve, span=(5.5, 12.5))
    assert curve.z / 12 == approx(0.8384, abs=5e-5)
    assert curve.z / 12 == approx(0.83, abs=0.01)
    assert np.ptp(curve.z_interval) / 24 == approx(0.068, abs=5e-4)


def test_charal_automatic_range_falls_in_the_published_interval(charal):
    assert 0.75 < catch_curve(charal.lengths, charal.growth.curve).z / 12 < 0.92


def test_charal_jones_van_zalinge(charal):
    z = jones_van_zalinge(charal.lengths, charal.growth.curve, (4.5, 12)).value
    assert z / charal.growth.curve.k == approx(4.5136, abs=5e-5)
    assert z / 12 == approx(0.8084, abs=5e-5)
    assert z / 12 == approx(0.80, abs=0.01)


def test_charal_beverton_holt(charal):
    assert beverton_holt(charal.lengths, charal.growth.curve, 5.5).value / 12 == approx(
        0.8115, abs=5e-5
    )


def test_charal_wetherall_needs_its_weights(charal):
    fit = wetherall(charal.lengths, (5, 20))
    assert (fit.linf, fit.z_over_k) == approx((13.882, 4.3642), abs=5e-4)
    assert wetherall(charal.lengths, (5, 20), weighted=False).linf == approx(29.3, abs=0.05)


def steady_catch(z):
    """The exact catch of a steady stock with Linf 100 and K 0.3, caught from 20 cm."""
    edges = np.arange(20.0, 101)
    return LengthFrequency(edges, -np.diff(1e6 * (1 - edges / 100) ** (z / 0.3)))


@pytest.mark.parametrize("z", [0.4, 0.9, 2.0])
def test_every_method_recovers_a_known_z(z):
    lengths, growth = steady_catch(z), GrowthCurve(100, 0.3)
    assert catch_curve(lengths, growth).z == approx(z, rel=0.005)
    assert jones_van_zalinge(lengths, growth, (30, 80)).value == approx(z)
    assert beverton_holt(lengths, growth, 30).value == approx(z, rel=0.005)
    assert wetherall(lengths).linf == approx(100, rel=0.005)


@pytest.mark.parametrize(
    ("linf", "span", "code"),
    [
        (14.25, (6, 7), "too_few_points"),
        (14.25, (1.5, 4), "catch_curve_rises"),
        (3, None, "linf_below_catch"),
    ],
)
def test_catch_curve_says_why_it_cannot_run(charal, linf, span, code):
    with pytest.raises(FishcoreError) as refusal:
        catch_curve(charal.lengths, GrowthCurve(linf, 2), span)
    assert refusal.value.code == code


def test_charal_survival_is_monthly():
    month = fates([0, 1 / 12], m=0.42 * 12, f=0.38 * 12)
    assert month.alive[-1] == approx(0.45, abs=0.005)
    assert month.caught[-1] == approx(0.38 / 0.8 * (1 - np.exp(-0.8)))
    assert month.died[-1] == approx(0.42 / 0.8 * (1 - np.exp(-0.8)))
