"""The white shrimp from size grades to monthly maps, against Hernández Flores (1994)."""

from pytest import approx

from tests.browser import driver, walk


def exploitation_in_january_1974(tab):
    driver.go_to(tab, "Stock status")
    walk.open_view(tab, "Monthly maps")
    walk.slide(tab, "terminal_exploitation", 0.8)
    walk.choose(tab, "monthly_year", "1974")
    assert "F/Z in 1974" in driver.main_text(tab)
    assert walk.drawn(tab, "monthly_map") == ["contour"]
    return walk.table(tab, "monthly_map").loc[166, "Jan"]


def test_size_grades_show_heavy_fishing(tab, url):
    driver.visit(tab, f"{url}/data?sample=shrimp&view=grades")
    driver.enter(tab, "whole_weight_a", 1.534)
    walk.expert_options(tab)
    driver.enter(tab, "grade_class_width", 5)
    driver.enter(tab, "grade_class_centre", 166)
    assert walk.table(tab, "lengths_from_grades")["1974-01-15"].sum() == approx(2702, rel=0.01)
    driver.click(tab, "Use these lengths")
    assert "These lengths are in use" in driver.main_text(tab)

    # The source's 0.22 divides a monthly F by a yearly M. Its tail conversion is misprinted, so
    # lengths made from the grades are near its own and not the same.
    from_grades = exploitation_in_january_1974(tab)
    assert from_grades == approx(0.78, abs=0.04)
    assert len(walk.table(tab, "analysis_of_variance")) == 12
    tab.get_by_text("Departure from the average year").click()
    driver.settle(tab)
    assert "1974 less the average year" in driver.main_text(tab)
    tab.get_by_text("Departure from the average year").click()
    driver.settle(tab)

    driver.go_to(tab, "Data")
    driver.click(tab, "Bring back the earlier lengths")
    from_published_lengths = exploitation_in_january_1974(tab)
    assert from_published_lengths == approx(0.78, abs=0.015)
    assert from_published_lengths != from_grades
