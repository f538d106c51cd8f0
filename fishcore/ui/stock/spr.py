"""Length-based SPR."""

import streamlit as st

from fishcore.assessment import stock
from fishcore.assessment.model import Assessment
from fishcore.assessment.yields import spr_levels
from fishcore.charts import stock as charts
from fishcore.locale import _
from fishcore.summaries.stock import spr
from fishcore.ui import controls, page, show, state
from fishcore.ui.stock import inputs, layout


def view(a: Assessment) -> None:
    at = layout.reserve()
    with at.side:
        inputs.natural(a)
        inputs.maturity(a)
    with page.expert_options():
        controls.slider(
            "lbspr_cv",
            _("Spread of Linf between fish"),
            0.02,
            0.3,
            step=0.01,
            help=_("How much fish differ in their final size, as a share of Linf. 0.1 is usual."),
        )
    with at.answer, show.guard():
        with st.spinner(_("Fitting the lengths…")):
            fit, years = stock.pooled_lbspr(a), stock.fitted_years(a)
        show.headline(spr.headline(a))
        show.text(spr.beside_the_advice(a))
        with at.chart:
            if years:
                show.chart(charts.spr_by_year(years, *spr_levels(a)), "spr_by_year")
            else:
                show.chart(charts.lbspr_fit(fit, a.lengths.unit), "lbspr_fit")
            show.caption(spr.range_note(a))
        with at.side:
            show.caption(spr.inputs(a))
            if st.toggle(
                _("What if these are wrong?"),
                key="lbspr_sensitivity",
                help=_("Fit again with a Linf and an M/K that are a little higher and lower."),
            ):
                show.text(spr.sensitivity_note(a))
        at.notices(spr.notices(a))
        with at.below:
            show.table(spr.table(a), "lbspr")
            show.caption(spr.package_note(a))
            if years:
                show.text(_("The model against the catch: {period}", period=spr.pooled_name(a)))
                show.chart(charts.lbspr_fit(fit, a.lengths.unit), "lbspr_fit")
        state.mark_used("lbspr")
    show.about(spr.method())
