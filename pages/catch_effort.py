from fishcore.assessment.production import CATCH_EFFORT
from fishcore.assessment.tables import with_sample
from fishcore.locale import _
from fishcore.summaries.production import sample_note
from fishcore.ui import page, show
from fishcore.ui.catch_effort import dynamic, equilibrium, status
from fishcore.ui.tables import table_input

a = page.start()
views = {
    "status": (_("Status"), status.view),
    "equilibrium": (_("Equilibrium"), equilibrium.view),
    "dynamic": (_("Dynamic model"), dynamic.fit_view),
    "kobe": (_("Kobe plot"), dynamic.kobe_view),
    "projection": (_("Projection"), dynamic.projection_view),
}
table_input(CATCH_EFFORT)
a = with_sample(a, CATCH_EFFORT)
if note := sample_note(a):
    show.caption(note)
page.show_view("catch_effort", a, views)
