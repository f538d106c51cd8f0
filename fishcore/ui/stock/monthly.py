"""Cohort analysis by month, as maps."""

from fishcore.assessment import cohorts, stock
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import attempt, optional
from fishcore.charts import stock as charts
from fishcore.core.notices import FishcoreError
from fishcore.locale import _
from fishcore.summaries.stock import seasons
from fishcore.ui import controls, page, show, state
from fishcore.ui.stock import inputs, layout


def view(a: Assessment) -> None:
    if not layout.has_dates(a):
        return
    at = layout.reserve()
    with at.side:
        _controls(a)
    with page.expert_options():
        inputs.method()
        inputs.plus_group(a)
        inputs.total_catch()
        inputs.natural(a)
    with at.answer, show.guard():
        shown = seasons.monthly_map(a)
        show.headline(seasons.map_headline(shown))
        with at.chart:
            show.text(shown.title)
            show.chart(charts.monthly_map(shown), "monthly_map")
        at.notices(cohorts.monthly(a).notices)
        with at.below:
            show.table(seasons.map_table(shown), "monthly_map")
            _years_compared(a)
        state.mark_used("monthly")
    show.about(seasons.monthly_method())


def _controls(a: Assessment) -> None:
    controls.choice(
        "monthly_quantity",
        _("Map of"),
        seasons.quantities(a),
        help=_("An F/Z above 0.5 means that fishing kills more fish than all natural causes."),
    )
    years = optional(lambda: list(cohorts.monthly(a).years)) or []
    if len(years) > 1:
        controls.choice(
            "monthly_year",
            _("Year"),
            {0: _("Average year"), **{year: str(year) for year in years}},
            help=_("The average year pools each calendar month over all the years."),
        )
        if a.settings.monthly_year in years:
            controls.toggle(
                "monthly_departure",
                _("Departure from the average year"),
                help=_("Show how far this year was above (red) or below (blue) the average year."),
            )
    inputs.terminal(a)


def _years_compared(a: Assessment) -> None:
    compared = attempt(lambda: cohorts.years_compared(a))
    if isinstance(compared, FishcoreError):
        show.caption(str(compared))
        return
    show.text(seasons.anova_sentence(a))
    show.notices(stock.sample_size_doubts(a))
    show.table(seasons.anova_table(a), "analysis_of_variance")
