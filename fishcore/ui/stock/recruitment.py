"""The recruitment pattern."""

from fishcore.assessment import stock
from fishcore.assessment.model import Assessment
from fishcore.charts import stock as charts
from fishcore.locale import _
from fishcore.summaries.stock import seasons
from fishcore.ui import controls, show, state
from fishcore.ui.stock import layout


def view(a: Assessment) -> None:
    if not layout.has_dates(a):
        return
    at = layout.reserve()
    with at.side:
        controls.slider(
            "t0",
            _("Age at length zero, t0 (years)"),
            -1.0,
            0.5,
            step=0.01,
            auto=a.growth.curve.t0,
            help=_(
                "Lengths alone cannot tell it: take it from a study of ages. It moves the whole "
                "pattern along the calendar."
            ),
        )
    with at.answer, show.guard():
        pattern = stock.recruitment(a)
        show.headline(seasons.recruitment_headline(a))
        with at.chart:
            show.chart(charts.recruitment(pattern), "recruitment")
        at.notices(pattern.notices)
        with at.below:
            show.table(seasons.recruitment_table(a), "recruitment_pattern")
        state.mark_used("recruitment")
    show.about(seasons.recruitment_method())
