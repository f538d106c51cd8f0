"""What a lake can yield, and a population that is limited by its food."""

from fishcore.locale import _
from fishcore.ui import page
from fishcore.ui.lake import estimates, model

a = page.start()
page.show_view(
    "lake",
    a,
    {
        "lake": (_("Lake yield"), estimates.lake_yield),
        "production": (_("Production"), estimates.production),
        "effort": (_("Yield and effort"), model.effort),
        "trajectory": (_("Year by year"), model.trajectory),
        "feeding": (_("Feeding"), model.feeding),
        "sensitivity": (_("Sensitivity"), model.sensitivity),
    },
)
