"""Picking on a chart, and the mark on a slider, exist only in a browser."""

from tests.browser import driver


def centre(point):
    point.scroll_into_view_if_needed()
    box = point.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(tab, *corners):
    tab.mouse.move(*corners[0])
    tab.mouse.down()
    for corner in corners[1:]:
        tab.mouse.move(*corner, steps=4)
    tab.mouse.up()


def test_the_supported_range_is_marked_on_the_slider(tab, url):
    driver.visit(tab, f"{url}/modes?sample=charal")
    driver.click(tab, "Use the test's choice")
    thumb = tab.locator(".st-key-set_bandwidth [data-testid=stSliderThumbValue]")
    left, width = thumb.evaluate(
        """label => {
            const track = label.parentElement.parentElement;
            const mark = getComputedStyle(track, '::before');
            const start = track.getBoundingClientRect().x;
            return [start + parseFloat(mark.left), parseFloat(mark.width)];
        }"""
    )
    assert width > 10
    assert abs(centre(thumb)[0] - (left + width / 2)) < 3


def test_bhattacharyas_points_are_picked_by_dragging(tab, url):
    driver.visit(tab, f"{url}/modes?sample=charal&view=bhattacharya")
    unpicked = tab.locator("[class*=st-key-chart_points] .scatterlayer .trace:has(.point)").first
    (x0, y), (x1, _) = (centre(unpicked.locator(".point").nth(i)) for i in (0, 2))
    drag(tab, (x0 - 6, y - 40), (x1 + 6, y - 40))
    tab.get_by_text("rise instead of falling").wait_for()
    assert "The points from 4.5 to 5.5" in driver.main_text(tab)


def test_modes_are_unlinked_on_the_chart(tab, url):
    driver.visit(tab, f"{url}/modes?sample=charal&view=progression")
    x, y = centre(tab.locator("[class*=st-key-chart_cohorts] .scatterlayer .point").first)
    drag(tab, (x - 12, y - 12), (x + 12, y - 12), (x + 12, y + 12), (x - 12, y + 12))
    driver.click(tab, "Unlink")
    text = driver.main_text(tab)
    assert "links were edited" in text
    assert "Not linked" in text
