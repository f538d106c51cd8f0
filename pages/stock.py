from fishcore.locale import _
from fishcore.ui import needs, page
from fishcore.ui.stock import cohort, indicators, monthly, recruitment, spr

a = page.start()
needs.growth(a)
views = {
    "spr": (_("Spawning"), spr.view),
    "indicators": (_("Indicators"), indicators.view),
    "cohort": (_("Cohort analysis"), cohort.view),
    "monthly": (_("Monthly maps"), monthly.view),
    "recruitment": (_("Recruitment"), recruitment.view),
}
chosen = page.views("stock", {key: label for key, (label, _view) in views.items()})
views[chosen][1](a)
