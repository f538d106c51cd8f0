"""The per-recruit views of the Yield page."""

from collections.abc import Callable

import streamlit as st

from fishcore.assessment import yields
from fishcore.assessment.checks import failures
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import yields as charts
from fishcore.locale import _
from fishcore.summaries import yields as words
from fishcore.summaries.words import rates
from fishcore.ui import controls, frame, inputs, page, show, state
from fishcore.ui.scenarios import add_from_isopleths


def curves(a: Assessment) -> None:
    _view(a, lambda: show.chart(charts.yield_curves_chart(a), "yield_curves"))


def surface(a: Assessment) -> None:
    _view(a, lambda: show.chart(charts.yield_surface_chart(a), "yield_surface"))


def isopleths(a: Assessment) -> None:
    def draw() -> None:
        # A new key after each click clears the selection, which would dim the chart.
        key = f"isopleths_{st.session_state.get('isopleth_clicks', 0)}"
        figure = charts.isopleth_chart(a, clickable=True)
        show.chart(figure, key, on_select=lambda: _clicked(key), selection_mode="points")
        show.caption(
            _(
                "The grey lines are grams of yield per recruit. Spawning is safe above and to the "
                "left of the target line. Click any point to make it a scenario."
            )
        )

    _view(a, draw)


def _clicked(key: str) -> None:
    a, points = state.current(), st.session_state[f"chart_{key}"].selection.points
    st.session_state["isopleth_clicks"] = st.session_state.get("isopleth_clicks", 0) + 1
    if points and (today := optional(lambda: a.fishery)):
        f, lc50 = points[0]["x"] / rates(a).scale, points[0]["y"]
        state.update(trial_f=f, trial_lc50=lc50)
        add_from_isopleths(f / today.f, lc50)


def _view(a: Assessment, draw: Callable[[], object]) -> None:
    with show.guard():
        show.headline(words.headline(a))
        show.notices(failures(a))
    ready = optional(lambda: yields.exploration(a))
    left, right = page.chart_and_controls()
    with right:
        if optional(lambda: (a.mortality, a.selectivity)):
            _sliders(a)
        else:
            frame.link("mortality")
    if ready:
        with left:
            draw()
        for remark in words.remarks(a):
            show.caption(remark)
        show.table(words.points_table(a), "reference_points")
    with page.expert_options():
        inputs.maturity(a)
        inputs.weight(a)
        controls.number(
            "recruitment_age",
            _("Recruitment age (years)"),
            step=0.05,
            placeholder=_("At length zero"),
            help=_(
                "The age at which recruits are counted. It scales the grams per recruit and leaves "
                "the advice unchanged."
            ),
        )
        inputs.spawning_levels()
    show.about(words.method())


def _sliders(a: Assessment) -> None:
    found, linf = a.mortality, a.growth.curve.linf
    controls.slider(
        "trial_f",
        _("Try a fishing mortality"),
        0,
        yields.highest_f(a),
        auto=(found.f or found.m).value,
        rate=True,
        reset=False,
        help=_("F rises in step with effort. This only explores: today's status does not change."),
    )
    controls.slider(
        "trial_lc50",
        _("Try a length at first capture ({unit})", unit=a.lengths.unit),
        0.15 * linf,
        0.85 * linf,
        auto=a.selectivity.l50.value,
        reset=False,
        help=_(
            "The length at which the gear would catch half the fish, as set by its mesh or hook."
        ),
    )
    controls.reset_button("trial_f", "trial_lc50", label=_("Back to today"))
    controls.choice(
        "yield_model",
        _("Capture"),
        {
            "selectivity": _("Selection curve"),
            "knife_edge": _("Knife-edge"),
            "knife_edge_cubic": _("Knife-edge, as in FiSAT"),
        },
        help=_(
            "Knife-edge catches every fish above the length at first capture and none below. "
            "FiSAT's formula also takes weight as the cube of length. The advice always uses the "
            "selection curve."
        ),
    )
