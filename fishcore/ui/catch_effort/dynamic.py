"""The dynamic model: its fit, the Kobe plot and projections."""

from collections.abc import Callable

import numpy as np
import streamlit as st

from fishcore.assessment import production
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import production as charts
from fishcore.core.notices import warning
from fishcore.locale import _
from fishcore.summaries import production as words
from fishcore.ui import controls, page, show
from fishcore.ui.catch_effort import inputs


def fit_view(a: Assessment) -> None:
    top = st.container()
    chart, side = page.chart_and_controls()
    with side:
        inputs.model(a)
        inputs.left_out_years(a)
    with chart, st.spinner(_("Fitting the models…")):
        show.chart(charts.cpue_chart(a), "production_fit")
    with top, show.guard():
        show.headline(words.dynamic_headline(a))
    if fit := optional(lambda: production.dynamic_fit(a)):
        show.notices(production.dynamic_notices(a))
        if fit.identified:
            show.table(words.dynamic_table(a), "dynamic_production")
        else:
            with side:
                inputs.example_button(a)
        show.table(words.checklist_table(a), "production_checklist")
        if not fit.identified:
            with st.expander(_("The best fit, which is not to be used")):
                show.table(words.dynamic_table(a), "dynamic_production")
    with page.expert_options():
        controls.slider(
            "production_resamples",
            _("Bootstrap refits"),
            100,
            2000,
            step=100,
            help=_("More refits make the ranges steadier and take longer."),
        )
    show.about(words.dynamic_method(), words.DYNAMIC_SOURCE)


def kobe_view(a: Assessment) -> None:
    if not _may_show(a, words.kobe_headline):
        return
    chart, side = page.chart_and_controls()
    with side:
        inputs.model(a)
    with chart:
        show.chart(charts.kobe_chart(production.dynamic_fit(a)), "production_kobe")
        show.caption(words.caption("dynamic"))
    show.notices(production.dynamic_notices(a))
    show.table(words.history_table(a), "production_by_year")
    show.about(words.advice_method(), words.dynamic_method(), words.DYNAMIC_SOURCE)


def projection_view(a: Assessment) -> None:
    if not _may_show(a, words.projection_headline):
        return
    chart, side = page.chart_and_controls()
    with side:
        _projection_controls(a)
    with chart:
        figure = charts.projection_chart(production.dynamic_fit(a), production.projection(a))
        show.chart(figure, "production_projection")
        show.caption(words.collapse_sentence(a))
    show.table(words.projection_table(a), "production_projection")
    show.about(
        _(
            "Each refit of the dynamic model is run forward under the same catch or effort every "
            "year. Effort keeps the efficiency of the latest year. There are no good or bad years "
            "in the projection, so the future is less certain than the band shows."
        )
    )


def _may_show(a: Assessment, headline: Callable[[Assessment], str]) -> bool:
    """Open with the answer; or say why there is none, and keep an unfounded chart out of sight."""
    fit = optional(lambda: production.dynamic_fit(a))
    if fit is not None and fit.identified:
        with show.guard():
            show.headline(headline(a))
        return True
    with show.guard():
        show.headline(words.dynamic_headline(a))
    if fit is not None:
        about = _("For teaching: draw the best fit, although the data do not support it.")
        if st.toggle(_("Show it anyway"), key="production_anyway", help=about):
            show.notices([warning("dynamic_shown_anyway")])
            return True
    chart, side = page.chart_and_controls()
    with side:
        inputs.model(a)
        inputs.example_button(a)
    with chart:
        show.chart(charts.cpue_chart(a), "production_fit")
    if fit is not None:
        show.notices(check.failure for check in fit.checks if not check.passed)
    return False


def _projection_controls(a: Assessment) -> None:
    controls.choice(
        "production_control",
        _("Hold steady"),
        {"catch": _("Catch"), "effort": _("Effort")},
        help=_(
            "A fixed catch takes a growing share of a shrinking stock, so it is riskier than a "
            "fixed effort."
        ),
    )
    series, names = production.catch_effort(a), words.labels(a)
    by_catch = a.settings.production_control == "catch"
    latest = production.latest_level(a)
    controls.slider(
        "future_catch" if by_catch else "future_effort",
        show.plain(names.catch if by_catch else names.effort),
        0,
        1.5 * float(np.nanmax(series.catch if by_catch else series.effort)),
        auto=latest,
        help=_("The amount for every future year. It starts at the latest year's."),
    )
    controls.slider(
        "production_horizon",
        _("Years ahead"),
        1,
        50,
        step=1,
        reset=False,
        help=_("How far to run the projection."),
    )
