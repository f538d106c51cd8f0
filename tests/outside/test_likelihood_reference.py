"""The likelihood method on another simulator's stocks and on real clams."""

import pytest

from fishcore.growth.likelihood import fit_likelihood


@pytest.mark.parametrize(("name", "c"), [("synLFQ4", 0.75), ("synLFQ5", 0)])
def test_fishdynr_stocks(outside_lengths, name, c):
    fit = fit_likelihood(outside_lengths(f"lfq_{name}.csv"))
    assert fit.curve.linf == pytest.approx(80, rel=0.05)
    assert fit.curve.k == pytest.approx(0.5, rel=0.1)
    assert (fit.curve.c, fit.curve.t_anchor) == pytest.approx((c, 0.25), abs=0.05)
    assert fit.z.value == pytest.approx(1.0, rel=0.1)
    assert fit.reliable


def test_the_clam_has_rival_curves(outside_lengths):
    fit = fit_likelihood(outside_lengths("lfq_alba.csv", "mm"))
    assert 1.5 < fit.curve.k < 4.2
    assert "likelihood_rivals" in {notice.code for notice in fit.notices}
