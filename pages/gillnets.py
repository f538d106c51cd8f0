"""The lengths that gillnets and trawls catch."""

from fishcore.locale import _
from fishcore.ui import page
from fishcore.ui.gillnets import codend, corrected, curves

a = page.start()
page.show_view(
    "gillnets",
    a,
    {
        "select": (_("Mesh curves"), curves.select_view),
        "gulland": (_("Gulland's retention"), curves.gulland_view),
        "corrected": (_("Corrected lengths"), corrected.view),
        "codend": (_("Trawl codend"), codend.view),
    },
)
