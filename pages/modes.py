"""The size groups in each sample, and their progress from one sample to the next."""

from fishcore.locale import _
from fishcore.ui import page
from fishcore.ui.modes import bhattacharya, density, mixture, progression

a = page.start()
page.show_view(
    "modes",
    a,
    {
        "density": (_("Density"), density.view),
        "samples": (_("All samples"), density.all_samples_view),
        "bhattacharya": (_("Bhattacharya"), bhattacharya.view),
        "mixture": (_("Mixture"), mixture.view),
        "progression": (_("Progression"), progression.view),
    },
)
