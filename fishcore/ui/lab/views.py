"""The lab's two views: the samples drawn, and what the methods find in them."""

from dataclasses import replace

import streamlit as st

from fishcore.assessment.lab import experiment, lab_assessment, recovered_growth
from fishcore.assessment.model import Assessment
from fishcore.charts.growth import cohort_chart
from fishcore.charts.lab import recovery_chart
from fishcore.core.notices import FishcoreError
from fishcore.locale import _, method_name
from fishcore.summaries import lab as words
from fishcore.summaries.words import rates, stock_name
from fishcore.ui import page, show, state
from fishcore.ui.lab import truth


def samples(a: Assessment) -> None:
    headline, (chart, side) = st.container(), page.chart_and_controls()
    with side:
        truth.scenario()
        truth.main_controls(a)
    with chart, show.guard():
        drawn = experiment(a)
        with headline:
            show.headline(words.truth_sentence(drawn, rates(a)))
        show.chart(cohort_chart(drawn.lengths, drawn.growth), "lab_samples")
        show.caption(_("The lines are the true growth of fish born at the main spawning peak."))
        _actions(a)
    truth.more_controls(a)
    show.about(*words.lab_method())


def methods(a: Assessment) -> None:
    """The sliders are left to the other view, since each move here would refit every method."""
    headline, (chart, side) = st.container(), page.chart_and_controls()
    with side:
        truth.scenario()
        show.caption(_("To design another stock, go back to Truth and samples."))
    with show.guard():
        with headline, st.spinner(_("Fitting growth by every method…")):
            drawn, fits, stock = experiment(a), recovered_growth(a), words.stock_table(a)
        with headline:
            show.headline(words.recovery_sentence(drawn, fits))
        with chart:
            show.chart(recovery_chart(drawn, fits), "lab_methods")
        with side:
            show.text(words.truth_sentence(drawn, rates(a)))
            _actions(a)
        show.table(words.recovery_table(drawn, fits, rates(a)), "lab_growth")
        show.caption(words.known_faults())
        for method, fit in fits.items():
            if isinstance(fit, FishcoreError):
                show.caption(f"{method_name(method)}: {fit}")
            elif method == "likelihood" and not fit.reliable:
                show.notices(each for each in fit.notices if each.level == "warning")
        if stock:
            show.table(stock, "lab_stock")
    show.about(*words.lab_method())


def _actions(a: Assessment) -> None:
    sent = replace(lab_assessment(a), name=words.simulated_name(experiment(a), rates(a)))
    is_sent = a.data is sent.data
    with st.container(horizontal=True):
        if a.settings.lab_scenario is None:
            st.button(
                _("Draw again"),
                key="lab_draw_again",
                icon=":material/casino:",
                help=_("Other fish from the same truth, to see how much is chance."),
                on_click=lambda: state.update(lab_draw=a.settings.lab_draw + 1),
            )
        st.button(
            _("Assess these samples"),
            key="lab_send",
            type="primary",
            disabled=is_sent,
            help=_("Make these simulated samples the data of every other page."),
            on_click=lambda: state.store(sent),
        )
    if is_sent:
        show.caption(_("The other pages now work on these simulated samples."))
    elif a.data or a.tables:
        show.caption(
            _(
                "Assessing them replaces {name} and its settings. To keep those, first save the "
                "project on the Data page.",
                name=stock_name(a),
            )
        )
