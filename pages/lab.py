from fishcore.locale import _
from fishcore.ui import page
from fishcore.ui.lab import views

a = page.start()
page.show_view(
    "lab",
    a,
    {
        "samples": (_("Truth and samples"), views.samples),
        "methods": (_("What the methods find"), views.methods),
    },
)
