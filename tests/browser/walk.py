"""The moves of someone walking through an analysis, and reading what the page shows."""

import re

import pandas as pd

from tests.browser import driver


def open_view(tab, name):
    driver.click(tab, name, role="radio")


def choose(tab, setting, option):
    box = tab.locator(f".st-key-set_{setting}").get_by_role("combobox")
    # Scrolling closes the list, so it must be over before the click.
    box.scroll_into_view_if_needed()
    driver.settle(tab)
    box.click()
    tab.get_by_role("option", name=option, exact=True).click()
    driver.settle(tab)


def slide(tab, setting, value, handle=0):
    thumb = tab.locator(f".st-key-set_{setting} input[type=range]").nth(handle)
    # Only a key or a drag sends the value to the server, so the last step is taken by key.
    thumb.fill(f"{value - float(thumb.get_attribute('step')):g}")
    thumb.press("ArrowRight")
    driver.settle(tab)


def expert_options(tab):
    tab.get_by_text("Expert options").click()
    driver.settle(tab)


def table(tab, name):
    """Download a table that is on the page, indexed by its first column."""
    with tab.expect_download() as saved:
        tab.locator(f".st-key-download_{name}-csv button").filter(visible=True).click()
    return pd.read_csv(saved.value.path(), index_col=0)


def numbers(tab, sentence):
    """Read the numbers that stand at each # of a sentence on the page."""
    pattern = re.escape(sentence).replace(r"\#", r"(\d+(?:\.\d+)?)")
    match = re.search(pattern, driver.main_text(tab))
    assert match, f"{sentence!r} is not in:\n{driver.main_text(tab)}"
    return [float(each) for each in match.groups()]


def drawn(tab, chart):
    """Give the types of a chart's traces once it is on the screen."""
    plot = tab.locator(f"[class*=st-key-chart_{chart}] .js-plotly-plot")
    plot.locator(".main-svg").first.wait_for()
    return plot.evaluate("plot => plot.data.map(trace => trace.type)")
