from pytest import approx

from fishcore import GrowthCurve
from fishcore.mortality import natural


def test_pauly_converts_to_centimetres_and_takes_years():
    """The charal study fed it a monthly K, and got 0.50."""
    assert natural.pauly(GrowthCurve(14.25, 0.1791 * 12), "cm", 19) == approx(3.03, abs=0.005)
    assert natural.pauly(GrowthCurve(142.5, 0.1791 * 12), "mm", 19) == approx(3.03, abs=0.005)


def test_rikhter_efanov_takes_years():
    assert natural.rikhter_efanov(4.65 / 12) == approx(2.86, abs=0.005)


def test_then_and_hamel_cope_give_their_published_constants():
    unit_fish = GrowthCurve(10, 1)
    assert natural.then_growth(unit_fish, "mm") == approx(4.118)
    assert natural.then_age(10) == approx(4.899 / 10**0.916)
    assert (natural.hamel_cope_k(unit_fish), natural.hamel_cope_age(10)) == approx((1.55, 0.54))
