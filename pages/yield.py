"""Yield and spawning at other efforts and lengths at first capture."""

from fishcore.locale import _
from fishcore.ui import needs, page
from fishcore.ui.yields import per_recruit, thompson_bell

a = page.start()
needs.growth(a)
page.show_view(
    "yield",
    a,
    {
        "curves": (_("Yield curves"), per_recruit.curves),
        "isopleths": (_("Isopleths"), per_recruit.isopleths),
        "surface": (_("3D surface"), per_recruit.surface),
        "thompson_bell": (_("Total yield and value"), thompson_bell.view),
    },
)
