"""The Yield page's view of Thompson and Bell's forecast."""

import streamlit as st

from fishcore.assessment import cohorts
from fishcore.assessment.checks import failures
from fishcore.assessment.model import Assessment
from fishcore.charts import stock as charts
from fishcore.locale import _
from fishcore.summaries.stock import cohort
from fishcore.ui import controls, page, prices, show, state
from fishcore.ui.stock import inputs, layout


def view(a: Assessment) -> None:
    at = layout.reserve()
    with at.side:
        controls.slider(
            "effort_multiplier",
            _("Effort (today = 1)"),
            0.0,
            3.0,
            step=0.05,
            help=_("0.8 is a fifth less fishing than today, and 2 is twice as much."),
        )
        prices.editor(a)
    with page.expert_options():
        inputs.total_catch()
        inputs.terminal(a)
        inputs.plus_group(a)
    with at.answer, show.guard():
        result = cohorts.forecast(a)
        show.headline(cohort.forecast_headline(a))
        show.text(cohort.forecast_caution())
        if against := cohort.forecast_against_advice(a):
            st.warning(show.plain(against), icon=":material/warning:")
        with at.chart:
            show.chart(charts.forecast(result, with_value=bool(a.settings.prices)), "thompson_bell")
            if a.settings.effort_multiplier != 1:
                show.text(cohort.forecast_trial(a))
        at.notices((*failures(a), *result.notices))
        with at.below:
            show.table(cohort.forecast_table(a), "thompson_bell")
            show.caption(cohort.scale_note(a))
        state.mark_used("thompson_bell")
    show.about(cohort.forecast_method())
