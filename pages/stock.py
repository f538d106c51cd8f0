"""Second opinions on the stock: LBSPR, indicators, cohort analysis and recruitment."""

from fishcore.locale import _
from fishcore.ui import needs, page
from fishcore.ui.stock import cohort, indicators, monthly, recruitment, spr

a = page.start()
needs.growth(a)
page.show_view(
    "stock",
    a,
    {
        "spr": (_("Spawning"), spr.view),
        "indicators": (_("Indicators"), indicators.view),
        "cohort": (_("Cohort analysis"), cohort.view),
        "monthly": (_("Monthly maps"), monthly.view),
        "recruitment": (_("Recruitment"), recruitment.view),
    },
)
