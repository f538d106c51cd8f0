"""Cohort analysis of the whole catch."""

import streamlit as st

from fishcore.assessment import cohorts
from fishcore.assessment.model import Assessment
from fishcore.charts import stock as charts
from fishcore.summaries.stock import cohort
from fishcore.summaries.words import rates
from fishcore.ui import page, show, state
from fishcore.ui.stock import inputs, layout


def view(a: Assessment) -> None:
    at, unit = layout.reserve(), a.lengths.unit
    with at.side:
        inputs.method()
        inputs.terminal(a)
        inputs.total_catch()
    with page.expert_options():
        inputs.plus_group(a)
        inputs.natural(a)
    with at.answer, show.guard():
        result = cohorts.cohort(a)
        show.headline(cohort.headline(a))
        with at.chart:
            show.chart(charts.fishing_by_length(result, unit, rates(a)), "fishing_by_length")
            show.caption(cohort.inputs(a))
        at.notices(result.notices)
        with at.below:
            show.text(cohort.scale_note(a))
            left, right = st.columns(2)
            with left:
                show.chart(charts.fates(result, unit), "fates")
            with right:
                show.chart(charts.biomass(result, unit, *cohort.mass(a)), "biomass_by_length")
            show.table(cohort.table(a), "cohort_analysis")
        state.mark_used("cohort")
    show.about(cohort.method())
