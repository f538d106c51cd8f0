"""The covered-codend ogive."""

import streamlit as st

from fishcore.assessment import gear, gear_tables
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.assessment.tables import with_sample
from fishcore.charts import gear as charts
from fishcore.core.notices import info
from fishcore.locale import _, number
from fishcore.summaries import gear as words
from fishcore.ui import controls, page, show
from fishcore.ui.gillnets import inputs
from fishcore.ui.tables import table_input


def view(given: Assessment) -> None:
    table_input(gear_tables.CODEND)
    a = with_sample(given, gear_tables.CODEND)
    found, mesh = gear_tables.codend_table(a), gear_tables.codend_mesh(a)
    show.notices(found.notices)
    with st.spinner(_("Fitting the curves…")), show.guard():
        show.headline(words.codend_headline(a))
    if note := words.simulated_note(a):
        show.caption(note)
    if fit := optional(lambda: gear.codend(a)):
        chart, side = page.chart_and_controls()
        with chart:
            show.chart(charts.codend_chart(a), "codend")
        with side:
            controls.number(
                "codend_mesh",
                _("Codend mesh (mm)"),
                placeholder=_("Stretched size") if mesh is None else number(mesh, 4),
                step=1.0,
                help=_("The stretched mesh size of the codend that was tested."),
            )
            show.notices([*fit.notices, *([info("codend_needs_mesh")] if mesh is None else [])])
            inputs.adopt_curve(gear_tables.CODEND, gear.with_codend_curve)
        if fit.identified:
            show.table(words.codend_table(a), "codend_selection")
    with page.expert_options():
        controls.choice(
            "codend_method",
            _("Fit by"),
            {"likelihood": _("Binomial likelihood"), "line": _("Straight line")},
            help=_(
                "The likelihood uses every fish. The classic straight line uses only the rising "
                "stretch between all lost and all kept, and weighs its classes equally."
            ),
        )
        inputs.class_labels("codend_labels", found)
    show.about(words.codend_method())
