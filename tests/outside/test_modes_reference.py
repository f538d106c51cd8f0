"""Against multimode, TropFishR and mixdist."""

import numpy as np
import pandas as pd
import pytest

from fishcore.modes import (
    Component,
    Histogram,
    bhattacharya,
    fit_mixture,
    rule_of_thumb,
    sheather_jones,
    silverman_test,
)


@pytest.mark.parametrize("index", range(6))
def test_silverman(outside, reference, index):
    case = reference("silverman")["cases"][index]
    sample = Histogram.from_values(pd.read_csv(outside / "data" / case["data"]).iloc[:, 0])
    rows = silverman_test(sample, max_modes=len(case["k"]), resamples=2000).rows
    found = [row.critical_bandwidth for row in rows]
    assert found == pytest.approx(case["critical_bandwidth"], rel=0.006)
    # R divides the interquartile range by 1.34, not 1.349.
    assert rule_of_thumb(sample) == pytest.approx(case["bandwidth_Silverman_rule"], rel=0.007)
    assert sheather_jones(sample) == pytest.approx(case["bandwidth_Sheather_Jones"], rel=0.01)
    if expected := case.get("p_variance_corrected_own_calculation"):
        # Two runs of 2,000 resamples differ with a standard error of up to 0.016.
        assert [row.p for row in rows] == pytest.approx(expected, abs=0.04)


def test_the_stamps_have_seven_modes(outside):
    test = silverman_test(Histogram.from_values(pd.read_csv(outside / "data/stamps.csv")["value"]))
    assert test.modes == 7
    assert test.bandwidth == pytest.approx((0.00148362 + 0.00241228) / 2, rel=0.003)


def test_bhattacharya(outside_lengths, reference):
    case, lengths = reference("bhattacharya"), outside_lengths("lfq_synLFQ1.csv")
    spans = [tuple(lengths.lower[np.array(rows) - 1]) for rows in case["rows_1based_inclusive"]]
    found, peer = bhattacharya(Histogram.from_classes(lengths), spans), case["by_seed"][0]
    first = found.components[0]
    assert (first.mean, first.sd) == pytest.approx((peer["mean"][0], peer["sd"][0]), abs=1e-3)
    # Later groups depend on how the earlier ones were subtracted, which the peer does at random.
    assert [group.mean for group in found.components] == pytest.approx(peer["mean"], rel=0.01)


@pytest.mark.parametrize("index", [0, 2, 3])
def test_normal_mixtures(outside, reference, index):
    case = reference("mixtures")["cases"][index]
    upper, counts = pd.read_csv(outside / "data" / case["data"]).to_numpy().T
    width, start, peer = upper[1] - upper[0], case["start"], case["fit"]
    sample = Histogram(np.r_[upper[0] - width, upper[:-1], upper[-2] + width], counts)
    columns = start["mu"], start["sigma"], sample.n * np.array(start["pi"])
    groups = [Component(*row) for row in zip(*columns, strict=True)]
    spread = "equal" if case["sd_constraint"] == "equal sd" else "constant_cv"
    fit = fit_mixture(sample, groups, groups=len(groups), spread=spread)
    mean, sd, n, mean_se, sd_se, share_se = np.array(
        [[*vars(g).values()] for g in fit.components]
    ).T
    assert np.r_[mean, sd] == pytest.approx(peer["mu"] + peer["sigma"], rel=1e-4)
    assert n / sample.n == pytest.approx(peer["pi"], abs=1e-4)
    errors = [*case["se"]["mu"], *case["se"]["pi"], case["se"]["sigma"][0]]
    assert np.r_[mean_se, share_se, sd_se[0]] == pytest.approx(errors, rel=0.005)
    assert (fit.deviance, fit.df) == pytest.approx((case["deviance_chisq"], case["df"]), abs=1e-3)
