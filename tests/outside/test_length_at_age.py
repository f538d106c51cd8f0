import pandas as pd
import pytest
from pytest import approx

from fishcore.biology import growth_plots
from fishcore.biology.length_at_age import fit_length_at_age

PLOTS = {
    "GullandHolt": growth_plots.gulland_holt,
    "FordWalford": growth_plots.ford_walford,
    "Chapman": growth_plots.chapman,
    "BertalanffyPlot": growth_plots.bertalanffy_plot,
}


@pytest.mark.parametrize("index", range(5))
def test_least_squares_matches_tropfishr(outside, reference, index):
    case = reference("growth_length_age")["cases"][index]
    fish = pd.read_csv(outside / "data" / case["data"])
    if case["rows"].startswith("sex"):
        fish = fish[fish.sex == case["rows"][-1]]
    fit = fit_length_at_age(fish.age, fish.filter(["tl", "fl", "sl", "length"]).iloc[:, 0])
    assert fit.counts.sum() == case["n"]
    expected = case["Linf"], case["K"], case["t0"]
    assert (fit.curve.linf, fit.curve.k, fit.curve.t0) == approx(expected, rel=2e-4)
    assert fit.standard_errors == approx(case["se_Linf_K_t0"], rel=1e-3)
    assert fit.rss == approx(case["RSS"], rel=1e-5)


@pytest.mark.parametrize("index", range(5, 9))
def test_straight_line_plots_match_tropfishr(reference, index):
    case = reference("growth_length_age")["cases"][index]
    given = [case["Linf_given"]] if case["Linf_given"] else []
    found = PLOTS[case["method"]](case["inputs"]["age"], case["inputs"]["length"], *given)
    expected = case["Linf"], case["K"], case["r2"], case["t0"] or 0
    assert (found.linf, found.k, found.r2, found.t0 or 0) == approx(expected, rel=1e-5)
