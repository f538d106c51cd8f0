"""The growth curve, how sure it is, and what other methods give."""

from fishcore.locale import _
from fishcore.ui import page
from fishcore.ui.growth import compare, curve, samples, scores, uncertainty

a = page.start()
page.show_view(
    "growth",
    a,
    {
        "curve": (_("Curve"), curve.view),
        "uncertainty": (_("How sure"), uncertainty.view),
        "samples": (_("Each sample"), samples.view),
        "scores": (_("Scores"), scores.view),
        "compare": (_("Compare methods"), compare.view),
    },
)
