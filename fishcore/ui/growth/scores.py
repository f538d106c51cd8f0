"""The four scores against K, and one of them against Linf and K."""

import streamlit as st

from fishcore.assessment import growth_scores
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts.growth_scores import profile_chart, surface_chart
from fishcore.growth.methods import can_fit
from fishcore.growth.scores import SCORERS
from fishcore.locale import _, method_name
from fishcore.summaries import growth as words
from fishcore.summaries import growth_methods
from fishcore.summaries.words import rates
from fishcore.ui import controls, needs, show, state
from fishcore.ui.growth import options


def view(a: Assessment) -> None:
    lengths = needs.lengths(a)
    if not can_fit(lengths):
        show.headline(_("The scores follow modes between dates, so they need two dates or more."))
        return
    with st.spinner(_("Fitting growth…")):
        curve = optional(lambda: a.growth.curve)
    answer = st.container()
    left, right = st.columns(2, gap="medium")
    below = st.container()
    linf = growth_scores.profile_linf(a)
    with left:
        controls.slider(
            "profile_linf",
            _("Linf of the profiles ({unit})", unit=lengths.unit),
            *options.linf_ends(a),
            auto=linf,
            help=_(
                "The scores are drawn against K at this Linf. The curve in use does not change."
            ),
        )
    with right:
        controls.choice(
            "surface_method",
            _("Score on the surface"),
            {method: method_name(method) for method in SCORERS},
            auto=growth_scores.surface_method(a),
            help=_("The score that is drawn for every pair of Linf and K. Lighter is higher."),
        )
    with below, show.guard():
        profiles = growth_scores.score_profiles(a)
        with answer:
            show.headline(words.profile_headline(a, profiles, linf))
        left, right = st.columns(2, gap="medium")
        with left:
            show.chart(profile_chart(profiles, curve, rates(a)), "growth_profiles")
        with right:
            surface = growth_scores.growth_surface(a)
            show.chart(surface_chart(surface, curve, lengths.unit, rates(a)), "growth_surface")
        show.table(words.profile_table(a, profiles), "growth_scores")
        state.mark_used("growth_scores")
    options.scoring(a)
    show.about(*growth_methods.paragraphs(*growth_methods.fitting_methods(*SCORERS)))
