"""Froese's and the ICES length indicators."""

from fishcore.assessment import stock
from fishcore.assessment.model import Assessment
from fishcore.assessment.mortality import recent_lengths
from fishcore.charts import stock as charts
from fishcore.summaries.stock import indicators, spr
from fishcore.ui import show, state
from fishcore.ui.stock import inputs, layout


def view(a: Assessment) -> None:
    at = layout.reserve()
    with at.side:
        inputs.maturity(a)
        inputs.natural(a)
    with at.answer, show.guard():
        show.headline(indicators.headline(a))
        at.notices(stock.status_doubts(a))
        with at.chart:
            lm50 = a.life_history.lm50.value
            show.chart(
                charts.indicators(recent_lengths(a), stock.pooled_indicators(a), lm50), "indicators"
            )
        with at.side:
            show.caption(spr.inputs(a))
            show.caption(indicators.key(a))
        with at.below:
            show.table(indicators.ices_table(a), "ices_indicators")
            show.table(indicators.froese_table(a), "froese_indicators")
        state.mark_used("indicators")
    show.about(indicators.method())
