"""Every sample on every page, and every slider at both ends, gives a result or an explanation."""

import base64
import json
import re

import numpy as np
import pytest

from fishcore import Assessment, load_sample
from fishcore.io.samples import SAMPLES
from fishcore.ui.frame import PAGES
from tests.support import open_page, page_text, rerun

# These open on examples of their own, so their sliders are the same whatever the sample.
SELF_CONTAINED = {"biology", "gillnets", "catch_effort", "lake", "lab"}
CONTROLS = ("slider", "select_slider", "number_input", "selectbox", "multiselect", "toggle")
CONTROLS += ("checkbox", "radio", "button", "text_input", "text_area", "date_input")


def holds_values(array):
    if isinstance(array, dict):
        return np.isfinite(np.frombuffer(base64.b64decode(array["bdata"]), array["dtype"])).any()
    return any(value is not None for value in np.ravel(np.array(array, dtype=object)))


def check(app, where):
    text = page_text(app)
    assert not re.search(r"\b(nan|NaN|inf|NaT)\b|\{\w+\}", text), (where, text)
    assert app.main.markdown or app.info or app.error or app.warning, where
    for chart in app.get("plotly_chart"):
        traces = json.loads(chart.proto.spec)["data"]
        assert any(holds_values(t.get("z", t.get("y", []))) for t in traces), (
            where,
            chart.proto.id,
        )
    unexplained = [each.label for kind in CONTROLS for each in app.get(kind) if not each.help]
    assert unexplained == [], where


def each_view(page, a, lang):
    """Give the app at each of a page's views, starting from the same assessment."""
    app = open_page(page, a, lang=lang)
    yield app, page
    switches = [each for each in app.button_group if each.key == f"view_{page}"]
    for view in app.session_state[f"views_{page}"][1:] if switches else ():
        yield open_page(page, a, view=view, lang=lang), f"{page}: {view}"


def check_sliders(app, where):
    start = app.session_state["assessment"]
    for key in [each.key for each in app.slider]:
        for end in ("min", "max"):
            # Moving the last slider may have hidden this one.
            if key not in [each.key for each in app.slider]:
                app.session_state["assessment"] = start
                rerun(app)
            slider = app.slider(key=key)
            value = type(np.ravel(slider.value)[0].item())(getattr(slider, end))
            slider.set_value((value, value) if isinstance(slider.value, tuple) else value)
            app.session_state["assessment"] = start
            check(rerun(app), f"{where}, {key} at its {end}")


@pytest.mark.parametrize("sample", [None, *SAMPLES])
@pytest.mark.parametrize("page", PAGES)
def test_page(page, sample):
    a = load_sample(sample) if sample else Assessment()
    lang = "es" if sample in ("charal", "perch", "snapper") else "en"
    slide = sample is None or page not in SELF_CONTAINED
    for app, where in each_view(page, a, lang):
        check(app, where)
        if slide:
            check_sliders(app, where)
