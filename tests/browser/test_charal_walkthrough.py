"""The charal from modal progression to isopleths, against Jiménez Badillo (1992)."""

from pytest import approx

from tests.browser import driver, walk


def z_between(tab, shortest, longest):
    walk.slide(tab, "catch_curve_span", shortest)
    walk.slide(tab, "catch_curve_span", longest, handle=1)
    return walk.table(tab, "total_mortality")["Z (per month)"]


def test_the_pages_reproduce_the_published_results(tab, url):
    driver.visit(tab, f"{url}/modes?sample=charal&view=progression")
    walk.choose(tab, "rate_unit", "per month")
    growth = walk.table(tab, "progression_growth").filter(like="Gulland", axis=0).iloc[0]
    assert growth["Linf (cm)"] == approx(14.25, abs=0.02)
    assert growth["K (per month)"] == approx(0.179, abs=0.002)

    driver.go_to(tab, "Mortality and selectivity")
    assert z_between(tab, 5, 17)["Wetherall's Z/K, times K"] / 0.1791 == approx(4.364, abs=0.001)
    assert z_between(tab, 4.5, 12)["Jones-van Zalinge"] == approx(0.80, abs=0.01)
    z = z_between(tab, 5.5, 12.5)
    assert (z["Catch curve"], z["Beverton-Holt"]) == approx((0.83, 0.81), abs=0.01)

    driver.go_to(tab, "Stock status")
    walk.open_view(tab, "Cohort analysis")
    walk.slide(tab, "terminal_exploitation", 0.475)
    assert walk.numbers(tab, "heaviest on fish of # cm, where it causes #%") == [7.25, 56]
    rows = walk.table(tab, "cohort_analysis").loc[["1.5–2", "4–4.5", "7–7.5"]]
    # The published table leaves out one of the 22 largest fish, which is worth under 1%.
    assert list(rows["Fish that reach the class"]) == approx([55777.8, 30876.7, 7672.3], rel=0.01)
    assert list(rows["F (per month)"])[1:] == approx([0.2123, 0.5372], rel=0.01)

    driver.go_to(tab, "Yield")
    walk.open_view(tab, "Isopleths")
    walk.choose(tab, "yield_model", "Knife-edge, as in FiSAT")
    assert "contour" in walk.drawn(tab, "isopleths")
    walk.slide(tab, "trial_lc50", 4.66)
    points = walk.table(tab, "reference_points")
    f, grams = points["F (per month)"], points["Yield per recruit (g)"]
    assert (f["Fmax"], f["F0.1"]) == approx((0.574, 0.285), abs=0.003)
    assert (grams["Fmax"], grams["F0.1"]) == approx((1.169, 1.07), abs=0.005)
    unfished = points.loc["No fishing", "Catchable biomass per recruit (g)"]
    assert unfished == approx(9.839, rel=0.002)
    for lc, fishing, published in [(4.66, 0.2, 0.951), (5.5, 0.8, 1.274), (10.0, 1.0, 0.935)]:
        walk.slide(tab, "trial_lc50", lc)
        walk.slide(tab, "trial_f", fishing)
        assert walk.numbers(tab, "each recruit yields # g") == approx([published], abs=0.006)

    walk.open_view(tab, "Total yield and value")
    assert walk.drawn(tab, "thompson_bell")
    assert walk.table(tab, "thompson_bell").loc[1, "Caught"] == approx(15653)
