"""The equilibrium Schaefer and Fox models."""

from fishcore.assessment import production
from fishcore.assessment.model import Assessment
from fishcore.charts import production as charts
from fishcore.summaries import production as words
from fishcore.ui import page, show
from fishcore.ui.catch_effort import inputs


def view(a: Assessment) -> None:
    show.headline(words.equilibrium_headline(a))
    chart, side = page.chart_and_controls()
    with side:
        inputs.left_out_years(a)
        show.notices([*production.equilibrium_notices(a), *production.catch_effort(a).notices])
    if not production.equilibrium_fits(a):
        with chart:
            show.chart(charts.rate_effort_chart(a), "production_lines")
    else:
        with chart:
            show.chart(charts.yield_chart(a), "production_yield")
            show.caption(words.caption("equilibrium"))
        show.table(words.equilibrium_table(a), "equilibrium_production")
        show.chart(charts.rate_effort_chart(a), "production_lines")
    show.about(words.equilibrium_method(), words.EQUILIBRIUM_SOURCE)
