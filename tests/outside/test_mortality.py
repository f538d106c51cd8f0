"""Against TropFishR 1.6.5."""

import numpy as np
from pytest import approx

from fishcore import GrowthCurve, catch_curve
from fishcore.harvest.fishery import Fishery
from fishcore.harvest.per_recruit import per_recruit
from fishcore.mortality import natural
from fishcore.mortality.cumulative import beverton_holt, jones_van_zalinge
from fishcore.mortality.wetherall import wetherall
from fishcore.selectivity.ogive import selection_ogive


def prepared(case, outside_lengths):
    lengths = outside_lengths(case["data"])
    if case["data"] == "hake.csv":
        lengths = lengths.select([0])
    if case["data"] == "lfq_synLFQ5.csv":
        lengths = lengths.select(range(12))
    return lengths, tuple(lengths.mids[np.subtract(case["rows_1based_inclusive"], 1)])


def test_catch_curves(reference, outside_lengths):
    cases = [c for c in reference("catch_curve")["cases"] if c["kind"].startswith("length-conv")]
    assert len(cases) == 4
    for case in cases:
        lengths, span = prepared(case, outside_lengths)
        curve = catch_curve(lengths, GrowthCurve(case["Linf"], case["K"]), span)
        assert (curve.z, *curve.z_interval) == approx((case["Z"], *case["ci95"]), rel=1e-5)
        if "L50" in case:
            ogive = selection_ogive(curve)
            assert (ogive.l50, ogive.l75) == approx((case["L50"], case["L75"]), rel=1e-4)


def test_cumulative_catch_curve(reference, outside_lengths):
    (case,) = (c for c in reference("catch_curve")["cases"] if c["kind"].startswith("cumulative"))
    lengths, span = prepared(case, outside_lengths)
    z = jones_van_zalinge(lengths, GrowthCurve(case["Linf"], case["K"]), span)
    assert z.value == approx(case["Z"], rel=1e-4)


def test_beverton_holt(reference, outside_lengths):
    for case in reference("z_beverton_holt")["cases"][:3]:
        lengths = outside_lengths(case["data"]).select([case["sample"] - 1])
        z = beverton_holt(lengths, GrowthCurve(case["Linf"], case["K"]), case["first_class_mid"])
        assert z.value == approx(case["Z"], rel=1e-5)


def test_powell_wetherall(reference, outside_lengths):
    # On the goatfish the peer returns a negative Z/K, which we refuse.
    cases = [case for case in reference("powell_wetherall")["cases"] if case["Z_over_K"] > 0]
    assert len(cases) == 3
    for case in cases:
        fit = wetherall(*prepared(case, outside_lengths), weighted=False)
        assert (fit.linf, fit.z_over_k) == approx((case["Linf"], case["Z_over_K"]), rel=1e-4)


def test_natural_mortality(reference):
    for case in reference("natural_mortality")["cases"]:
        given = case["inputs"]
        growth = GrowthCurve(given["Linf"], given["K_l"])
        ours = {
            "Pauly (1980) - Length Equation": natural.pauly(growth, "cm", given["temp"]),
            "Rikhter and Efanov (1976)": natural.rikhter_efanov(given["tm50"]),
            "Then (2015) - tmax": natural.then_age(given["tmax"]),
            "Then (2015) - growth": natural.then_growth(growth, "cm"),
        }
        assert ours == approx({name: case["M"][name] for name in ours}, abs=5e-4)


def test_knife_edge_yield(reference):
    case = reference("yield_per_recruit")["cases"][0]
    given = case["inputs"]
    growth = GrowthCurve(1, given["K"], given["t0"])
    for age in (0.4, 0.6, 0.8, 1):
        peer = case["by_tc"][f"tc_{age}"]
        lc, lr = growth.length_at([age, given["tr"]])
        x = Fishery(
            1, given["K"], given["M"], np.array(peer["FM"]), lc, 1, 0.5, 0.6, given["Winf"], 3, lr
        )
        result = per_recruit(x, knife_edge=True)
        assert result.yield_ == approx(peer["Y_R"], rel=1e-3)
        assert result.biomass == approx(peer["B_R"], rel=1e-3)
