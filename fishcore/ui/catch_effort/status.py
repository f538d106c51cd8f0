"""What catch and effort say about the stock, and what to do."""

import streamlit as st

from fishcore.assessment import production
from fishcore.assessment.model import Assessment
from fishcore.charts.production import lead_chart
from fishcore.locale import _
from fishcore.summaries import production as words
from fishcore.ui import page, show
from fishcore.ui.catch_effort import inputs


def view(a: Assessment) -> None:
    with st.spinner(_("Fitting the models…")):
        advice = production.production_advice(a)
    show.headline(words.headline(a))
    chart, side = page.chart_and_controls()
    with chart:
        show.chart(lead_chart(a), "production_status")
        show.caption(words.lead_caption(a))
    with side:
        _heading(_("What to do"))
        show.bullets((each.message for each in advice.recommendations), numbered=True)
        inputs.left_out_years(a)
    _heading(_("Why"))
    show.bullets(reason.message for reason in advice.reasons)
    show.notices(advice.notices)
    with st.expander(_("The series as it was read"), icon=":material/table:"):
        show.table(words.series_table(a), "catch_effort")
    show.about(words.advice_method())


def _heading(text: str) -> None:
    st.markdown(f"**{show.plain(text)}**")
