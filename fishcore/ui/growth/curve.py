"""The curve over the samples, the method that fits it, and the sliders that move it."""

from dataclasses import replace

import streamlit as st

from fishcore.assessment import growth_scores
from fishcore.assessment.growth import Growth, fit_by, move_curve, without_curve
from fishcore.assessment.growth_comparison import adopt_growth, published_curve
from fishcore.assessment.growth_fits import AGE_METHOD, method_fit, scored_lengths
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt, optional
from fishcore.charts.growth import age_chart, cohort_chart
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.growth.methods import METHODS, can_fit
from fishcore.growth.scores import SCORERS
from fishcore.locale import _, method_name, number
from fishcore.summaries import growth as words
from fishcore.summaries import growth_methods
from fishcore.summaries.words import rates
from fishcore.ui import controls, needs, page, show, state
from fishcore.ui.growth import options

_LEGIBLE_SAMPLES = 24


def view(a: Assessment) -> None:
    lengths = needs.lengths(a)
    with st.spinner(_("Fitting growth…")):
        growth = attempt(lambda: a.growth)
    if isinstance(growth, FishcoreError):
        show.notices([replace(growth.notice, level="info")])
        needs.growth_boxes(a)
        _ways_to_a_curve(a)
        if can_fit(lengths):
            options.fitting(a, known=False)
        return
    show.headline(words.headline(a))
    if not growth.reliable:
        _offer_ages(a)
    _ways_to_a_curve(a)
    left, right = page.chart_and_controls()
    with right:
        _sliders(a, growth)
    with left, show.guard():
        _chart(a, growth)
    verdict(a, growth)
    show.table(words.parameter_table(a), "growth")
    options.fitting(a)
    used = growth_methods.fitting_methods(growth.fit.method) if growth.fit else []
    show.about(*growth_methods.paragraphs(growth_methods.curve_method(), *used))


def verdict(a: Assessment, growth: Growth) -> None:
    """Whether to trust the curve, why not, and what kind of data these are."""
    if growth.fit is not None and growth.reliable:
        st.success(show.plain(words.verdict(growth)), icon=":material/check_circle:")
    elif growth.fit is None:
        show.text(words.verdict(growth))
    show.notices(growth.notices)
    if shape := growth_scores.shape_notice(a):
        show.caption(shape.message)


def _offer_ages(a: Assessment) -> None:
    fit = optional(lambda: method_fit(a, AGE_METHOD))
    if fit is None or not fit.reliable:
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        show.text(
            _(
                "This stock's aged fish give a reliable curve: Linf {linf} {unit} and K {k}.",
                linf=number(fit.curve.linf),
                unit=a.lengths.unit,
                k=rates(a).text(fit.curve.k),
            )
        )
        st.button(
            _("Use this growth"),
            key="growth_from_ages",
            type="primary",
            help=_("Base mortality, yield and advice on this method's Linf and K."),
            on_click=lambda: state.change(lambda a: fit_by(without_curve(a), AGE_METHOD)),
        )


def _ways_to_a_curve(a: Assessment) -> None:
    s = a.settings
    supplied = s.linf is not None and s.k is not None
    methods = [*METHODS] if can_fit(a.lengths) else []
    if s.growth_method not in METHODS:
        methods.append(s.growth_method)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if methods:
            shown = None if supplied else s.growth_method
            key = controls.bound("fit_by", shown)["key"]
            st.session_state.setdefault(key, shown)
            st.pills(
                _("Fit by"),
                methods,
                format_func=method_name,
                key=key,
                wrap=True,
                on_change=lambda: state.change(
                    lambda a: fit_by(a, st.session_state[key] or METHODS[0])
                ),
                help=_(
                    "One click fits the curve. The likelihood is the most accurate; the others are "
                    "the classic score methods."
                ),
            )
        published = published_curve(a)
        if published and (s.given("linf"), s.given("k")) != (published.linf, published.k):
            st.button(
                _("Use the published curve"),
                key="growth_published",
                icon=":material/undo:",
                type="tertiary",
                help=show.plain(published.source),
                on_click=lambda: state.change(lambda a: adopt_growth(a, published)),
            )
        held = any(s.is_set(key) for key in ("linf", "k", "t_anchor", "c", "ts"))
        if methods and held:
            st.button(
                _("Back to the fit"),
                key="growth_refit",
                icon=":material/undo:",
                type="tertiary",
                help=_("Drop the supplied values and fit the whole curve to the data."),
                on_click=lambda: state.change(without_curve),
            )


def _chart(a: Assessment, growth: Growth) -> None:
    if not a.lengths.dates:
        show.chart(age_chart(growth, a.lengths.unit), "growth_age")
        return
    peaks = growth_scores.restructured(a) if st.session_state.get("growth_restructured") else None
    scored = peaks is not None or a.settings.growth_method in SCORERS
    drawn = scored_lengths(a) if scored else a.lengths
    place = st.container()
    shown = _samples_shown(drawn)
    peaks = None if peaks is None else peaks[:, shown]
    with place:
        chart = cohort_chart(drawn.select(shown), growth.curve, peaks, growth.fit)
        show.chart(chart, "growth_cohorts")


def _samples_shown(lengths: LengthFrequency) -> list[int]:
    """Offer one year at a time where there are too many samples to tell apart."""
    every = list(range(lengths.n_samples))
    if len(every) <= _LEGIBLE_SAMPLES:
        return every
    years = sorted({lengths.dates[i].year for i in every if lengths.counts[:, i].any()})
    year = st.selectbox(
        _("Year shown"),
        [0, *years],
        format_func=lambda year: str(year) if year else _("All years"),
        key="growth_year_shown",
        help=_("A closer look at one year. The fit and the score still use every sample."),
        width=200,
    )
    return [i for i in every if year in (0, lengths.dates[i].year)]


def _slider(
    key: str, label: str, now: float, ends: tuple[float, float], help: str, scale: float = 1.0
) -> None:
    """Unlike `controls.slider`, this holds the rest of the curve where it stands."""
    shown = now * scale
    low, high = min(ends[0] * scale, shown), max(ends[1] * scale, shown)
    # A small species' Linf is published to two decimals.
    bounds = controls.slider_scale(
        low, high, 0.05 if key == "linf" and 10 <= high - low < 30 else None
    )
    shown = min(max(shown, bounds["min_value"]), bounds["max_value"])
    widget = controls.bound(f"curve_{key}", shown)["key"]

    def moved() -> None:
        state.change(lambda a: move_curve(a, **{key: st.session_state[widget] / scale}))

    st.slider(label, value=shown, help=show.plain(help), key=widget, on_change=moved, **bounds)


def _sliders(a: Assessment, growth: Growth) -> None:
    lengths, curve, shown = a.lengths, growth.curve, rates(a)
    label = _("Linf ({unit})", unit=lengths.unit)
    about = _("The mean length that very old fish would reach.")
    _slider("linf", label, curve.linf, options.linf_ends(a), about)
    about = _("How fast fish approach Linf. Short-lived species have a high K.")
    _slider("k", f"K ({shown.label})", curve.k, options.K_ENDS, about, shown.scale)
    if not lengths.dates:
        about = _("The age at which the curve has length zero. It shifts ages, not rates.")
        _slider("t0", _("t0 (years)"), curve.t0, (-2, 1), about)
        return
    about = _("When a cohort has length zero: 0 is 1 January and 0.5 is early July.")
    _slider("t_anchor", _("Anchor (fraction of the year)"), curve.t_anchor, (0, 1), about)
    about = _("0 means steady growth all year, and 1 that growth stops once a year.")
    _slider("c", _("Strength of the seasons, C"), curve.c, (0, 1), about)
    about = _("When growth is fastest, as a fraction of the year. It has no effect while C is 0.")
    _slider("ts", _("Fastest growth, ts"), curve.ts, (0, 1), about)
    with show.guard():
        st.metric(
            _("{method} score", method=method_name(growth_scores.shown_method(a))),
            number(growth_scores.curve_score(a)),
            help=_(
                "Higher means that the curves pass through more of the modes. The highest score "
                "is not always the truest curve."
            ),
        )
    st.toggle(
        _("Show restructured samples"),
        key="growth_restructured",
        help=_("Show each sample as ELEFAN sees it: peaks to the left and troughs to the right."),
    )
