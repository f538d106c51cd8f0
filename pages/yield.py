"""Yield."""

from fishcore.locale import _
from fishcore.ui import needs, page, thompson_bell, yields

a = page.start()
needs.growth(a)
page.show_view(
    "yield",
    a,
    {
        "curves": (_("Yield curves"), yields.curves),
        "isopleths": (_("Isopleths"), yields.isopleths),
        "surface": (_("3D surface"), yields.surface),
        "thompson_bell": (_("Total yield and value"), thompson_bell.view),
    },
)
