"""The measures of stock status against TropFishR and the LBSPR package."""

import numpy as np
import pandas as pd
import pytest

from fishcore.core.growth_curve import GrowthCurve
from fishcore.core.lengths import LengthFrequency
from fishcore.harvest.thompson_bell import thompson_bell
from fishcore.stock.cohort import cohort_analysis
from fishcore.stock.lbspr import lbspr
from fishcore.stock.recruitment import recruitment_pattern


@pytest.mark.parametrize("year", range(6))
def test_lbspr(reference, outside_lengths, year):
    peer = [fit for fit in reference("lbspr")["fits"] if fit["model"] == "GTG"][year]
    fit = lbspr(outside_lengths("lbspr_example_freq.csv").select([year]), 100, 1.5, 66, 70)
    assert fit.package_spr == pytest.approx(peer["SPR"], abs=0.003)
    assert fit.f_over_m.value == pytest.approx(peer["F_over_M"], abs=0.01)
    assert (fit.sl50.value, fit.sl95.value) == pytest.approx((peer["SL50"], peer["SL95"]), rel=0.01)
    error = np.ptp(fit.spr.interval) / 3.92 / np.sqrt(fit.dispersion)
    assert error == pytest.approx(np.sqrt(peer["variance_SL50_SL95_FM_SPR"][3]), rel=0.05)


@pytest.fixture(scope="module")
def hake(outside):
    return pd.read_csv(outside / "data" / "hake.csv")


def analyse(hake, method):
    lengths = LengthFrequency.from_mid_lengths(hake["mid_length"], hake["catch_thousands"])
    return cohort_analysis(lengths, GrowthCurve(130, 0.1), 0.28, method=method, winf=1e-5 * 130**3)


@pytest.mark.parametrize(("method", "case", "close"), [("jones", 2, 1e-5), ("vpa", 0, 5e-4)])
def test_cohort_analysis(reference, hake, method, case, close):
    peer, result = reference("cohort_analysis")["cases"][case], analyse(hake, method)
    assert result.f == pytest.approx(peer["F"], rel=close)
    assert 1000 * result.survivors == pytest.approx(peer["N_at_lower_limit"], rel=close)
    assert 1000 * result.mean_numbers == pytest.approx(peer["mean_N"], rel=close)
    # The peer weighs the plus group halfway to Linf, which few of its fish reach.
    assert result.biomass[:-1] == pytest.approx(peer["mean_biomass_t"][:-1], rel=close)


def test_thompson_bell(reference, hake):
    peer = reference("thompson_bell")["cases"][0]
    result = thompson_bell(analyse(hake, "vpa"), multipliers=peer["F_multiplier"][:11])
    weights = np.array(reference("cohort_analysis")["cases"][2]["mean_weight_kg"])
    value = result.catch @ (weights * hake["value_per_kg"])
    # Up to today's effort: the peer uses Jones's shortcut, whose error grows with F.
    assert result.catch.sum(axis=1) == pytest.approx(peer["catch"][:11], rel=0.02)
    assert result.catch @ weights == pytest.approx(peer["yield"][:11], rel=0.03)
    assert value == pytest.approx(peer["value"][:11], rel=0.04)
    assert result.mean_numbers @ weights == pytest.approx(peer["mean_biomass"][:11], rel=0.03)


def test_recruitment_is_the_mirror_of_the_peers_and_falls_on_the_true_date(
    reference, outside_lengths
):
    peer = reference("recruitment")["cases"][1]["percent_by_month"]
    pattern = recruitment_pattern(outside_lengths("lfq_synLFQ5.csv"), GrowthCurve(80, 0.5))
    assert set(np.argsort(pattern.shares)[-2:] + 1) == {3, 4}
    assert np.corrcoef(pattern.births, peer[::-1])[0, 1] > 0.99
