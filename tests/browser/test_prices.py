"""The table of prices is drawn on a canvas, so only a browser can type in it."""

from pytest import approx

from tests.browser import driver, walk


def type_first_price(tab, price):
    box = tab.locator("[class*=st-key-prices_] canvas").first.bounding_box()
    tab.mouse.click(box["x"] + 0.8 * box["width"], box["y"] + 52)
    driver.settle(tab)
    tab.keyboard.press("Enter")
    tab.locator(".gdg-input").fill(str(price))
    driver.settle(tab)
    tab.keyboard.press("Enter")
    driver.settle(tab)


def test_a_typed_price_values_the_catch_and_survives_leaving_the_view(tab, url):
    driver.visit(tab, f"{url}/yield?sample=charal&view=thompson_bell")
    assert "The weight of the catch" in driver.main_text(tab)
    type_first_price(tab, 20)
    walk.open_view(tab, "Yield curves")
    walk.open_view(tab, "Total yield and value")
    assert "The value of the catch" in driver.main_text(tab)
    type_first_price(tab, 30)
    today = walk.table(tab, "thompson_bell").loc[1]
    assert today["Value"] == approx(30 * today["Yield (kg)"])
    driver.click(tab, "Clear the prices")
    assert "The weight of the catch" in driver.main_text(tab)
