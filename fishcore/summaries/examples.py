"""Saying whose fish a shipped table holds, so that nobody takes it for their own."""

from fishcore.assessment.model import Assessment
from fishcore.io.samples import sample_file
from fishcore.io.tables import TableSpec
from fishcore.locale import N_, _

_PERCH = N_("Example: the perch of the Ramos Mexía reservoir, Argentina (Guerrero 1989).")
_SIMULATED_PERCH = N_(
    "Example: simulated perch, not real fish, built on the relations in Guerrero (1989)."
)
_NOTES = {
    "red_snapper_catch_effort.csv": N_(
        "Example: red snapper in Nayarit, Mexico (Del Monte-Luna et al. 2001)."
    ),
    "simulated_catch_effort.csv": N_(
        "This fishery is simulated, not real. Its true maximum sustainable yield is 900 t."
    ),
    "simulated_covered_codend.csv": N_(
        "These hauls are simulated, not real fish. The true L50 is 13.2 cm."
    ),
    "simulated_perch_fish.csv": _SIMULATED_PERCH,
    "simulated_perch_scales.csv": _SIMULATED_PERCH,
    "perch_gillnet_catches.csv": _PERCH,
    "perch_length_at_age.csv": _PERCH,
    "perch_modes.csv": _PERCH,
    "perch_weight_at_age.csv": _PERCH,
}


def example_note(a: Assessment, spec: TableSpec) -> str | None:
    """The note of a table that is a shipped one, under whatever name it came in."""
    source = a.tables.get(spec.kind) or sample_file(str(spec.sample))
    notes = (
        _(note) for name, note in _NOTES.items() if sample_file(name).content == source.content
    )
    return next(notes, None)
