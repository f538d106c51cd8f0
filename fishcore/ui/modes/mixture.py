"""The normal mixture and Cassie's plot."""

import streamlit as st

from fishcore.assessment import modes
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt
from fishcore.charts.modes import cassie_chart, groups_chart
from fishcore.core.notices import FishcoreError
from fishcore.locale import _, method_name
from fishcore.modes.mixture import MOST_GROUPS
from fishcore.summaries import modes as words
from fishcore.ui import controls, needs, page, show, state
from fishcore.ui.modes import sample


def view(a: Assessment) -> None:
    unit = needs.lengths(a).unit
    fit = attempt(lambda: modes.mixture(a))
    if isinstance(fit, FishcoreError):
        show.notices([fit.notice])
        _controls(a, modes.choices(a, modes.chosen_sample(a)).groups or 1)
        return
    state.mark_used("mixture")
    show.headline(words.groups_sentence(fit.components, unit))
    show.notices(modes.sample_notices(a))
    chart, side = page.chart_and_controls()
    with chart:
        show.chart(groups_chart(fit.sample, fit.components, unit), "mixture")
        show.caption(f"{words.sample_sentence(a)} {words.mixture_fit_sentence(fit)}")
    with side:
        _controls(a, len(fit.components))
    show.notices(fit.notices)
    table = words.groups_table(method_name("mixture"), fit.components, fit.sample.n, unit)
    show.table(table, "mixture")
    show.text(words.cassie_sentence())
    show.chart(cassie_chart(fit, unit), "cassie")
    show.about(words.mixture_method(), _("Sources: Hasselblad (1966); Cassie (1954)."))


def _controls(a: Assessment, groups: int) -> None:
    sample.chooser(a)
    tie = controls.bound("mixture_groups", groups)
    tie["on_change"] = lambda: sample.choose(groups=st.session_state[tie["key"]])
    with st.container(gap=None):
        st.slider(
            _("Number of groups"),
            1,
            MOST_GROUPS,
            groups,
            help=_("It starts at the density's main modes. Add one where a shoulder is missed."),
            **tie,
        )
        sample.reset_button(a, "groups")
    controls.choice(
        "mixture_spread",
        _("Spread of the groups"),
        {None: _("Automatic"), **words.spread_names()},
        help=_(
            "Tying the spreads together steadies the fit when groups overlap. Automatic takes the "
            "simplest form that the sample supports."
        ),
    )
