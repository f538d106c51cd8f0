"""How sure the curve is: its band, the cloud of Linf and K, and the verdict."""

import streamlit as st

from fishcore.assessment.model import Assessment
from fishcore.charts.growth import age_chart, cloud_chart
from fishcore.growth.likelihood import LikelihoodFit
from fishcore.locale import _
from fishcore.summaries import growth as words
from fishcore.summaries.words import interval_text, rates
from fishcore.ui import needs, show
from fishcore.ui.growth.curve import verdict


def view(a: Assessment) -> None:
    growth = needs.growth(a)
    unit, shown = a.lengths.unit, rates(a)
    if growth.draws is None or growth.fit is None:
        show.headline(_("A supplied curve has no range of its own. Fit one to see how sure it is."))
        show.chart(age_chart(growth, unit), "growth_band")
        verdict(a, growth)
        return
    sentences = [
        _(
            "{name} is probably in the range {range} {unit}.",
            name=name,
            range=interval_text(estimate.interval, scale),
            unit=label,
        )
        for name, estimate, scale, label in (
            ("Linf", growth.linf, 1.0, unit),
            ("K", growth.k, shown.scale, shown.label),
        )
        if estimate.interval is not None
    ]
    show.headline(" ".join(sentences) if growth.reliable else words.headline(a))
    verdict(a, growth)
    left, right = st.columns(2, gap="medium")
    with left:
        show.chart(age_chart(growth, unit), "growth_band")
    with right:
        show.chart(cloud_chart(growth.curve, growth.draws, unit, shown), "growth_cloud")
    show.table(words.parameter_table(a), "growth")
    if isinstance(growth.fit, LikelihoodFit):
        show.table(words.model_table(growth.fit), "growth_model")
    show.about(
        _(
            "Each dot is a curve that the data allow. The cloud slopes because a larger Linf with "
            "a smaller K draws nearly the same curve, so the two must always be used as a pair. "
            "The band holds 95% of these curves; single fish scatter more widely."
        )
    )
