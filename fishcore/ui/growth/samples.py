"""Observed against fitted, sample by sample."""

import streamlit as st

from fishcore.assessment.growth_scores import fitted_frequencies
from fishcore.assessment.model import Assessment
from fishcore.charts.growth import fitted_chart
from fishcore.locale import _, short_date
from fishcore.summaries import growth as words
from fishcore.ui import needs, page, show

_AT_ONCE = 12


def view(a: Assessment) -> None:
    lengths = needs.lengths(a)
    if not lengths.dates:
        show.headline(_("These lengths have no dates, so no cohort can be placed in them."))
        return
    needs.growth(a)
    expected = fitted_frequencies(a)
    show.headline(words.fitted_headline(lengths, expected))
    left, right = page.chart_and_controls()
    every = range(lengths.n_samples)
    groups = [every[first : first + _AT_ONCE] for first in every[::_AT_ONCE]]
    chosen = 0
    with right:
        if len(groups) > 1:
            days = [[short_date(lengths.dates[each[i]]) for i in (0, -1)] for each in groups]
            chosen = st.selectbox(
                _("Samples shown"),
                range(len(groups)),
                format_func=lambda i: " – ".join(days[i]),
                key="growth_samples_shown",
                help=_("The chart shows twelve samples at a time."),
            )
        show.table(words.fitted_table(lengths, expected), "growth_samples")
    with left:
        show.chart(fitted_chart(lengths, expected, groups[chosen]), "growth_fitted")
    show.about(
        _(
            "The line is what the curve leads one to expect in each sample. A mode that it misses "
            "again and again counts against the curve. A close match does not prove it right, "
            "since the number of fish in each cohort is adjusted to the sample."
        )
    )
